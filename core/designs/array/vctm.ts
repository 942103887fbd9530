import { truncatedMultiplier } from '../../arith/datapath.ts';
import { columnsBelow } from '../../arith/rule.ts';
import { CITATIONS } from '../citations.ts';
import { defineDesign } from '../design.ts';
import { anyWidth, structure } from '../parameters.ts';
import { arrayFormat } from './shape.ts';

// Equations 9 and 10 of Jamro et al.
export const vctm = defineDesign({
  id: 'vctm',
  title: 'VCTM',
  family: 'AND array',
  kind: 'multiplier',
  citation: CITATIONS.king,
  rule: 'Variable correction, unsigned. σ = β: the dots of column n-1 are added at twice their weight.',
  whenToChoose: 'As the classic variable correction. IVCTM has the same mean square without its bias of -0.25 ulp.',
  parameters: { n: anyWidth, ...structure },
  build({ n, ...structure }) {
    const { shape, cut } = arrayFormat({ n, signed: false });
    const terms = columnsBelow(shape, cut, 1);
    return truncatedMultiplier({ kind: 'truncated', shape, cut, terms, constant: 0, shift: 0 }, structure);
  },
});
