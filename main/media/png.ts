import { crc32, deflateSync, inflateSync } from 'node:zlib';
import { decode } from 'fast-png';
import type { Image } from '../../core/workloads/image.ts';
import { damaged } from './damaged.ts';
import { blankImage } from './pixels.ts';

const SIGNATURE_BYTES = 8;
const HEADER_BYTES = 13;
const PALETTE = 3;
/** By colour type: the samples in a pixel, and how many planes they fill. Alpha comes last, and is ignored. */
const LAYOUTS: Record<number, { channels: number; planes: number } | undefined> = {
  0: { channels: 1, planes: 1 },
  2: { channels: 3, planes: 3 },
  [PALETTE]: { channels: 1, planes: 3 },
  4: { channels: 2, planes: 1 },
  6: { channels: 4, planes: 3 },
};
/** Each pass's first column and row, and its steps. */
const WHOLE = [[0, 0, 1, 1]];
const ADAM7 = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

/**
 * fast-png misreads interlaced files of under 8 bits, pads short data with black and inflates without limit. So the
 * data is inflated and measured here, and the library gets each pass as a plain file of its own.
 */
export function readPng(file: Buffer, fileName: string): Image {
  const chunks = readChunks(file, fileName);
  const header = chunks('IHDR');
  const [depth, colourType, , , interlaced] = header.subarray(8);
  const layout = LAYOUTS[colourType];
  if (header.length !== HEADER_BYTES || !layout || ![1, 2, 4, 8, 16].includes(depth)) {
    throw damaged(fileName, 'its header is not valid');
  }
  const image = blankImage(header.readUInt32BE(0), header.readUInt32BE(4), layout.planes, fileName);
  const passes = (interlaced ? ADAM7 : WHOLE)
    .map(([left, top, stepX, stepY]) => {
      const [width, height] = [Math.ceil((image.width - left) / stepX), Math.ceil((image.height - top) / stepY)];
      return { left, top, stepX, stepY, width, height, rowBytes: Math.ceil((width * layout.channels * depth) / 8) };
    })
    .filter(({ width, height }) => width > 0 && height > 0);
  const expected = passes.reduce((bytes, pass) => bytes + pass.height * (pass.rowBytes + 1), 0);
  const filtered = inflateSync(chunks('IDAT'), { maxOutputLength: 2 * expected });
  if (filtered.length < expected) throw damaged(fileName, 'its pixel data ends early');

  const palette = colourType === PALETTE ? chunks('PLTE') : undefined;
  const maximum = 2 ** depth - 1;
  let offset = 0;
  for (const pass of passes) {
    const rows = filtered.subarray(offset, (offset += pass.height * (pass.rowBytes + 1)));
    const { data } = decode(plainFile(file, header, pass, rows));
    const sampleAt = (y: number, index: number): number =>
      depth >= 8
        ? data[y * pass.width * layout.channels + index]
        : (data[y * pass.rowBytes + ((index * depth) >> 3)] >> (8 - depth - ((index * depth) & 7))) & maximum;
    image.planes.forEach((plane, channel) => {
      for (let y = 0; y < pass.height; y++) {
        for (let x = 0; x < pass.width; x++) {
          const value = palette
            ? palette.at(3 * sampleAt(y, x) + channel)
            : Math.round((255 * sampleAt(y, x * layout.channels + channel)) / maximum);
          if (value === undefined) throw damaged(fileName, 'a pixel’s colour is not in its palette');
          plane[(pass.top + y * pass.stepY) * image.width + pass.left + x * pass.stepX] = value;
        }
      }
    });
  }
  return image;
}

/** Gives the joined contents of all the chunks of a type. */
function readChunks(file: Buffer, fileName: string): (type: string) => Buffer {
  const found: Record<string, Buffer[]> = { IHDR: [], PLTE: [], IDAT: [] };
  for (let at = SIGNATURE_BYTES, type = ''; type !== 'IEND';) {
    const end = at + 12 <= file.length ? at + 8 + file.readUInt32BE(at) : Infinity;
    if (end + 4 > file.length) throw damaged(fileName, 'it ends early');
    type = file.toString('latin1', at + 4, at + 8);
    if (type in found) {
      const intact = crc32(file.subarray(at + 4, end)) === file.readUInt32BE(end);
      if (!intact) throw damaged(fileName, `the checksum of its ${type} chunk is wrong`);
      found[type].push(file.subarray(at + 8, end));
    }
    at = end + 4;
  }
  return (type) => Buffer.concat(found[type]);
}

function plainFile(file: Buffer, header: Buffer, size: { width: number; height: number }, rows: Buffer): Buffer {
  const plainHeader = Buffer.from(header).fill(0, HEADER_BYTES - 1);
  plainHeader.writeUInt32BE(size.width, 0);
  plainHeader.writeUInt32BE(size.height, 4);
  const chunks = { IHDR: plainHeader, IDAT: deflateSync(rows, { level: 0 }), IEND: Buffer.alloc(0) };
  const parts = Object.entries(chunks).flatMap(([type, content]) => {
    const length = Buffer.alloc(4);
    length.writeUInt32BE(content.length);
    // The library does not look at the checksum.
    return [length, Buffer.from(type), content, Buffer.alloc(4)];
  });
  return Buffer.concat([file.subarray(0, SIGNATURE_BYTES), ...parts]);
}
