import { expect, it } from 'vitest';
import { Builder } from '../netlist/builder.ts';
import { simulate } from '../netlist/simulate.ts';
import { allVectors } from '../netlist/vectors.ts';
import { range } from '../numbers.ts';
import { Random } from '../random.ts';
import { recoverCells } from './adders.ts';

const CARRIES = [
  (g, a, b, c) => g.or(g.and(a, b), g.and(g.xor(a, b), c)),
  (g, a, b, c) => g.or(g.or(g.and(a, b), g.and(b, c)), g.and(a, c)),
  (g, a, b, c) => g.mux(g.xor(a, b), a, c),
  (g, a, b, c) => g.not(g.and(g.not(g.and(a, b)), g.not(g.and(g.or(a, b), c)))),
];

it.each(CARRIES)('recovers a full adder (%#), with its late input last', (carry) => {
  const builder = new Builder();
  const [c, a, b] = builder.input('x', 3, false);
  builder.output('y', [builder.xor(builder.xor(a, b), c), carry(builder, a, b, c)], false);
  expect(recoverCells(builder.finish()).cells).toMatchObject([{ kind: 'fa', inputs: [a, b, c] }]);
});

it('never changes the function or adds a cell', () => {
  const random = new Random(5);
  const kinds = new Set();
  for (let round = 0; round < 300; round++) {
    const builder = new Builder();
    const nets = builder.input('x', 5, false).slice();
    for (let step = 0; step < 14; step++) {
      const [a, b, c] = range(3).map(() => random.pick(nets.slice(-9)));
      if (random.below(2)) nets.push(builder.xor(builder.xor(a, b), c), random.pick(CARRIES)(builder, a, b, c));
      else nets.push(builder[random.pick(['and', 'or', 'xor', 'not'])](a, b));
    }
    builder.output(
      'y',
      range(6).map(() => random.pick(nets)),
      false,
    );
    const netlist = builder.finish();
    const recovered = recoverCells(netlist);
    expect(simulate(recovered, allVectors(netlist))).toEqual(simulate(netlist, allVectors(netlist)));
    expect(recovered.cells.length).toBeLessThanOrEqual(netlist.cells.length);
    for (const { kind } of recovered.cells) kinds.add(kind);
  }
  expect([...kinds]).toEqual(expect.arrayContaining(['fa', 'ha', 'nand']));
});
