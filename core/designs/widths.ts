import { badInput } from '../errors.ts';

/** The operand widths and the cut of an m×n→out multiplier. */
export function resolveWidths({ n, m = n, out = Math.max(m, n) }: { n: number; m?: number; out?: number }): {
  widthA: number;
  widthB: number;
  cut: number;
} {
  if (out > m + n) {
    throw badInput(`A ${m}×${n} product has only ${m + n} bits, but out is ${out}.`, `Use out=${m + n} or less.`);
  }
  return { widthA: m, widthB: n, cut: m + n - out };
}
