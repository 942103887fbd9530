import { expect, it } from 'vitest';
import { range } from '../../numbers.ts';
import { Random } from '../../random.ts';
import { buildCircuit, parseSpec } from '../spec.ts';
import { errorFigures, mismatches } from '../testing/errors.ts';
import { approximateCarry, groupDigits } from './groups.ts';

const FFT = [7568, 5792, 3135];

it('groups the FFT coefficients as Table 1 of Kim, Cho and Chung does, with the carries of their equation 6', () => {
  const groups = groupDigits(FFT);
  const signedColumns = groups.map(({ digits }) =>
    digits.map((digit) => digit && `${digit.negative ? '-' : '+'}${digit.column}`),
  );
  expect(signedColumns).toEqual([
    ['+4', '+5', '-0'],
    ['-7', '+7', '+6'],
    ['-9', '-9', undefined],
    [undefined, '-11', '-10'],
    ['+13', '+13', '+12'],
  ]);
  expect(range(3).map((index) => approximateCarry(groups, index, 12))).toEqual([1, 2, 1]);
});

it('needs two rows for the CDMA coefficients', () => {
  expect(groupDigits([-6, -8, -9, -4])).toHaveLength(2);
});

it('has the errors of Table 3 and a 14-bit output', () => {
  const { maxAbs, meanAbs, ulp } = errorFigures('gcsd');
  expect((1e4 * maxAbs) / ulp).toBeCloseTo(1.2827, 4);
  expect((1e5 * meanAbs) / ulp).toBeCloseTo(3.6927, 3);
  expect(buildCircuit('gcsd').netlist.outputs[0].nets).toHaveLength(14);
});

it.each(range(40))('is exact at full width, and within its bound at fixed width, for random set %i', (seed) => {
  const random = new Random(seed);
  const [n, m] = [4 + random.below(29), 4 + random.below(4)];
  const extremes = [-(2 ** (n - 1)), 2 ** (n - 1) - 1, 1 - 2 ** (n - 1), 1, -1];
  const any = () => Number(BigInt.asIntN(n, random.bits(n)));
  const coefficients = [random.pick(extremes), ...range(random.below(9)).map(any)];
  const spec = `gcsd:n=${n},m=${m},coefficients=${coefficients.join('/')}`;
  expect(mismatches(`${spec},fixed=false`, (a, sel = 0) => a * BigInt(coefficients[sel]))).toEqual([]);
  expect(errorFigures(spec).maxAbs).toBeLessThanOrEqual(groupDigits(coefficients).length / 4 + 1);
});

it('is exact at the widest operands and with the most coefficients', () => {
  const random = new Random(1);
  const coefficients = [0, ...range(63).map(() => random.uint32() | 0)];
  const spec = `gcsd:n=32,m=64,fixed=false,coefficients=${coefficients.join('/')}`;
  expect(mismatches(spec, (a, sel) => a * BigInt(coefficients[sel]), 600)).toEqual([]);
});

it.each([
  ['gcsd:n=8', '7568 does not fit in 8 signed bits'],
  ['gcsd:n=8,coefficients=128', 'does not fit'],
  ['gcsd:coefficients=0/0', 'Every coefficient is zero'],
  ['gcsd:coefficients=1.5', 'cannot take'],
])('refuses %s', (spec, message) => {
  expect(() => parseSpec(spec)).toThrow(message);
});
