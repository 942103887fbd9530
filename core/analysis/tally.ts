import { addHistogram, emptyHistogram, type Histogram } from './histogram.ts';

/** Weights that are probabilities are scaled by this, so that their sums too can be kept as integers. */
export const WEIGHT_SCALE = 2 ** 256;

/** What is known of the errors e over some inputs. Each input counts by its weight, and e is in the exact value's units. */
export interface Tally {
  weight: bigint;
  /** The weight of the inputs with e ≠ 0. */
  wrong: bigint;
  sum: bigint;
  sumAbs: bigint;
  sumSquares: bigint;
  /** Σ exact². */
  signal: number;
  /** Σ |e / exact| over the inputs with exact ≠ 0, and their weight. */
  relative: number;
  nonZero: number;
  largestExact: number;
  /** The first input with the largest |e|. */
  worst?: { size: bigint; inputs: bigint[] };
  histogram: Histogram;
}

export function emptyTally(): Tally {
  const sums = { weight: 0n, wrong: 0n, sum: 0n, sumAbs: 0n, sumSquares: 0n };
  return { ...sums, signal: 0, relative: 0, nonZero: 0, largestExact: 0, histogram: emptyHistogram() };
}

export function noteWorst(tally: Tally, size: bigint, inputs: () => bigint[]): void {
  if (!tally.worst || size > tally.worst.size) tally.worst = { size, inputs: inputs() };
}

export function mergeTallies(parts: readonly Tally[]): Tally {
  const total = emptyTally();
  for (const part of parts) {
    for (const key of ['weight', 'wrong', 'sum', 'sumAbs', 'sumSquares'] as const) total[key] += part[key];
    for (const key of ['signal', 'relative', 'nonZero'] as const) total[key] += part[key];
    total.largestExact = Math.max(total.largestExact, part.largestExact);
    const { worst } = part;
    if (worst) noteWorst(total, worst.size, () => worst.inputs);
    addHistogram(total.histogram, part.histogram);
  }
  return total;
}

export function toInteger(value: number): bigint {
  return BigInt(Math.round(value));
}
