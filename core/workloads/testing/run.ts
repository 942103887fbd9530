import { buildCircuit } from '../../designs/spec.ts';
import { range } from '../../numbers.ts';
import { parseWorkload } from '../list.ts';
import { runWorkload } from '../run.ts';

/** `input` is an image, or an array of samples. */
export function setUp(name, input, options) {
  const parsed = parseWorkload({ name, options });
  return 'planes' in input
    ? { ...parsed, image: input, description: 'test' }
    : { ...parsed, signal: { description: 'test', samples: Float64Array.from(input), rate: 8000 } };
}

export function run(name, spec, input, options, onProgress = () => undefined) {
  return runWorkload(setUp(name, input, options), buildCircuit(spec), onProgress);
}

export function imageOf(width, height, planeCount, pixelAt) {
  const plane = () =>
    Uint8Array.from({ length: width * height }, (_, at) => pixelAt(at % width, Math.floor(at / width)));
  return { width, height, planes: range(planeCount).map(plane) };
}
