export interface Signal {
  /** The input, in words. */
  description: string;
  samples: Float64Array;
  /** Samples a second, where it is known. */
  rate?: number;
}

/** Scales by the power of two that brings the peak nearest to full scale, so that no bit of the samples is lost. */
export function normalised(samples: Float64Array): Float64Array {
  let [lowest, highest] = [0, 0];
  for (const sample of samples) [lowest, highest] = [Math.min(lowest, sample), Math.max(highest, sample)];
  // Two's complement holds -1 but not +1.
  const exponent = Math.max(Math.ceil(Math.log2(-lowest)), Math.floor(Math.log2(highest)) + 1);
  return samples.map((sample) => sample * 2 ** -exponent);
}
