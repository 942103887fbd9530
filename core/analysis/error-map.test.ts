import { expect, test } from 'vitest';
import { buildCircuit } from '../designs/spec.ts';
import { range } from '../numbers.ts';
import { errorMap } from './error-map.ts';
import { referenceMetrics } from './testing/reference.ts';

function expectCell(circuit, map, i, j) {
  const valuesOf = ({ first, step }, cell) => range(Number(step)).map((k) => BigInt(first) + BigInt(cell * step + k));
  const pairs = valuesOf(map.a, i).flatMap((a) => valuesOf(map.b, j).map((b) => [a, b]));
  const expected = referenceMetrics(circuit, pairs);
  for (const name of ['meanError', 'meanAbsError', 'maxAbsError']) {
    expect(map[name][j * map.a.cells + i], name).toBeCloseTo(expected[name], 12);
  }
}

test('covers a small space whole, with unequal widths', () => {
  const circuit = buildCircuit('booth-direct:n=8,m=9');
  const map = errorMap(circuit, []);
  expect(map).toMatchObject({
    a: { first: '-256', step: '8', cells: 64 },
    b: { first: '-128', step: '4' },
    method: 'exhaustive',
  });
  for (const [i, j] of [
    [0, 0],
    [5, 40],
    [63, 17],
  ])
    expectCell(circuit, map, i, j);
});

test('samples a wide space, and zooms down to single pairs', () => {
  const circuit = buildCircuit('booth-direct:n=22');
  const zoom = [
    [1, 60],
    [63, 0],
    [30, 31],
  ];
  expect(errorMap(circuit, zoom.slice(0, 1))).toMatchObject({
    method: 'sampled',
    a: { first: String(2 ** 16 - 2 ** 21) },
  });
  const map = errorMap(circuit, zoom);
  expect(map).toMatchObject({ method: 'exhaustive', pairsPerCell: 1, a: { step: '1', cells: 16 } });
  expectCell(circuit, map, 11, 6);
  expect(() => errorMap(circuit, [...zoom, [16, 0]])).toThrow(/not on the map/);
});
