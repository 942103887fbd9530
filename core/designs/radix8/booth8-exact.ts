import { defineDesign } from '../design.ts';
import { anyWidth, multiplicandWidth, structure } from '../parameters.ts';
import { radix8Multiplier } from './multiplier.ts';
import { exactTriple, RUIZ_GRANDA_2007, tripleStyle } from './triple.ts';
import type { Tripler } from './triple-block.ts';

export const booth8Exact = defineDesign({
  id: 'booth8-exact',
  title: 'Exact radix-8 Booth',
  family: 'Radix-8',
  kind: 'multiplier',
  citation: RUIZ_GRANDA_2007,
  rule: 'The full product, from one row for every three bits of b. Each row is 0, ±a, ±2a, ±3a or ±4a.',
  whenToChoose: 'For wide exact products, where a third fewer rows pay for the 3X adder, and as the baseline of abm.',
  parameters: { n: anyWidth, m: multiplicandWidth, style: tripleStyle, ...structure },
  build({ n, m = n, style, ...structure }) {
    const tripler: Tripler = (builder, a) => exactTriple(builder, a, style);
    return radix8Multiplier({ widthA: m, widthB: n, tripler, cut: 0, constant: 0n }, structure);
  },
});
