import { truncatedMultiplier } from '../../arith/datapath.ts';
import { columnsBelow } from '../../arith/rule.ts';
import { CITATIONS } from '../citations.ts';
import { defineDesign } from '../design.ts';
import { evenWidth, structure } from '../parameters.ts';
import { boothShape } from './shape.ts';

export const jou = defineDesign({
  id: 'jou',
  title: 'Jou',
  family: 'Radix-4 Booth',
  kind: 'multiplier',
  citation: CITATIONS.jou,
  rule: 'σ = K₁: the bits of column n-1 are added at twice their weight.',
  whenToChoose: 'When the bias must be near zero and no compensation logic can be spared.',
  parameters: { n: evenWidth, ...structure },
  build({ n, ...structure }) {
    const shape = boothShape(n);
    const terms = columnsBelow(shape, n, 1);
    return truncatedMultiplier({ kind: 'truncated', shape, cut: n, terms, constant: 0, shift: 0 }, structure);
  },
});
