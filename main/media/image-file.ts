import jpeg from 'jpeg-js';
import { badInput, FixmulError } from '../../core/errors.ts';
import type { Image } from '../../core/workloads/image.ts';
import { damaged } from './damaged.ts';
import { readNetpbm } from './netpbm.ts';
import { blankImage, MAX_MEGAPIXELS, tooManyPixels } from './pixels.ts';
import { readPng } from './png.ts';

const READERS = [
  { start: /^\x89PNG/, read: readPng },
  { start: /^\xff\xd8\xff/, read: readJpeg },
  { start: /^P[2356][\s#]/, read: readNetpbm },
];

/** Reads a picture by its content, whatever its name. Deeper samples are rounded to 8 bits, and alpha is ignored. */
export function readImage(bytes: Uint8Array, fileName: string): Image {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const reader = READERS.find(({ start }) => start.test(file.toString('latin1', 0, 4)));
  if (!reader) {
    throw badInput(`${fileName} is not a PNG, JPEG, PGM or PPM picture.`, 'Choose a picture, or save this one as PNG.');
  }
  try {
    return reader.read(file, fileName);
  } catch (error) {
    if (error instanceof FixmulError) throw error;
    const { message } = error as Error;
    throw message.includes('maxResolutionInMP')
      ? tooManyPixels(fileName)
      : damaged(fileName, `its pixels cannot be decoded (${message})`);
  }
}

function readJpeg(file: Buffer, fileName: string): Image {
  const limits = { maxResolutionInMP: MAX_MEGAPIXELS, maxMemoryUsageInMB: 32 * MAX_MEGAPIXELS };
  const { width, height, data } = jpeg.decode(file, { useTArray: true, formatAsRGBA: false, ...limits });
  const image = blankImage(width, height, 3, fileName);
  image.planes.forEach((plane, channel) => {
    for (let pixel = 0; pixel < plane.length; pixel++) plane[pixel] = data[3 * pixel + channel];
  });
  return image;
}
