import { range, sum } from '../numbers.ts';

/**
 * How a row turns its bits of the multiplier, and the carry from the row below, into a digit.
 *
 * - `r`: one bit. The digit is 0 or 1, or up to 2 with a carry; a sign bit gives -1, 0 or 1.
 * - `b`: two bits, Booth's -2 to 2. The carry out is the upper bit.
 * - `q`: two bits, -1 to 2, with a rippling carry. Each dot picks among three multiples instead of four.
 */
export const DIGIT_CODES = ['r', 'b', 'q'] as const;
export type DigitCode = (typeof DIGIT_CODES)[number];

/** One way in which a row's inputs can stand. */
export interface DigitCase {
  /** The row's bits of the multiplier. */
  field: number;
  carryIn: number;
  /** 0 in the top row, where nothing takes it. */
  carryOut: number;
  digit: number;
}

export interface DigitPlace {
  code: DigitCode;
  /** The row's lowest bit of the multiplier, and so its first column. */
  position: number;
  cases: DigitCase[];
}

export const bitsOfCode = (code: DigitCode): number => (code === 'r' ? 1 : 2);

/** The digits of a multiplier, lowest first. The top code must be `r`, or `b` for a signed multiplier. */
export function digitPlaces(codes: readonly DigitCode[], signed: boolean): DigitPlace[] {
  return codes.map((code, row) => {
    const isTop = row === codes.length - 1;
    const carries = row > 0 && codes[row - 1] !== 'r' ? [0, 1] : [0];
    const cases = range(2 ** bitsOfCode(code)).flatMap((field) =>
      carries.map((carryIn): DigitCase => {
        if (code === 'r') return { field, carryIn, carryOut: 0, digit: carryIn + (isTop && signed ? -field : field) };
        const borrows = code === 'b' ? field >= 2 : field + carryIn >= 3;
        return { field, carryIn, carryOut: borrows && !isTop ? 1 : 0, digit: field + carryIn - (borrows ? 4 : 0) };
      }),
    );
    return { code, position: sum(codes.slice(0, row).map(bitsOfCode)), cases };
  });
}
