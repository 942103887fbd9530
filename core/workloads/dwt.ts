import { range } from '../numbers.ts';
import { addInto, type Multiply, tabulate } from './arithmetic.ts';
import { datapathParameters, type ImageWorkload } from './workload.ts';

const LEVELS = 3;

/** Lines of equal length, as their even and odd samples, or as their low and high bands. */
interface Phases {
  phases: Float64Array[];
  /** The length of a line in either. */
  length: number;
}

/** For each sample of one phase, the sum of the two that lie `distance` either side. The lines' ends are mirrors. */
function neighbours({ phases, length }: Phases, phase: number, distance: number): Float64Array {
  if (distance === 0) return phases[phase];
  const source = phases[(phase + distance) % 2];
  const period = 4 * length - 2;
  const [before, after] = [-distance, distance].map((offset) =>
    range(length).map((index) => {
      const position = Math.abs(2 * index + phase + offset) % period;
      return Math.min(position, period - position) >> 1;
    }),
  );
  const sums = new Float64Array(source.length);
  for (let line = 0; line < source.length; line += length) {
    for (let at = 0; at < length; at++) sums[line + at] = source[line + before[at]] + source[line + after[at]];
  }
  return sums;
}

interface Form {
  method: string;
  constants: number[];
  run(lines: Phases, inverse: boolean, multiply: Multiply): Float64Array[];
}

/** The Cohen-Daubechies-Feauveau analysis filters from their centres outwards, with gains of √2. */
const ANALYSIS = [
  [0.8526986790094034, 0.3774028556126538, -0.1106244044184234, -0.02384946501938, 0.0378284555069955],
  [0.7884856164056644, -0.4180922732222122, -0.0406894176095584, 0.0645388826289384],
];
/** By output phase. A band is put back with the other band's filter, its odd taps negated. */
const SYNTHESIS = [0, 1].map((phase) =>
  range(5)
    .map((distance) => (distance % 2 ? -ANALYSIS[phase][distance] : ANALYSIS[1 - phase][distance]))
    .filter(Number.isFinite),
);

const filters: Form = {
  method: 'as filter banks that add mirrored samples before multiplying',
  constants: [...ANALYSIS, ...SYNTHESIS].flat(),
  run: (lines, inverse, multiply) =>
    (inverse ? SYNTHESIS : ANALYSIS).map((taps, phase) =>
      taps
        .map((tap, distance) =>
          multiply({ values: neighbours(lines, phase, distance), range: 4096 }, { values: tap, range: 1 }),
        )
        .reduce((total, products) => addInto(total, products)),
    ),
};

const LIFTS = [-1.586134342059924, -0.052980118572961, 0.882911075530934, 0.443506852043971];
const K = 1.230174104914001;
const GAINS = [1 / K, K / 2];

const lifting: Form = {
  method: 'by lifting, where the inverse subtracts the same products and so cancels much of their error',
  constants: [...LIFTS, ...GAINS, ...GAINS.map((gain) => 1 / gain)],
  run({ phases, length }, inverse, multiply) {
    const times = (values: Float64Array, constant: number): Float64Array =>
      multiply({ values, range: 2048 }, { values: constant, range: 2 });
    const lifted = inverse ? phases.map((band, phase) => times(band, 1 / GAINS[phase])) : phases;
    for (const step of inverse ? [3, 2, 1, 0] : [0, 1, 2, 3]) {
      const phase = 1 - (step % 2);
      addInto(lifted[phase], times(neighbours({ phases: lifted, length }, phase, 1), LIFTS[step]), inverse ? -1 : 1);
    }
    return inverse ? lifted : lifted.map((band, phase) => times(band, GAINS[phase]));
  },
};

const FORMS = { filters, lifting };

const parameters = {
  form: {
    type: 'choice',
    description: 'How the wavelet is computed',
    choices: ['filters', 'lifting'],
    default: 'filters',
  },
  ...datapathParameters,
} as const;

export const dwt: ImageWorkload<typeof parameters> = {
  name: 'dwt',
  title: '9/7 wavelet',
  domain: 'image',
  citation: 'Wang, Kuang and Liang 2011; Ajeesh',
  description: 'Three levels of the JPEG 2000 wavelet and their inverse, both through the design.',
  parameters,
  method: ({ form }) => `Three levels of the 9/7 wavelet of luma less 128 and their inverse, ${FORMS[form].method}.`,
  constants: ({ form }) => FORMS[form].constants,
  process(tile, multiply, { form }) {
    const { width, height } = tile;
    const values = tile.plane(0).map((pixel) => pixel - 128);

    // The bands stay interleaved, so a level's low band is every 2^level-th sample.
    function transform(level: number, vertical: boolean, inverse: boolean): void {
      const [along, across] = vertical ? [width << level, 1 << level] : [1 << level, width << level];
      const length = (vertical ? height : width) >> (level + 1);
      const count = (width * height) >> (2 * level + 1);
      const places = new Int32Array(count).map((_, at) => Math.floor(at / length) * across + 2 * (at % length) * along);
      const phases = [0, along].map((offset) => tabulate(count, (at) => values[places[at] + offset]));
      FORMS[form].run({ phases, length }, inverse, multiply).forEach((band, phase) => {
        for (let at = 0; at < count; at++) values[places[at] + phase * along] = band[at];
      });
    }

    for (const level of range(LEVELS)) for (const vertical of [false, true]) transform(level, vertical, false);
    for (const level of range(LEVELS).reverse()) for (const vertical of [true, false]) transform(level, vertical, true);
    return [values.map((value) => value + 128)];
  },
};
