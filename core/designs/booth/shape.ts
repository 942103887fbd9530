import type { MatrixShape } from '../../arith/matrix.ts';

export function boothShape(widthA: number, widthB = widthA): MatrixShape {
  return { kind: 'booth', widthA, widthB, signed: true };
}
