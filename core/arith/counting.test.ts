import { expect, it } from 'vitest';
import { Builder } from '../netlist/builder.ts';
import { simulate } from '../netlist/simulate.ts';
import { allVectors } from '../netlist/vectors.ts';
import { range } from '../numbers.ts';
import { Random } from '../random.ts';
import { roundedHalfCount, sortBits, thresholds, withoutFirstOne } from './counting.ts';
import { minimisedLogic } from './minimise.ts';

const ones = (value) => value.toString(2).replaceAll('0', '').length;

function circuitOf(width, build) {
  const builder = new Builder();
  builder.output('y', build(builder, builder.input('x', width, false)), false);
  const netlist = builder.finish();
  return { cells: netlist.cells, outputs: simulate(netlist, allVectors(netlist)).map(([y]) => Number(y)) };
}

it.each([2, 3, 4, 5, 6, 7, 8, 9, 11])('counts every pattern of %i bits', (width) => {
  const counts = range(2 ** width).map(ones);
  expect(circuitOf(width, sortBits).outputs).toEqual(counts.map((count) => 2 ** count - 1));
  expect(circuitOf(width, thresholds).outputs).toEqual(counts.map((count) => 2 ** (count + 1) - 1));
  expect(circuitOf(width, roundedHalfCount).outputs.map(ones)).toEqual(counts.map((count) => Math.ceil(count / 2)));
  expect(circuitOf(width, withoutFirstOne).outputs.map(ones)).toEqual(counts.map((count) => Math.max(count - 1, 0)));
});

it('sorts with Batcher’s 5 and 19 comparators for 4 and 8 bits', () => {
  expect([4, 8].map((width) => circuitOf(width, sortBits).cells.length / 2)).toEqual([5, 19]);
});

const logicFor = (width, isSet) => circuitOf(width, (builder, x) => [minimisedLogic(builder, x, isSet)]);

it('minimises any truth table to logic that gives it back', () => {
  const random = new Random(1);
  for (const density of [0, 0.05, 0.3, 0.5, 0.9, 1]) {
    const table = range(128).map(() => Number(random.fraction() < density));
    expect(logicFor(7, (index) => table[index] === 1).outputs).toEqual(table);
  }
});

it('finds the small form of x0·x1 + x4', () => {
  expect(logicFor(6, (x) => (x & 3) === 3 || (x & 16) !== 0).cells.map((cell) => cell.kind)).toEqual(['and', 'or']);
});
