// Writers made from the formats' specifications, so that the readers are not tested against their own libraries.
import { crc32, deflateSync } from 'node:zlib';
import { range } from '../../../core/numbers.ts';

function chunk(type, content) {
  const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(type), Buffer.from(content), Buffer.alloc(4)]);
  bytes.writeUInt32BE(content.length);
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4);
  return bytes;
}

/** Which pass each pixel of an 8×8 block belongs to. */
const ADAM7 = ['16462646', '77777777', '56565656', '77777777', '36463646', '77777777', '56565656', '77777777'];

/** `samplesAt(x, y)` gives a pixel's samples. Rows use the Up filter. `edit` may change the data before it is deflated. */
export function pngFile({
  width,
  height,
  depth,
  colourType,
  interlaced = false,
  extra = {},
  samplesAt,
  edit = (data) => data,
}) {
  const data = (interlaced ? [...'1234567'] : ['']).flatMap((pass) => {
    const rows = range(height)
      .map((y) =>
        range(width)
          .filter((x) => !pass || ADAM7[y % 8][x % 8] === pass)
          .flatMap((x) => samplesAt(x, y)),
      )
      .filter((samples) => samples.length > 0)
      .map((samples) => samples.map((sample) => sample.toString(2).padStart(depth, '0')).join(''))
      .map((bits) => bits.match(/.{1,8}/g).map((byte) => parseInt(byte.padEnd(8, '0'), 2)));
    return rows.flatMap((row, y) => [2, ...row.map((byte, at) => (byte - (rows[y - 1]?.[at] ?? 0)) & 255)]);
  });
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, depth, colourType, 0, 0, Number(interlaced)]);
  header.writeUInt32BE(width, 0);
  header.writeUInt32BE(height, 4);
  const packed = deflateSync(edit(Buffer.from(data)));
  const chunks = [
    ['IHDR', header],
    ...Object.entries(extra),
    ['IDAT', packed.subarray(0, 5)],
    ['IDAT', packed.subarray(5)],
    ['IEND', []],
  ];
  return Buffer.concat([
    Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
    ...chunks.map(([type, content]) => chunk(type, content)),
  ]);
}

export function withPngSize(file, width, height) {
  const header = Buffer.from(file.subarray(16, 29));
  header.writeUInt32BE(width, 0);
  header.writeUInt32BE(height, 4);
  return Buffer.concat([file.subarray(0, 8), chunk('IHDR', header), file.subarray(33)]);
}

function riffChunk(id, content) {
  const bytes = Buffer.concat([Buffer.from(id), Buffer.alloc(4), content, Buffer.alloc(content.length % 2)]);
  bytes.writeUInt32LE(content.length, 4);
  return bytes;
}

/** `frames` holds each instant's channels, within ±1. */
export function wavFile(
  frames,
  { bits = 16, float = false, extensible = false, lists = 0, coding = float ? 3 : 1 } = {},
) {
  const [channels, size] = [frames[0].length, bits / 8];
  const data = Buffer.alloc(frames.length * channels * size);
  frames.flat().forEach((sample, at) => {
    if (float) data[bits === 32 ? 'writeFloatLE' : 'writeDoubleLE'](sample, at * size);
    else if (bits === 8) data[at] = 128 + 128 * sample;
    else data.writeIntLE(Math.round(sample * 2 ** (bits - 1)), at * size, size);
  });
  const format = Buffer.alloc(extensible ? 40 : 16);
  format.writeUInt16LE(extensible ? 0xfffe : coding, 0);
  format.writeUInt16LE(channels, 2);
  format.writeUInt32LE(8000, 4);
  format.writeUInt32LE(8000 * channels * size, 8);
  format.writeUInt16LE(channels * size, 12);
  format.writeUInt16LE(bits, 14);
  if (extensible) format.writeUInt16LE(coding, 24);
  const notes = range(lists).map(() => riffChunk('LIST', Buffer.from('INFOodd')));
  return riffChunk(
    'RIFF',
    Buffer.concat([Buffer.from('WAVE'), riffChunk('fmt ', format), ...notes, riffChunk('data', data)]),
  );
}

/** The file with a few seeded changes: bytes replaced, and sometimes the end cut off. */
export function mutated(file, random) {
  const bytes = Buffer.from(random.below(4) ? file : file.subarray(0, 1 + random.below(file.length)));
  for (let edits = random.below(4); edits >= 0; edits--)
    bytes[random.below(bytes.length)] = random.pick([0, 1, 255, random.below(256)]);
  return bytes;
}
