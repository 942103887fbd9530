import { truncatedMultiplier } from '../../arith/datapath.ts';
import { columnsBelow } from '../../arith/rule.ts';
import { CITATIONS } from '../citations.ts';
import { defineDesign } from '../design.ts';
import { anyWidth, structure } from '../parameters.ts';
import { arrayFormat } from './shape.ts';

// The paper's equation 17. Its γ is σ: leaving one dot out takes away VCTM's bias of a quarter.
export const ivctm = defineDesign({
  id: 'ivctm',
  title: 'IVCTM',
  family: 'AND array',
  kind: 'multiplier',
  citation: CITATIONS.jamro,
  rule: 'Improved variable correction, unsigned. σ = β - a[n-1]·b[0].',
  whenToChoose:
    'For unsigned products that are accumulated: almost no bias, no compensation logic, and zero in gives zero out.',
  parameters: { n: anyWidth, ...structure },
  build({ n, ...structure }) {
    const { shape, cut } = arrayFormat({ n, signed: false });
    const terms = columnsBelow(shape, cut, 1).filter(({ signal }) => signal.row !== 0);
    return truncatedMultiplier({ kind: 'truncated', shape, cut, terms, constant: 0, shift: 0 }, structure);
  },
});
