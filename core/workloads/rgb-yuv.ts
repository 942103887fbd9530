import { range } from '../numbers.ts';
import { addInto } from './arithmetic.ts';
import { LUMA_WEIGHTS } from './image.ts';
import { datapathParameters, type ImageWorkload } from './workload.ts';

const [RED, GREEN, BLUE] = LUMA_WEIGHTS;
/** U and V are B - Y and R - Y, scaled to the span of Y. */
const [U_SCALE, V_SCALE] = [0.5 / (1 - BLUE), 0.5 / (1 - RED)];
const MATRIX = [LUMA_WEIGHTS, [-RED * U_SCALE, -GREEN * U_SCALE, 0.5], [0.5, -GREEN * V_SCALE, -BLUE * V_SCALE]];

export const rgbYuv: ImageWorkload<typeof datapathParameters> = {
  name: 'rgb-yuv',
  title: 'RGB to YUV',
  domain: 'image',
  colour: true,
  citation: 'Wang, Kuang and Liang 2011',
  description: 'The BT.601 colour matrix: nine products a pixel.',
  parameters: datapathParameters,
  method: () => 'Full-range BT.601 matrix on pixels from 0 to 255, scored over Y, U and V together.',
  constants: () => MATRIX.flat(),
  process(tile, multiply) {
    const planes = range(3).map((index) => ({ values: tile.plane(index), range: 256 }));
    return MATRIX.map((weights) =>
      planes
        .map((plane, index) => multiply(plane, { values: weights[index], range: 1 }))
        .reduce((total, products) => addInto(total, products)),
    );
  },
  display([y, u, v]) {
    const [red, blue] = [addInto(y.slice(), v, 1 / V_SCALE), addInto(y.slice(), u, 1 / U_SCALE)];
    return [red, y.map((luma, at) => (luma - RED * red[at] - BLUE * blue[at]) / GREEN), blue];
  },
};
