import { roundedMultiplier } from '../../arith/datapath.ts';
import { guardedMultiplier, guardedRounding } from '../../arith/overflow.ts';
import { CITATIONS } from '../citations.ts';
import { defineDesign } from '../design.ts';
import { anyWidth, multiplicandWidth, structure } from '../parameters.ts';
import { anyFormat, arrayFormat, SATURATES, signed } from './shape.ts';

const family = 'AND array';

export const arrayExact = defineDesign({
  id: 'array-exact',
  title: 'Exact array',
  family,
  kind: 'multiplier',
  citation: CITATIONS.baughWooley,
  rule: 'The full product.',
  whenToChoose: 'When no bit may be lost, and the operands are unsigned or too narrow for Booth recoding to pay.',
  parameters: { n: anyWidth, m: multiplicandWidth, signed, ...structure },
  build: (values) => roundedMultiplier(arrayFormat(values).shape, 0, values),
});

export const arrayRound = defineDesign({
  id: 'array-round',
  title: 'Rounded array',
  family,
  kind: 'multiplier',
  citation: CITATIONS.van,
  rule: `The full product plus half an ulp, cut to the output width. ${SATURATES}`,
  whenToChoose:
    'As the accuracy limit of any fixed-width array: the error is at most 0.5 ulp, or under 1 where it saturates.',
  parameters: { ...anyFormat, ...structure },
  check: arrayFormat,
  build(values) {
    const { shape, cut } = arrayFormat(values);
    return guardedRounding(shape, cut, values);
  },
});

export const arrayDirect = defineDesign({
  id: 'array-direct',
  title: 'Direct-truncated array',
  family,
  kind: 'multiplier',
  citation: CITATIONS.jamro,
  rule: `σ = 0: the columns below the output are left out. ${SATURATES}`,
  whenToChoose: 'As the lower limit of cost. Its bias grows with the width.',
  parameters: { ...anyFormat, ...structure },
  check: arrayFormat,
  build: (values) =>
    guardedMultiplier({ kind: 'truncated', ...arrayFormat(values), terms: [], constant: 0, shift: 0 }, values),
});
