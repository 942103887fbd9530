import { expect, test } from 'vitest';
import { buildCircuit } from '../designs/spec.ts';
import { simulate } from '../netlist/simulate.ts';
import { cornerVectors, randomVectors } from '../netlist/vectors.ts';
import { Random } from '../random.ts';
import { BatchEvaluator } from './batch-evaluator.ts';
import { randomCircuit } from './testing/circuits.ts';

const columnsOf = (vectors, Type, convert) =>
  [0, 1].map((port) => Type.from(vectors, (vector) => convert(vector[port])));

test('agrees with the plain simulator on random logic with ports of any width', () => {
  const random = new Random(1);
  for (let round = 0; round < 30; round++) {
    const [widthA, widthB, widthP] = [64, 64, 130].map((limit) => 1 + random.below(limit));
    const { netlist } = randomCircuit(random, { widthA, widthB, widthP, signed: round % 2 === 0, gates: 30 * round });
    const vectors = randomVectors(netlist, 150, round);
    const [outputs] = new BatchEvaluator(netlist).bigints(columnsOf(vectors, BigInt64Array, BigInt));
    expect(outputs).toEqual(simulate(netlist, vectors).flat());
  }
});

test('multiplies 64-bit operands exactly, over several batches', () => {
  const { netlist } = buildCircuit('booth-exact:n=64');
  const vectors = [...cornerVectors(netlist), ...randomVectors(netlist, 4500, 2)];
  const [products] = new BatchEvaluator(netlist).bigints(columnsOf(vectors, BigInt64Array, BigInt));
  expect(products).toEqual(vectors.map(([a, b]) => a * b));
});

test('takes and gives doubles wider than one limb', () => {
  const { netlist } = buildCircuit('booth-exact:n=12,m=40');
  const vectors = [...cornerVectors(netlist), ...randomVectors(netlist, 2500, 3)];
  const [products] = new BatchEvaluator(netlist).numbers(columnsOf(vectors, Float64Array, Number));
  expect([...products]).toEqual(vectors.map(([a, b]) => Number(a * b)));
});
