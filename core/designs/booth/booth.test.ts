import { describe, expect, it } from 'vitest';
import { ADDERS } from '../../arith/adders.ts';
import { TREES } from '../../arith/trees.ts';
import { simulate } from '../../netlist/simulate.ts';
import { allVectors, cornerVectors, randomVectors } from '../../netlist/vectors.ts';
import { Random } from '../../random.ts';
import { buildCircuit, parseSpec } from '../spec.ts';
import { boothModel } from './testing/model.ts';

const VARIANTS = [
  ...['booth-direct:', 'jou:', 'lee-rim:', 'peb:', 'wang:', 'ppf:', 'song:w=0'],
  ...['cho:carries=logic', 'cho:w=2,carries=logic', 'cho-fractional:', 'cho-fractional:carries=logic'],
  ...['cho', 'acpe', 'mlcp', 'song'].flatMap((id) => [1, 2, 3].map((w) => `${id}:w=${w}`)),
];

function expectModel(spec) {
  const { design, values } = parseSpec(spec);
  const { netlist } = buildCircuit(spec);
  const vectors = values.n <= 4 ? allVectors(netlist) : [...cornerVectors(netlist), ...randomVectors(netlist, 87, 1)];
  const expected = vectors.map(([a, b]) => boothModel(design.id, values, a, b));
  expect(simulate(netlist, vectors).flat(), spec).toEqual(expected);
}

describe('a Booth design equals its word-level model', () => {
  it.each(VARIANTS)('%s', (variant) => {
    const random = new Random(VARIANTS.indexOf(variant));
    for (const n of [4, 6, 8 + 2 * random.below(4), 16 + 2 * random.below(12), 64]) {
      expectModel(`${variant},n=${n},tree=${random.pick(TREES)},adder=${random.pick(ADDERS)}`);
    }
  });

  it('for every folded constant of PPF', () => {
    for (const n of [12, 20, 24, 28, 32, 36, 40, 44, 48, 52, 56, 60]) expectModel(`ppf:n=${n}`);
  });

  it.each(['cho', 'acpe', 'mlcp', 'song'])('%s with many kept columns', (id) => {
    for (const size of ['n=8,w=7', 'n=10,w=4', 'n=18,w=16']) expectModel(`${id}:${size}`);
  });
});
