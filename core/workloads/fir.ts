import type { ValuesOf } from '../designs/parameters.ts';
import { badInput } from '../errors.ts';
import { addInto, rangeOf, tabulate } from './arithmetic.ts';
import { type Filter, FILTERS } from './fir-cases.ts';
import { datapathParameters, type SignalWorkload } from './workload.ts';

export const MAX_TAPS = 4096;

const parameters = {
  filter: {
    type: 'choice',
    description: '35-tap speech, 30-tap low-pass or CDMA pulse',
    choices: ['speech', 'lowpass', 'pulse'],
    default: 'speech',
  },
  coefficients: {
    type: 'numbers',
    description: 'Your own taps instead, at any scale',
    min: -(2 ** 63),
    max: 2 ** 63,
    integers: false,
    maxLength: MAX_TAPS,
    default: undefined,
  },
  ...datapathParameters,
} as const;

function filterOf({ filter, coefficients: taps }: ValuesOf<typeof parameters>): Filter {
  if (!taps) return FILTERS[filter];
  if (taps.every((tap) => Math.abs(tap) < 1e-100))
    throw badInput('Every coefficient is zero.', 'Give at least one that is not.');
  return {
    description: `${taps.length}-tap filter of your own`,
    taps,
    interpolation: 1,
    sample: FILTERS[filter].sample,
  };
}

export const fir: SignalWorkload<typeof parameters> = {
  name: 'fir',
  title: 'FIR filter',
  domain: 'signal',
  citation: 'Van, Wang and Feng 2000; Jiang, Han, Qiao and Lombardi 2016; Kim, Cho and Chung 2009',
  description: 'The papers’ three cases, or your own coefficients.',
  parameters,
  method: (values) => `A ${filterOf(values).description}, with one product for each tap.`,
  constants: (values) => filterOf(values).taps,
  sample: (values) => filterOf(values).sample(),
  process({ samples, start, end }, multiply, values) {
    const { taps, interpolation } = filterOf(values);
    const [length, range] = [end - start, rangeOf(taps)];
    const history = tabulate(length + taps.length, (at) => samples[start + at - taps.length] ?? 0);
    const phases = Array.from({ length: interpolation }, () => new Float64Array(length));
    taps.forEach((tap, index) => {
      const first = taps.length - Math.floor(index / interpolation);
      const delayed = { values: history.subarray(first, first + length), range: 1 };
      addInto(phases[index % interpolation], multiply(delayed, { values: tap, range }));
    });
    return tabulate(length * interpolation, (at) => phases[at % interpolation][Math.floor(at / interpolation)]);
  },
};
