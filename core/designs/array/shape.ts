import type { MatrixShape } from '../../arith/matrix.ts';
import { anyWidth, multiplicandWidth, outputWidth, signedness } from '../parameters.ts';
import { resolveWidths } from '../widths.ts';

export const signed = { ...signedness, quiet: true } as const;

/** The parameters of a design that takes any m×n→out. */
export const anyFormat = { n: anyWidth, m: multiplicandWidth, out: outputWidth, signed } as const;

export interface Format {
  n: number;
  m?: number;
  out?: number;
  signed: boolean;
}

export const SATURATES = 'An output so narrow that it could wrap saturates instead.';

export function arrayFormat(format: Format): { shape: MatrixShape; cut: number } {
  const { widthA, widthB, cut } = resolveWidths(format);
  return { shape: { kind: 'and', widthA, widthB, signed: format.signed }, cut };
}
