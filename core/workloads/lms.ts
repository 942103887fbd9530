import { addInto, tabulate } from './arithmetic.ts';
import { whiteNoise } from './sample-signals.ts';
import { datapathParameters, type SignalWorkload } from './workload.ts';

/** The filter to be learnt: the weights on which the paper's own simulation settles. */
const PLANT = [46 / 128, 16 / 128];
/** Each run starts again from zero weights, so that the score covers adaptation and runs can go side by side. */
const RUN = 512;

const parameters = {
  step: { type: 'integer', description: 'The step size is 2 to the minus this', min: 0, max: 12, default: 2 },
  ...datapathParameters,
} as const;

export const lms: SignalWorkload<typeof parameters> = {
  name: 'lms',
  title: 'Adaptive filter',
  domain: 'signal',
  citation: 'Pranayraj and Shyam Prasad',
  description: 'A two-tap LMS filter that learns a fixed one, so that the design’s error is fed back.',
  parameters,
  method: ({ step }) =>
    `A two-tap LMS filter with step 1/${2 ** step} learns the taps 46/128 and 16/128, from zero every ${RUN} samples. ` +
    'The design forms the output and the updates, and the output is scored.',
  sample: whiteNoise,
  process({ samples, start, end }, multiply, { step }) {
    const output = new Float64Array(end - start);
    const weights = PLANT.map(() => new Float64Array(Math.ceil(output.length / RUN)));
    for (let time = 0; time < Math.min(RUN, output.length); time++) {
      const runs = Math.ceil((output.length - time) / RUN);
      const taps = weights.map((all, delay) => ({
        input: { values: tabulate(runs, (run) => samples[start + run * RUN + time - delay] ?? 0), range: 1 },
        weight: { values: all.subarray(0, runs), range: 1 },
      }));
      const [estimate, error] = [new Float64Array(runs), new Float64Array(runs)];
      taps.forEach(({ input, weight }, delay) => {
        addInto(estimate, multiply(input, weight));
        addInto(error, input.values, PLANT[delay]);
      });
      addInto(error, estimate, -1);
      for (const { input, weight } of taps)
        addInto(weight.values, multiply(input, { values: error, range: 1 }), 2 ** -step);
      estimate.forEach((value, run) => (output[run * RUN + time] = value));
    }
    return output;
  },
};
