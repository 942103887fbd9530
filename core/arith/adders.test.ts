import { expect, it } from 'vitest';
import { Builder } from '../netlist/builder.ts';
import { simulate } from '../netlist/simulate.ts';
import { cornerVectors, randomVectors } from '../netlist/vectors.ts';
import { range } from '../numbers.ts';
import { add, ADDERS, prefixScan } from './adders.ts';

it.each(ADDERS)('the %s adder adds', (kind) => {
  for (const width of [1, 2, 3, 5, 8, 13, 32, 67]) {
    const builder = new Builder();
    const [x, y] = ['x', 'y'].map((name) => builder.input(name, width, false));
    builder.output('sum', add(builder, kind, x, y, builder.input('carry', 1, false)[0]), false);
    const netlist = builder.finish();
    const vectors = [...cornerVectors(netlist), ...randomVectors(netlist, 64, width)];
    expect(simulate(netlist, vectors)).toEqual(vectors.map(([a, b, carry]) => [a + b + carry]));
  }
});

it.each([
  ['kogge-stone', 49, 4],
  ['sklansky', 32, 4],
  ['brent-kung', 26, 6],
] as const)('%s over 16 bits has the textbook %i nodes in %i levels', (kind, nodes, levels) => {
  let count = 0;
  const depths = prefixScan(kind, range(16).fill(0), (high, low) => {
    count++;
    return Math.max(high, low) + 1;
  });
  expect([count, Math.max(...depths)]).toEqual([nodes, levels]);
});
