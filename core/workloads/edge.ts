import { addInto } from './arithmetic.ts';
import { datapathParameters, type ImageWorkload } from './workload.ts';

export const edge: ImageWorkload<typeof datapathParameters> = {
  name: 'edge',
  title: 'Edge detection',
  domain: 'image',
  citation: 'Kumar, Khan, Acharya and Kumar',
  description: 'The Sobel gradient’s magnitude, with both squares through the design.',
  parameters: datapathParameters,
  method: () =>
    'Sobel gradients of luma, divided by 4, from shifts and additions; the design squares them, and the root is exact.',
  process(tile, multiply) {
    const [across, down] = [0, 1].map(() => new Float64Array(tile.width * tile.height));
    for (const offset of [-1, 0, 1]) {
      for (const side of [-1, 1]) {
        const weight = side * (offset === 0 ? 0.5 : 0.25);
        addInto(across, tile.plane(0, side, offset), weight);
        addInto(down, tile.plane(0, offset, side), weight);
      }
    }
    const [first, second] = [across, down].map((values) => multiply({ values, range: 256 }, { values, range: 256 }));
    // An approximate square can be negative.
    return [addInto(first, second).map((square) => Math.sqrt(Math.max(square, 0)))];
  },
};
