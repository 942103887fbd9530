import { describe, expect, it } from 'vitest';
import { simulate } from '../netlist/simulate.ts';
import { cornerVectors, randomVectors } from '../netlist/vectors.ts';
import { Random } from '../random.ts';
import { ADDERS } from './adders.ts';
import { roundedMultiplier } from './datapath.ts';
import { TREES } from './trees.ts';

const MATRICES = [
  { kind: 'booth', signed: true },
  { kind: 'booth', signed: true, negativeZero: true },
  { kind: 'and', signed: true },
  { kind: 'and', signed: false },
];

describe.each(TREES)('the %s tree', (tree) => {
  it.each(ADDERS)('with the %s adder gives the rounded product at random widths', (adder) => {
    const random = new Random(TREES.indexOf(tree) * 4 + ADDERS.indexOf(adder));
    for (const matrix of [...MATRICES, ...MATRICES]) {
      const [widthA, widthB] = [4 + random.below(20), 4 + random.below(20)];
      const cut = random.below(Math.min(widthA, widthB) + 1);
      const { netlist } = roundedMultiplier({ ...matrix, widthA, widthB }, cut, { tree, adder });
      const vectors = [...cornerVectors(netlist), ...randomVectors(netlist, 100, 1)];
      const half = (1n << BigInt(cut)) >> 1n;
      expect(simulate(netlist, vectors)).toEqual(vectors.map(([a, b]) => [(a * b + half) >> BigInt(cut)]));
    }
  });
});

it('uses the adder counts that Dadda gives for an n×n array: n²-4n+3 full and n-1 half', () => {
  const shape = { kind: 'and', signed: false, widthA: 8, widthB: 8 };
  const { netlist } = roundedMultiplier(shape, 0, { tree: 'dadda', adder: 'ripple' });
  const inTree = netlist.cells.filter((cell) => netlist.scopes[cell.scope].role === 'tree');
  expect(['fa', 'ha'].map((kind) => inTree.filter((cell) => cell.kind === kind).length)).toEqual([35, 7]);
});
