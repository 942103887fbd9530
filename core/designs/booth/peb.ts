import { truncatedMultiplier } from '../../arith/datapath.ts';
import { columnsBelow } from '../../arith/rule.ts';
import { CITATIONS } from '../citations.ts';
import { defineDesign } from '../design.ts';
import { evenWidth, structure } from '../parameters.ts';
import { boothShape } from './shape.ts';

// The paper's equation 16. Its L is n and TP_Major is K₁.
export const peb = defineDesign({
  id: 'peb',
  title: 'PEB',
  family: 'Radix-4 Booth',
  kind: 'multiplier',
  citation: CITATIONS.peb,
  rule: 'Probabilistic estimation bias. σ = A + ((K₁ + B + 1) >> 1), where A is the whole part of 3n/32 and B says that its fraction is at least 1/2.',
  whenToChoose: 'When a constant must do in place of compensation logic. Its bias depends on n, and is zero at n = 8.',
  parameters: { n: evenWidth, ...structure },
  build({ n, ...structure }) {
    const shape = boothShape(n);
    const expected = (3 * n) / 32;
    const [A, B] = [Math.floor(expected), expected % 1 >= 0.5 ? 1 : 0];
    const terms = columnsBelow(shape, n, 1);
    return truncatedMultiplier(
      { kind: 'truncated', shape, cut: n, terms, constant: 2 * A + B + 1, shift: 1 },
      structure,
    );
  },
});
