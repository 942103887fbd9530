import { expect, test } from 'vitest';
import { histogramOption } from './histogram-plot.ts';

const curve = (name, start, binWidth, shares) => ({
  name,
  colour: '#000',
  data: { start, binWidth, shares, method: 'exhaustive' },
});

test('draws overlaid histograms as densities on common bins', () => {
  const fine = curve('fine', -0.25, 0.25, [0.125, 0.25, 0.125, 0.5]);
  const { series } = histogramOption([fine, curve('coarse', 0, 0.5, [1])], 'value');
  expect(series[0].data.flat()).toEqual([-0.5, 0, -0.5, 0.25, 0, 0.25, 0, 0.75, 0.5, 0.75, 0.5, 1, 1, 1, 1, 0]);
  expect(series[1].data.flat()).toEqual([0, 0, 0, 2, 0.5, 2, 0.5, 0]);
});

test('puts empty bins on the floor of a logarithmic axis', () => {
  const { series, yAxis } = histogramOption([curve('gap', 0, 1, [0.998, 0, 0.002])], 'log');
  expect(yAxis.min).toBeCloseTo(0.001, 12);
  expect(Math.min(...series[0].data.map(([, density]) => density))).toBe(yAxis.min);
});
