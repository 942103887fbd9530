import { roundedMultiplier } from '../../arith/datapath.ts';
import { guardedMultiplier } from '../../arith/overflow.ts';
import { CITATIONS } from '../citations.ts';
import { defineDesign } from '../design.ts';
import { anyWidth, multiplicandWidth, outputWidth, structure } from '../parameters.ts';
import { resolveWidths } from '../widths.ts';
import { boothShape } from './shape.ts';

const family = 'Radix-4 Booth';
const citation = CITATIONS.chenChang;
const parameters = { n: anyWidth, m: multiplicandWidth, out: outputWidth, ...structure };

export const boothExact = defineDesign({
  id: 'booth-exact',
  title: 'Exact Booth',
  family,
  kind: 'multiplier',
  citation: CITATIONS.macSorley,
  rule: 'The full product.',
  whenToChoose: 'When no bit may be lost, and as the upper limit of cost.',
  parameters: { n: anyWidth, m: multiplicandWidth, ...structure },
  build: (values) => roundedMultiplier(boothShape(values.m ?? values.n, values.n), 0, values),
});

export const boothRound = defineDesign({
  id: 'booth-round',
  title: 'Rounded Booth',
  family,
  kind: 'multiplier',
  citation,
  rule: 'The full product plus half an ulp, cut to the output width.',
  whenToChoose: 'When the error must not pass 0.5 ulp. It is the accuracy limit of any fixed-width design.',
  parameters,
  check: resolveWidths,
  build(values) {
    const { widthA, widthB, cut } = resolveWidths(values);
    return roundedMultiplier(boothShape(widthA, widthB), cut, values);
  },
});

export const boothDirect = defineDesign({
  id: 'booth-direct',
  title: 'Direct-truncated Booth',
  family,
  kind: 'multiplier',
  citation,
  rule: 'σ = 0: the columns below the output are left out. An output so narrow that it could wrap saturates instead.',
  whenToChoose: 'As the lower limit of cost. Its bias grows with the width.',
  parameters,
  check: resolveWidths,
  build(values) {
    const { widthA, widthB, cut } = resolveWidths(values);
    const shape = boothShape(widthA, widthB);
    return guardedMultiplier({ kind: 'truncated', shape, cut, terms: [], constant: 0, shift: 0 }, values);
  },
});
