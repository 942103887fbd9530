/** Bits below column n, summed for every a: `major` is K_w, and `minor` all that lies below it. */
interface LowPart {
  major: Int32Array;
  minor: Int32Array;
}

function rowPart(n: number, w: number, row: number, digit: number): LowPart {
  const [major, minor] = [new Int32Array(2 ** n), new Int32Array(2 ** n)];
  const lowest = n - w;
  const neg = digit < 0 ? 1 << (2 * row) : 0;
  for (let a = 0; a < 2 ** n; a++) {
    const bits = ((digit < 0 ? ~(-digit * a) : digit * a) << (2 * row)) & (2 ** n - 1);
    major[a] = (bits >> lowest) + (neg >> lowest);
    minor[a] = (bits % 2 ** lowest) + (neg % 2 ** lowest);
  }
  return { major, minor };
}

/**
 * Equation 7 of Kumar et al.: for each b, the smallest c in 0..3 for which σ = (K_w + base + c) >> w has the least
 * total absolute error over all a. It visits every pair, sharing the sums of rows between b's with equal low bits.
 */
export function idealCarries(n: number, w: number, base: number): Uint8Array {
  const size = 2 ** n;
  const table = new Uint8Array(size);
  const zeros = (): LowPart => rowPart(n, w, 0, 0);
  const rows = Array.from({ length: n / 2 }, (_, row) => ({
    byDigit: [-2, -1, 0, 1, 2].map((digit) => rowPart(n, w, row, digit)),
    sums: zeros(),
  }));

  const bestCarry = ({ major, minor }: LowPart): number => {
    const totals = [0, 1, 2, 3].map((carry) => {
      let total = 0;
      for (let a = 0; a < size; a++) {
        total += Math.abs(minor[a] + (major[a] << (n - w)) - (((major[a] + base + carry) >> w) << n));
      }
      return total;
    });
    return totals.indexOf(Math.min(...totals));
  };

  const visit = (row: number, lowBits: number, before: LowPart): void => {
    if (row === rows.length) {
      table[lowBits] = bestCarry(before);
      return;
    }
    const { byDigit, sums } = rows[row];
    for (let pair = 0; pair < 4; pair++) {
      const digit = -2 * (pair >> 1) + (pair & 1) + (((lowBits << 1) >> (2 * row)) & 1);
      const { major, minor } = byDigit[digit + 2];
      for (let a = 0; a < size; a++) {
        sums.major[a] = before.major[a] + major[a];
        sums.minor[a] = before.minor[a] + minor[a];
      }
      visit(row + 1, lowBits | (pair << (2 * row)), sums);
    }
  };
  visit(0, 0, zeros());
  return table;
}
