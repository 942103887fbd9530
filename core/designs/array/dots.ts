import { isInverted, matrixConstant, type MatrixShape } from '../../arith/matrix.ts';
import { columnSignals } from '../../arith/rule.ts';
import { range } from '../../numbers.ts';

/** Dot a[index]·b[row]. */
export interface ArrayDot {
  row: number;
  column: number;
  index: number;
  inverted: boolean;
}

/** The dots of the columns below `limit`, least weight first. */
export function dotsBelow(shape: MatrixShape, limit: number): ArrayDot[] {
  return range(limit).flatMap((column) =>
    columnSignals(shape, column).map(({ row }) => ({
      row,
      column,
      index: column - row,
      inverted: isInverted(shape, row, column),
    })),
  );
}

/** The part of Baugh and Wooley's constant that lies below the cut. It belongs in any estimate of what is left out. */
export function constantBelow(shape: MatrixShape, cut: number): bigint {
  return BigInt.asUintN(cut, matrixConstant(shape));
}

/** The nearest integer, halves upwards. The divisor is positive. */
export function roundedQuotient(dividend: bigint, divisor: bigint): number {
  const shifted = 2n * dividend + divisor;
  return Number(shifted / (2n * divisor)) - (shifted % (2n * divisor) < 0n ? 1 : 0);
}
