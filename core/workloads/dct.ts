import { range } from '../numbers.ts';
import { addInto, type Multiply } from './arithmetic.ts';
import { datapathParameters, type ImageWorkload } from './workload.ts';

/** The orthonormal 8-point DCT, by frequency and sample. */
const BASIS = range(8).map((k) =>
  range(8).map((i) => (k === 0 ? Math.SQRT1_2 / 2 : Math.cos(((2 * i + 1) * k * Math.PI) / 16) / 2)),
);
const COSINE_RANGE = 0.5;
/** Mirrored samples are added first: 2 × 128 in the rows, and 2 × 128 × √8 in the columns. */
const DATA_RANGES = [256, 1024];

/** Element `lane` of every run of eight. */
function lanesOf(values: Float64Array): Float64Array[] {
  return range(8).map((lane) => {
    const picked = new Float64Array(values.length / 8);
    for (let at = 0; at < picked.length; at++) picked[at] = values[8 * at + lane];
    return picked;
  });
}

/** Puts lanes back into rows `width` long, and transposes, so that a second pass works on the columns. */
function transposed(lanes: Float64Array[], width: number): Float64Array {
  const values = new Float64Array(8 * lanes[0].length);
  const height = values.length / width;
  lanes.forEach((lane, k) => {
    for (let y = 0, at = 0; y < height; y++) for (let x = k; x < width; x += 8) values[x * height + y] = lane[at++];
  });
  return values;
}

/** Even frequencies from the sums of mirrored samples and odd ones from their differences: four products each. */
function forward(samples: Float64Array[], range: number, multiply: Multiply): Float64Array[] {
  const folded = [1, -1].map((sign) =>
    samples.slice(0, 4).map((lane, i) => addInto(lane.slice(), samples[7 - i], sign)),
  );
  return BASIS.map((cosines, k) =>
    folded[k % 2].reduce<Float64Array>((total, values, i) => {
      const products = multiply({ values, range }, { values: Math.abs(cosines[i]), range: COSINE_RANGE });
      return addInto(total, products, Math.sign(cosines[i]));
    }, new Float64Array(samples[0].length)),
  );
}

function inverse(frequencies: Float64Array[]): Float64Array[] {
  return range(8).map((i) =>
    frequencies.reduce((total, lane, k) => addInto(total, lane, BASIS[k][i]), new Float64Array(frequencies[0].length)),
  );
}

export const dct: ImageWorkload<typeof datapathParameters> = {
  name: 'dct',
  title: '8×8 DCT',
  domain: 'image',
  citation: 'Chen and Chang 2012; He, Yi, Zhang, Ma and Li 2020',
  description: 'The two-dimensional DCT of JPEG through the design, then an exact inverse.',
  parameters: datapathParameters,
  method: () =>
    'Orthonormal 8×8 DCT of luma less 128, rows then columns, each output adding or subtracting four products of ' +
    'mirrored samples and cosine magnitudes; the inverse is exact.',
  constants: () => BASIS.flat().map(Math.abs),
  process(tile, multiply) {
    const sides = [tile.width, tile.height];
    let values = tile.plane(0).map((pixel) => pixel - 128) as Float64Array;
    sides.forEach((side, pass) => (values = transposed(forward(lanesOf(values), DATA_RANGES[pass], multiply), side)));
    for (const side of sides) values = transposed(inverse(lanesOf(values)), side);
    return [values.map((value) => value + 128)];
  },
};
