import { pow2 } from '../numbers.ts';

export const HALF_BINS = 64;

/**
 * Bin k holds the errors e with floor(e / 2^exponent) = k - HALF_BINS. The exponent is the least that fits every error, so
 * the result does not depend on the order of counting or merging.
 */
export interface Histogram {
  exponent: number;
  weights: Float64Array;
}

export function emptyHistogram(): Histogram {
  return { exponent: 0, weights: new Float64Array(2 * HALF_BINS) };
}

function doubleBinWidth(histogram: Histogram): void {
  const weights = new Float64Array(2 * HALF_BINS);
  histogram.weights.forEach((weight, bin) => (weights[(bin + HALF_BINS) >> 1] += weight));
  histogram.weights = weights;
  histogram.exponent++;
}

export function widenToFit(histogram: Histogram, size: bigint): void {
  while (size >= BigInt(HALF_BINS) * pow2(histogram.exponent)) doubleBinWidth(histogram);
}

export function addHistogram(total: Histogram, part: Histogram): void {
  const widened = { ...part };
  while (total.exponent < widened.exponent) doubleBinWidth(total);
  while (widened.exponent < total.exponent) doubleBinWidth(widened);
  widened.weights.forEach((weight, bin) => (total.weights[bin] += weight));
}
