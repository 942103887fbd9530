import { describe, expect, test } from 'vitest';
import { range } from '../../../numbers.ts';
import { testCases } from './cases.ts';
import { interpolate } from './luma.ts';
import { estimateMotion } from './model.ts';
import { widthsOf } from './widths.ts';

describe('luma interpolation', () => {
  test('a ramp is sampled on the ramp at all sixteen fractions', () => {
    const luma = interpolate((x, y) => 100 + 8 * x + 16 * y, 8);
    for (const x of range(8))
      for (const y of range(8)) expect(luma(x - 4, y - 4)).toBe(100 + 2 * (x - 4) + 4 * (y - 4));
  });

  test('an impulse gives the taps, clipped, and the centre sample their unrounded products', () => {
    const luma = interpolate((x, y) => (x === 0 && y === 0 ? 255 : 0), 8);
    expect([-10, -6, -2, 2, 6, 10].map((x) => luma(x, 0))).toEqual([8, 0, 159, 159, 0, 8]);
    // 400, 25 and 20 times 255/1024. Two negative taps make a positive sample, which clipping first would lose.
    expect([luma(2, 2), luma(6, 6), luma(10, 2)]).toEqual([100, 6, 5]);
    // A diagonal quarter sample averages the two half samples beside it, not the pixel and the centre.
    expect([luma(1, 1), luma(1, 0), luma(3, 3)]).toEqual([159, 207, 0]);
  });
});

describe('the model', () => {
  const flat = (neighbours) => ({
    depth: 8,
    current: () => 9,
    reference: () => 7,
    integerVectors: range(41).map(() => ({ x: 0, y: 0 })),
    neighbours: { left: 'absent', top: 'absent', topRight: 'absent', topLeft: 'absent', ...neighbours },
    lambda: 10,
  });
  const edge = (x, y, length = 4) => range(length).map(() => ({ x, y }));

  test('a smooth picture moved by quarter pixels is found exactly, with no residual', () => {
    const reference = (x, y) => Math.round(128 + 60 * Math.sin(x / 2) + 60 * Math.cos(y / 2.5));
    const luma = interpolate(reference, 8);
    const decision = estimateMotion({
      ...flat({}),
      reference,
      current: (x, y) => luma(4 * x + 9, 4 * y - 6),
      integerVectors: range(41).map(() => ({ x: 2, y: -1 })),
      lambda: 1,
    });
    expect(decision.partitions).toHaveLength(41);
    // The codes of 9 and -6 take 9 and 7 bits.
    expect(decision).toMatchObject({ mode: 0, cost: 16, vectors: edge(9, -6, 16), residual: range(256).map(() => 0) });
  });

  test('on a flat picture the rate alone draws each vector to its prediction', () => {
    const [left, top, topRight, topLeft] = [edge(-2, 2), edge(2, -2), edge(0, 2, 1), edge(-2, -2, 1)];
    const found = (neighbours) => estimateMotion(flat(neighbours)).partitions.map(({ vector: { x, y } }) => [x, y]);
    expect(found({ left, top, topRight, topLeft }).slice(0, 5)).toEqual([[0, 2], [2, -2], [-2, 2], [-2, 2], [0, 2]]); // prettier-ignore
    expect(found({ left })[0]).toEqual([-2, 2]);
    expect(found({ left, top, topLeft })[0]).toEqual([-2, -2]);
    expect(found({ left, top, topLeft, topRight: 'intra' })[0]).toEqual([0, 0]);
    expect(estimateMotion(flat({ left })).cost).toBe(2 * 256 + 2 * 10);
  });

  test('the test cases reach every mode, sub-mode and fraction', () => {
    const decisions = testCases(widthsOf(8, 10, 7), 1).map(estimateMotion);
    const split = decisions.filter(({ mode }) => mode === 3);
    const fractions = decisions.flatMap(({ vectors }) => vectors.map(({ x, y }) => 4 * (y & 3) + (x & 3)));
    expect(new Set(decisions.map(({ mode }) => mode)).size).toBe(4);
    expect(new Set(split.flatMap(({ subModes }) => subModes)).size).toBe(4);
    expect(new Set(fractions).size).toBe(16);
  });
});
