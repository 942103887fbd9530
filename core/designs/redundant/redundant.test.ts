import { describe, expect, it } from 'vitest';
import { ADDERS } from '../../arith/adders.ts';
import { simulate } from '../../netlist/simulate.ts';
import { range } from '../../numbers.ts';
import { buildCircuit } from '../spec.ts';
import { errorFigures, mismatches } from '../testing/errors.ts';

/** The value of the digits from column n up, and each row's digit in column n-1. */
function digitArray(n, a, b) {
  let kept = 0n;
  const column = range(n / 2).map(() => 0);
  for (const row of column.keys()) {
    const booth = [0, 1, 1, 2, -2, -1, -1, 0][((2n * b) >> BigInt(2 * row)) & 7n];
    for (let bit = 0; booth !== 0 && bit < n; bit++) {
      const digit = Number((a >> BigInt(bit)) & 1n) * (bit === n - 1 ? -1 : 1) * Math.sign(booth);
      const place = 2 * row + bit + Math.abs(booth) - 1;
      if (place >= n) kept += BigInt(digit) << BigInt(place - n);
      if (place === n - 1) column[row] = digit;
    }
  }
  return { kept, column };
}

const total = (digits) => digits.reduce((sum, digit) => sum + digit, 0);

function hybridSigma(column) {
  const split = Math.ceil(column.length / 2);
  const twoOf = (value) => Number(column.slice(0, split).filter((digit) => digit === value).length >= 2);
  return (total(column.slice(split)) + twoOf(1) - twoOf(-1)) >> 1;
}

describe.each([
  ['rbsd-direct:', () => 0],
  ['rbsd:', (column) => Math.sign(total(column)) * Math.ceil(Math.abs(total(column)) / 2)],
  ['rbsd-hybrid:', hybridSigma],
  ['rbsd-hybrid:summation=redundant,', hybridSigma],
])('%s', (prefix, sigma) => {
  it.each([4, 6, 8, 10, 12, 14, 16, 18, 22, 32, 46, 64])('follows its rule at %i bits', (n) => {
    const model = (a, b) => {
      const { kept, column } = digitArray(n, a, b);
      return kept + BigInt(sigma(column));
    };
    const spec = `${prefix}n=${n},adder=${ADDERS[(n / 2) % ADDERS.length]}`;
    expect(mismatches(spec, model, n <= 6 ? undefined : n <= 16 ? 1500 : 200)).toEqual([]);
  });
});

it.each([
  ['rbsd-direct', 149.1, 938],
  ['rbsd', 101.1, 459],
])('%s has the errors of Tables 4 and 5 of Kuang et al.', (id, mean, max) => {
  const { meanAbs, maxAbs, ulp } = errorFigures(`${id}:n=8`);
  expect(meanAbs * ulp).toBeCloseTo(mean, 1);
  expect(maxAbs * ulp).toBe(max);
});

it('gives the worked example of Juang, Wei and Chang', () => {
  const operands = [0b10110110n, 0b10100011n].map((bits) => BigInt.asIntN(8, bits));
  expect(simulate(buildCircuit('rbsd-hybrid:n=8').netlist, [operands])).toEqual([[0b00011010n]]);
});

it('draws column n-1 as estimated only where it is compensated', () => {
  const estimated = (spec) =>
    new Set(buildCircuit(spec).diagram.dots.flatMap((dot) => (dot.fate === 'estimated' ? [dot.column] : [])));
  expect(['rbsd-direct:n=8', 'rbsd:n=8', 'rbsd-hybrid:n=8'].map(estimated)).toEqual([
    new Set(),
    new Set([7]),
    new Set([7]),
  ]);
});
