import { truncatedMultiplier } from '../../arith/datapath.ts';
import { digitSignals, weighted } from '../../arith/rule.ts';
import { CITATIONS } from '../citations.ts';
import { defineDesign } from '../design.ts';
import { evenWidth, structure } from '../parameters.ts';
import { boothShape } from './shape.ts';

// The paper's section 3.3: each row's N_j moves up to the carry input that the cut leaves open.
export const leeRim = defineDesign({
  id: 'lee-rim',
  title: 'Lee and Rim',
  family: 'Radix-4 Booth',
  kind: 'multiplier',
  citation: CITATIONS.leeRim,
  rule: 'σ = Σ neg_j: each negative row’s +1 is added at the cut.',
  whenToChoose:
    'When zero in must give zero out and no dot below the output can be spared. Its variance is the largest here.',
  parameters: { n: evenWidth, ...structure },
  build({ n, ...structure }) {
    const terms = weighted(digitSignals('neg', n / 2));
    return truncatedMultiplier(
      { kind: 'truncated', shape: boothShape(n), cut: n, terms, constant: 0, shift: 0 },
      structure,
    );
  },
});
