import { describe, expect, it } from 'vitest';
import { propagate, simulate } from '../../../netlist/simulate.ts';
import { cornerVectors, randomVectors } from '../../../netlist/vectors.ts';
import { range } from '../../../numbers.ts';
import { buildCircuit, parseSpec } from '../../spec.ts';

// Ruiz and Michell's Table III: both even, both odd, other positions.
const TABLE_III = [
  [13107n, 5243n, 8066n],
  [11916n, 4660n, 7490n],
  [10082n, 4194n, 6554n],
  [9362n, 3647n, 5825n],
  [8192n, 3355n, 5243n],
  [7282n, 2893n, 4559n],
];

function constantsOf([, qp, position, intra, dc]) {
  const qbits = 15n + qp / 6n;
  const mf = TABLE_III[qp % 6n][dc || position === 0n ? 0 : position === 3n ? 1 : 2];
  return { mf, f: ((1n << qbits) / (intra ? 3n : 6n)) << dc, qbits: qbits + dc };
}

function textbook(vector) {
  const { mf, f, qbits } = constantsOf(vector);
  const [w] = vector;
  return w < 0n ? -((-w * mf + f) >> qbits) : (w * mf + f) >> qbits;
}

function truncated(vector, j) {
  const { mf, f, qbits } = constantsOf(vector);
  const [w] = vector;
  const offset = w < 0n ? (1n << qbits) - 1n - f : f;
  const words = [];
  for (let place = 0n; place < 16n; place += 2n) {
    const digit = [0n, 1n, 1n, 2n, -2n, -1n, -1n, 0n][((2n * mf) >> place) & 7n];
    words.push(...(digit < 0n ? [~(-digit * w) << place, 1n << place] : [(digit * w) << place]));
  }
  const column = 15n - j;
  const total = words.reduce((sum, word) => sum + (word >> (column + 1n)) + ((word >> column) & 1n), 0n);
  return ((total + (offset >> (column + 1n))) << (column + 1n)) >> qbits;
}

function vectorsFor({ netlist, behaviour }, count) {
  return [...cornerVectors(netlist), ...randomVectors(netlist, count, 1)].filter(behaviour.accepts);
}

/** All 65,536 coefficients at once. A signal is 0, -1, or one bit for each coefficient. */
function everyCoefficient(netlist) {
  const WORDS = 2048;
  const planeOf = (bit) =>
    Int32Array.from(range(WORDS), (word) =>
      range(32).reduce((bits, lane) => bits | ((((32 * word + lane) >> bit) & 1) << lane), 0),
    );
  const coefficient = range(16).map(planeOf);
  const ones = new Int32Array(WORDS).fill(-1);
  const pool = [];
  let used = 0;
  const fresh = () => (pool[used++] ??= new Int32Array(WORDS));
  const logic = {
    not: (x) => (typeof x === 'number' ? ~x : logic.xor(x, ones)),
    and(x, y) {
      if (typeof x === 'number') return x ? y : 0;
      if (typeof y === 'number') return y ? x : 0;
      const result = fresh();
      for (let i = 0; i < WORDS; i++) result[i] = x[i] & y[i];
      return result;
    },
    or(x, y) {
      if (typeof x === 'number') return x ? -1 : y;
      if (typeof y === 'number') return y ? -1 : x;
      const result = fresh();
      for (let i = 0; i < WORDS; i++) result[i] = x[i] | y[i];
      return result;
    },
    xor(x, y) {
      if (typeof x === 'number') return x ? logic.not(y) : y;
      if (typeof y === 'number') return y ? logic.not(x) : x;
      const result = fresh();
      for (let i = 0; i < WORDS; i++) result[i] = x[i] ^ y[i];
      return result;
    },
  };
  return (mode) => {
    used = 0;
    const controls = mode.map((value, port) => netlist.inputs[port + 1].nets.map((_, bit) => -((value >> bit) & 1)));
    const values = propagate(netlist, logic, { zero: 0, one: -1 }, [coefficient, ...controls]);
    const planes = netlist.outputs[0].nets.map((net) => values[net]);
    const filled = planes.map((plane) => (typeof plane === 'number' ? new Int32Array(WORDS).fill(plane) : plane));
    return Buffer.concat(filled.map((plane) => new Uint8Array(plane.buffer)));
  };
}

describe('h264-quantiser', () => {
  it.each(['form=textbook', 'form=textbook,tree=tdm,adder=sklansky', 'j=15'])('%s follows equation 1', (values) => {
    const circuit = buildCircuit(`h264-quantiser:${values}`);
    const vectors = vectorsFor(circuit, 4000);
    const expected = vectors.map(textbook);
    expect(simulate(circuit.netlist, vectors).flat()).toEqual(expected);
    expect(vectors.map(circuit.behaviour.exact)).toEqual(expected);
  });

  it('untruncated, equals the textbook form for every coefficient, QP, position and mode', () => {
    const [plain, signed, cut] = ['form=textbook', 'j=15', 'j=5'].map((values) =>
      everyCoefficient(buildCircuit(`h264-quantiser:${values}`).netlist),
    );
    const modes = range(52 * 16).map((index) => [index >> 4, index & 3, (index >> 2) & 1, (index >> 3) & 1]);
    expect(modes.filter((mode) => !plain(mode).equals(signed(mode)))).toEqual([]);
    expect(plain(modes[0]).equals(cut(modes[0]))).toBe(false);
  });

  it.each(range(14).map((index) => index + 1))('with j=%i doubles one column and drops those below', (j) => {
    const circuit = buildCircuit(`h264-quantiser:j=${j}`);
    const vectors = vectorsFor(circuit, 500);
    expect(simulate(circuit.netlist, vectors).flat()).toEqual(vectors.map((vector) => truncated(vector, BigInt(j))));
  });

  it('counts QP 0 to 51 only', () => {
    const { behaviour } = buildCircuit('h264-quantiser');
    expect([51n, 52n].map((qp) => behaviour.accepts([0n, qp, 0n, 0n, 0n]))).toEqual([true, false]);
  });

  it('refuses j for the textbook form', () => {
    expect(() => parseSpec('h264-quantiser:form=textbook,j=5')).toThrow('has no j');
  });
});
