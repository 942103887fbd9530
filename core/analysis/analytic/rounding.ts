import type { RoundingRule } from '../../arith/rule.ts';
import { pow2 } from '../../numbers.ts';
import type { ErrorSums } from './errors.ts';

/**
 * The error of rounding depends only on a·b modulo 2^cut. Where one operand has at least `cut` bits and the other has
 * v trailing zeros, that is uniform over the multiples of 2^v, and so is the error over [-2^cut / 2, 2^cut / 2).
 * Undefined where the cut is above both widths.
 */
export function roundingSums({ shape, cut }: RoundingRule): ErrorSums | undefined {
  if (cut > Math.max(shape.widthA, shape.widthB)) return undefined;
  const otherWidth = Math.min(shape.widthA, shape.widthB);
  const sums = { count: pow2(cut + otherWidth), sum: 0n, squares: 0n };
  for (let zeros = 0; zeros < Math.min(cut, otherWidth); zeros++) {
    const pairs = pow2(cut + otherWidth - zeros - 1);
    const step = pow2(zeros);
    sums.sum -= (pairs * step) / 2n;
    sums.squares += (pairs * (pow2(2 * cut) + 2n * step * step)) / 12n;
  }
  return sums;
}

/** Operands whose product ends in exactly half an ulp. */
export function roundingWorstCase({ shape, cut }: RoundingRule): { error: bigint; a: bigint; b: bigint } {
  const half = pow2(cut) >> 1n;
  return shape.widthA >= cut ? { error: -half, a: half, b: 1n } : { error: -half, a: 1n, b: half };
}
