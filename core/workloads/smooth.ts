import { range } from '../numbers.ts';
import { addInto } from './arithmetic.ts';
import { datapathParameters, type ImageWorkload } from './workload.ts';

const WEIGHTS = range(9).map((place) => (place === 4 ? 3 / 4 : 1 / 32));

export const smooth: ImageWorkload<typeof datapathParameters> = {
  name: 'smooth',
  title: '3×3 smoothing',
  domain: 'image',
  citation: 'Ren, Wang, Liu, Yin and Wei',
  description: 'A weighted filter whose coefficients are nearly all zero bits, far from uniform operands.',
  parameters: datapathParameters,
  method: () =>
    'Luma from 0 to 255, weighted 3/4 at the centre and 1/32 at its eight neighbours: nine products a pixel.',
  constants: () => WEIGHTS,
  process: (tile, multiply) => [
    WEIGHTS.map((weight, place) => {
      const values = tile.plane(0, (place % 3) - 1, Math.floor(place / 3) - 1);
      return multiply({ values, range: 256 }, { values: weight, range: 1 });
    }).reduce((total, products) => addInto(total, products)),
  ],
};
