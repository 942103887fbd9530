import { encode } from 'fast-png';
import { addInto, energyOf } from '../../core/workloads/arithmetic.ts';
import type { ImageOutputs, Region } from '../../core/workloads/image-run.ts';

/** Each picture is a PNG file in base 64. */
export interface Pictures {
  /** The part of the output that they show. */
  region: Region;
  reference: string;
  result: string;
  /** Mid-grey plus `gain` times the reference minus the result. */
  difference: string;
  gain: number;
}

/** The automatic gain brings the RMS difference to between half of this and this many grey levels. */
const VISIBLE_LEVELS = 40;

export function picturesOf({ region, reference, result }: ImageOutputs, chosenGain?: number): Pictures {
  const errors = reference.map((plane, index) => addInto(plane.slice(), result[index], -1));
  const rms = Math.sqrt(Math.max(...errors.map((plane) => energyOf(plane) / plane.length)));
  const gain = chosenGain ?? (rms > 0 ? Math.max(1, 2 ** Math.floor(Math.log2(VISIBLE_LEVELS / rms))) : 1);
  const difference = errors.map((plane) => plane.map((error) => 128 + gain * error));
  return {
    region,
    reference: png(reference, region),
    result: png(result, region),
    difference: png(difference, region),
    gain,
  };
}

function png(planes: Float64Array[], { width, height }: Region): string {
  const data = new Uint8ClampedArray(width * height * planes.length);
  planes.forEach((plane, channel) => {
    for (let pixel = 0; pixel < plane.length; pixel++) data[pixel * planes.length + channel] = plane[pixel];
  });
  return Buffer.from(encode({ width, height, data, channels: planes.length }, { zlib: { level: 1 } })).toString(
    'base64',
  );
}
