import { exactMultiply, tabulate } from './arithmetic.ts';
import { type Complex, fourier, meanPower, twiddlesOf } from './fourier.ts';
import { speech } from './sample-signals.ts';
import { datapathParameters, type SignalWorkload } from './workload.ts';

const parameters = {
  points: {
    type: 'choice',
    description: 'Length. At 16, gcsd holds the twiddles',
    choices: ['8', '16', '32', '64', '128', '256', '512', '1024', '2048', '4096'],
    default: '16',
  },
  ...datapathParameters,
} as const;

/** The output holds all the real parts, then all the imaginary ones. */
function partsOf(output: Float64Array): Complex {
  return { real: output.subarray(0, output.length / 2), imaginary: output.subarray(output.length / 2) };
}

export const fft: SignalWorkload<typeof parameters> = {
  name: 'fft',
  title: 'FFT',
  domain: 'signal',
  citation: 'Kim, Cho and Chung 2009',
  description: 'Consecutive frames through a radix-2 FFT, with the twiddle products through the design.',
  parameters,
  method: ({ points }) =>
    `${points}-point radix-2 FFTs, halved at every stage, with four products for each twiddle other than 1 and -j. ` +
    'All the complex bins are scored.',
  constants({ points }) {
    const { cosines, sines, isTrivial } = twiddlesOf(Number(points));
    return [cosines, sines].flatMap((part) => part.filter((_, index) => !isTrivial(index)));
  },
  sample: speech,
  process({ samples, start, end }, multiply, values) {
    const points = Number(values.points);
    const real = tabulate(Math.ceil((end - start) / points) * points, (at) => samples[start + at] ?? 0);
    const bins = fourier({ real, imaginary: new Float64Array(real.length) }, points, multiply);
    const output = new Float64Array(2 * real.length);
    output.set(bins.real);
    output.set(bins.imaginary, real.length);
    return output;
  },
  plots(output, values) {
    const [bins, points] = [partsOf(output), Number(values.points)];
    // With real and imaginary parts exchanged before and after, the transform is its own inverse.
    const restored = fourier({ real: bins.imaginary, imaginary: bins.real }, points, exactMultiply).imaginary;
    return { waveform: restored.map((value) => value * points), power: meanPower(bins, points) };
  },
};
