import type { EChartsOption, LineSeriesOption } from 'echarts';
import type { Analysis } from '../records/analysis.ts';
import { type Curve, legendFor, tickText, verticalAxis } from './curves.ts';

type Histogram = Analysis['histogram'];

/** A narrow histogram keeps at least an eighth of its bins beside a wide one. */
const MAX_MERGED_BINS = 8;

/** Bin widths are powers of two and their edges multiples of them, so bins merge exactly. */
function coarsen(histogram: Histogram, wanted: number): Histogram {
  const binWidth = Math.min(wanted, histogram.binWidth * MAX_MERGED_BINS);
  const start = Math.floor(histogram.start / binWidth) * binWidth;
  const shares: number[] = [];
  histogram.shares.forEach((share, bin) => {
    const merged = Math.floor((histogram.start - start + bin * histogram.binWidth) / binWidth);
    shares[merged] = (shares[merged] ?? 0) + share;
  });
  return { ...histogram, start, binWidth, shares };
}

/** The outline of the bars, as a density, so that histograms with different bins can share an axis. */
function outlineOf({ start, binWidth, shares }: Histogram, empty: number): [number, number][] {
  const tops = shares.flatMap((share, bin) =>
    [bin, bin + 1].map((edge): [number, number] => [start + edge * binWidth, share / binWidth || empty]),
  );
  return [[start, empty], ...tops, [start + shares.length * binWidth, empty]];
}

export function histogramOption(given: Curve<Histogram>[], scale: 'value' | 'log'): EChartsOption {
  const widest = Math.max(...given.map(({ data }) => data.binWidth));
  const curves = given.map((curve) => ({ ...curve, data: coarsen(curve.data, widest) }));
  const densities = curves.flatMap(({ data }) => data.shares.filter(Boolean).map((share) => share / data.binWidth));
  const floor = scale === 'log' ? 10 ** Math.ceil(Math.log10(Math.min(...densities)) - 1) : 0;
  return {
    ...legendFor(curves),
    xAxis: { type: 'value', name: 'Error (ulp)', axisLine: { onZero: false }, axisLabel: { formatter: tickText } },
    yAxis: { ...verticalAxis('Share per ulp', scale), min: floor },
    dataZoom: [{ type: 'inside', filterMode: 'none' }],
    series: curves.map(({ name, colour, data }, index): LineSeriesOption => ({
      type: 'line',
      name,
      color: colour,
      data: outlineOf(data, floor),
      symbol: 'none',
      z: curves.length - index + 2,
      lineStyle: { width: 1.5, type: data.method === 'sampled' ? [4, 2] : 'solid' },
      areaStyle: { opacity: index === 0 ? 0.16 : 0.05, origin: 'start' },
    })),
  };
}
