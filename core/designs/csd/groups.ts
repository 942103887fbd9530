export interface SignedDigit {
  column: number;
  negative: boolean;
}

/** Columns in which no coefficient has two non-zero digits, so that they share one partial product. */
export interface DigitGroup {
  /** The lowest column that holds a digit. */
  column: number;
  /** Each coefficient's digit, where it has one. */
  digits: (SignedDigit | undefined)[];
}

function canonicDigits(value: number): SignedDigit[] {
  const digits: SignedDigit[] = [];
  for (let rest = BigInt(value), column = 0; rest !== 0n; rest >>= 1n, column++) {
    if ((rest & 1n) === 0n) continue;
    const negative = (rest & 2n) !== 0n;
    digits.push({ column, negative });
    rest += negative ? 1n : -1n;
  }
  return digits;
}

/** Makes each group as wide as it can be, from the top column down. The lowest group comes first. */
export function groupDigits(coefficients: readonly number[]): DigitGroup[] {
  const recoded = coefficients.map(canonicDigits);
  const columns = [...new Set(recoded.flat().map((digit) => digit.column))].sort((x, y) => y - x);
  const groups: DigitGroup[] = [];
  for (const column of columns) {
    const digits = recoded.map((own) => own.find((digit) => digit.column === column));
    const open = groups.at(0);
    if (!open || digits.some((digit, index) => digit && open.digits[index])) groups.unshift({ column, digits });
    else groups[0] = { column, digits: digits.map((digit, index) => digit ?? open.digits[index]) };
  }
  return groups;
}

/**
 * Equation 5 of Kim, Cho and Chung: the carry that one coefficient's dots are expected to send into column `major`.
 * A multiple that reaches below that column is worth a half. A negated one that starts higher leaves only ones and its
 * neg bit there, which are worth exactly one.
 */
export function approximateCarry(groups: readonly DigitGroup[], coefficient: number, major: number): number {
  let halves = 0;
  for (const group of groups) {
    const digit = group.digits[coefficient];
    if (!digit || group.column >= major) continue;
    if (digit.column < major) halves += 1;
    else if (digit.negative) halves += 2;
  }
  return halves >> 1;
}
