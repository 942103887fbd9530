import { range } from '../numbers.ts';
import { exactMultiply, type Multiply, tabulate } from './arithmetic.ts';

export interface Complex {
  real: Float64Array;
  imaginary: Float64Array;
}

/** The cosine and sine of each twiddle factor of the last stage, which holds those of all the others. */
export function twiddlesOf(points: number): {
  cosines: number[];
  sines: number[];
  isTrivial: (index: number) => boolean;
} {
  const angles = range(points / 2).map((index) => (2 * Math.PI * index) / points);
  return {
    cosines: angles.map(Math.cos),
    sines: angles.map(Math.sin),
    isTrivial: (index) => index % (points / 4) === 0,
  };
}

/**
 * The DFT of each frame of `points`, divided by `points`: radix 2, decimated in time, and halved at every stage so that
 * nothing outgrows the input's range. Twiddles other than 1 and -j take four products.
 */
export function fourier(input: Complex, points: number, multiply: Multiply): Complex {
  const { cosines, sines, isTrivial } = twiddlesOf(points);
  const reversed = [0];
  for (let bit = points / 2; bit >= 1; bit /= 2) reversed.push(...reversed.map((index) => index + bit));
  const [real, imaginary] = [input.real, input.imaginary].map((part) =>
    tabulate(part.length, (at) => part[at - (at % points) + reversed[at % points]]),
  );

  for (let half = 1; half < points; half *= 2) {
    const twiddleAt = (at: number): number => ((at % half) * points) / (2 * half);
    const lower = range(real.length).filter((at) => at & half);
    const turned = lower.filter((at) => !isTrivial(twiddleAt(at)));
    const gather = (valueAt: (at: number) => number) => ({
      values: tabulate(turned.length, (k) => valueAt(turned[k])),
      range: 1,
    });
    const [x, y] = [real, imaginary].map((part) => gather((at) => part[at]));
    const [cosine, sine] = [cosines, sines].map((part) => gather((at) => part[twiddleAt(at)]));
    const [xCos, ySin, yCos, xSin] = [multiply(x, cosine), multiply(y, sine), multiply(y, cosine), multiply(x, sine)];
    turned.forEach((at, k) => {
      real[at] = xCos[k] + ySin[k];
      imaginary[at] = yCos[k] - xSin[k];
    });
    for (const at of lower) {
      const quarterTurn = twiddleAt(at) === points / 4;
      const re = quarterTurn ? imaginary[at] : real[at];
      const im = quarterTurn ? -real[at] : imaginary[at];
      real[at] = (real[at - half] - re) / 2;
      imaginary[at] = (imaginary[at - half] - im) / 2;
      real[at - half] = (real[at - half] + re) / 2;
      imaginary[at - half] = (imaginary[at - half] + im) / 2;
    }
  }
  return { real, imaginary };
}

/** Each bin's power from 0 to half the sample rate, averaged over the frames. */
export function meanPower({ real, imaginary }: Complex, points: number): Float64Array {
  const power = new Float64Array(points / 2 + 1);
  for (let at = 0; at < real.length; at++) {
    const bin = Math.min(at % points, points - (at % points));
    power[bin] += ((real[at] ** 2 + imaginary[at] ** 2) * points) / real.length;
  }
  return power;
}

const SPECTRUM_POINTS = 512;

/** Welch's estimate with Hann windows, scaled so that the bins add up to the signal's mean square. */
export function powerSpectrum(samples: Float64Array): Float64Array {
  const points = SPECTRUM_POINTS;
  const frames = Math.max(1, Math.floor((2 * samples.length) / points) - 1);
  const real = tabulate(frames * points, (at) => {
    const window = Math.sqrt(8 / 3) * Math.sin((Math.PI * (at % points)) / points) ** 2;
    return window * (samples[(Math.floor(at / points) * points) / 2 + (at % points)] ?? 0);
  });
  return meanPower(fourier({ real, imaginary: new Float64Array(real.length) }, points, exactMultiply), points);
}
