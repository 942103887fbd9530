import { expect, it } from 'vitest';
import { Random } from '../random.ts';
import { Builder } from './builder.ts';
import { hierarchyOf } from './hierarchy.ts';
import { ONE, ZERO } from './netlist.ts';
import { simulate } from './simulate.ts';
import { allVectors } from './vectors.ts';

const GATES = {
  not: (x) => 1 - x,
  and: (x, y) => x & y,
  or: (x, y) => x | y,
  xor: (x, y) => x ^ y,
  nand: (x, y) => 1 - (x & y),
  nor: (x, y) => 1 - (x | y),
  xnor: (x, y) => 1 - (x ^ y),
  mux: (select, x, y) => (select ? y : x),
};

it('never changes the function by folding, sharing or sweeping', () => {
  for (let seed = 0; seed < 200; seed++) {
    const random = new Random(seed);
    const builder = new Builder();
    const table = (value) => Array.from({ length: 8 }, (_, row) => value(row));
    const signals = [
      { net: ZERO, truth: table(() => 0) },
      { net: ONE, truth: table(() => 1) },
      ...builder.input('a', 3, false).map((net, bit) => ({ net, truth: table((row) => (row >> bit) & 1) })),
    ];
    for (let step = 0; step < 25; step++) {
      const [x, y, z] = [0, 1, 2].map(() => random.pick(signals));
      const kind = random.pick([...Object.keys(GATES), 'fullAdder', 'halfAdder']);
      const result = builder[kind](x.net, y.net, z.net);
      if (kind in GATES) {
        signals.push({ net: result, truth: table((row) => GATES[kind](x.truth[row], y.truth[row], z.truth[row])) });
        continue;
      }
      const total = (row) => x.truth[row] + y.truth[row] + (kind === 'fullAdder' ? z.truth[row] : 0);
      signals.push({ net: result.sum, truth: table((row) => total(row) & 1) });
      signals.push({ net: result.carry, truth: table((row) => total(row) >> 1) });
    }
    const shown = signals.filter(() => random.below(3) === 0);
    shown.forEach(({ net }, index) => builder.output(`y${index}`, [net], false));
    const netlist = builder.finish();
    expect(simulate(netlist, allVectors(netlist))).toEqual(
      table((row) => shown.map(({ truth }) => BigInt(truth[row]))),
    );
  }
});

it('shares equal gates, and turns an adder whose sum is unused into a majority gate', () => {
  const builder = new Builder();
  const [x, y, z] = builder.input('a', 3, false);
  builder.output('p', [builder.and(x, y), builder.and(y, x), builder.fullAdder(x, y, z).carry], false);
  expect(builder.finish().cells.map((cell) => cell.kind)).toEqual(['and', 'maj']);
});

it('gives a scope the nets that cross its edge as ports, and leaves out empty scopes', () => {
  const builder = new Builder();
  const [x, y, z] = builder.input('a', 3, false);
  const result = builder.scope('outer', 'logic', () =>
    builder.or(
      z,
      builder.scope('inner', 'logic', () => builder.and(x, y)),
    ),
  );
  builder.scope('unused', 'logic', () => builder.xor(x, z));
  builder.output('p', [result], false);
  const [top, outer, inner] = hierarchyOf(builder.finish());
  expect(top.children.map((scope) => scope.name)).toEqual(['outer']);
  expect(outer).toMatchObject({ inputs: [x, y, z], outputs: [result] });
  expect(inner).toMatchObject({ inputs: [x, y], outputs: inner.cells[0].outputs });
});
