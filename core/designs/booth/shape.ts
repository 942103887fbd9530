import type { MatrixShape } from '../../arith/matrix.ts';
import { columnsBelow, digitSignals, type TruncationRule, weighted } from '../../arith/rule.ts';
import { badInput } from '../../errors.ts';

export function boothShape(widthA: number, widthB = widthA): MatrixShape {
  return { kind: 'booth', widthA, widthB, signed: true };
}

export const keptColumns = {
  type: 'integer',
  description: 'Columns below the output that are added exactly',
  min: 1,
  max: 16,
  default: 1,
} as const;

export function checkKeptColumns({ n, w }: { n: number; w: number }): void {
  if (w < n) return;
  throw badInput(
    `w=${w} leaves nothing to estimate: only ${n} columns lie below the output.`,
    `Use w=${n - 1} or less, or booth-round.`,
  );
}

/**
 * σ = (K_w + ((Z_w + offset) >> 1)) >> w, the form that Cho, ACPE and MLCP share: below the kept columns, each row with
 * a non-zero digit is expected to hold half a unit.
 */
export function nonZeroRule(shape: MatrixShape, w: number, offset: number): TruncationRule {
  const n = shape.widthA;
  const terms = [...columnsBelow(shape, n, w, 2), ...weighted(digitSignals('nonZero', n / 2 - (w >> 1)))];
  return { kind: 'truncated', shape, cut: n, terms, constant: offset, shift: w + 1 };
}
