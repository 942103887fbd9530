// The workloads again, one value at a time and straight from their textbook formulas.
// `times(data, range, coefficient, range)` is one product. Pictures are functions of (x, y).
import { range, sum } from '../../numbers.ts';

export const exactTimes = (data, _, coefficient) => data * coefficient;

/** A signed n × n multiplier that rounds to its top n bits, in big integers. */
export function roundedTimes(n) {
  const half = 2 ** (n - 1);
  const word = (value) => BigInt(Math.max(-half, Math.min(half - 1, Math.round(value * half))));
  return (data, dataRange, coefficient, coefficientRange) => {
    const product = (word(data / dataRange) * word(coefficient / coefficientRange) + BigInt(half)) >> BigInt(n);
    return (Number(product) * 2 ** n * dataRange * coefficientRange) / half ** 2;
  };
}

const grid = (width, height, valueAt) => range(height).map((y) => range(width).map((x) => valueAt(x, y)));
const transpose = (rows) => rows[0].map((_, x) => rows.map((row) => row[x]));
const padded = (side) => Math.ceil(side / 8) * 8;

const cosine = (k, i) => Math.sqrt((k === 0 ? 1 : 2) / 8) * Math.cos((Math.PI * k * (i + 0.5)) / 8);

function dct([luma], width, height, times) {
  const line = (samples, dataRange) =>
    range(8).map((k) =>
      sum(
        range(4).map((i) => {
          const folded = samples[i] + (-1) ** k * samples[7 - i];
          return Math.sign(cosine(k, i)) * times(folded, dataRange, Math.abs(cosine(k, i)), 0.5);
        }),
      ),
    );
  const blocks = grid(padded(width) / 8, padded(height) / 8, (across, down) => {
    const rows = grid(8, 8, (x, y) => luma(8 * across + x, 8 * down + y) - 128).map((row) => line(row, 256));
    return transpose(rows).map((column) => line(column, 1024));
  });
  const pixel = (x, y) =>
    sum(
      blocks[y >> 3][x >> 3].flatMap((column, u) =>
        column.map((value, v) => value * cosine(u, x % 8) * cosine(v, y % 8)),
      ),
    );
  return [(x, y) => 128 + pixel(x, y)];
}

/** JPEG 2000's published 9/7 taps, whose gains are 1 at DC and 2 at Nyquist, rescaled to √2. */
const LOW = [
  0.6029490182363579, 0.2668641184428723, -0.07822326652898785, -0.01686411844287495, 0.02674875741080976,
].map((tap) => tap * Math.SQRT2);
const HIGH = [1.115087052456994, -0.591271763114247, -0.05754352622849957, 0.09127176311424948].map(
  (tap) => tap / Math.SQRT2,
);

function dwt([luma], width, height, times) {
  const filter = (line, tapAt) => {
    const at = (i) => (i < 0 ? at(-i) : i >= line.length ? at(2 * line.length - 2 - i) : line[i]);
    const product = (i, k) => times(k ? at(i - k) + at(i + k) : at(i), 4096, tapAt(i, k) || 0, 1);
    return line.map((_, i) => sum(range(5).map((k) => product(i, k))));
  };
  const analyse = (line) => filter(line, (i, k) => (i % 2 ? HIGH : LOW)[k]);
  const synthesise = (line) => filter(line, (i, k) => (-1) ** k * ((i + k) % 2 ? LOW : HIGH)[k]);
  function level(rows, depth) {
    if (depth === 0) return rows;
    const bands = transpose(transpose(rows.map(analyse)).map(analyse));
    const low = level(
      grid(rows[0].length / 2, rows.length / 2, (x, y) => bands[2 * y][2 * x]),
      depth - 1,
    );
    low.forEach((row, y) => row.forEach((value, x) => (bands[2 * y][2 * x] = value)));
    return transpose(transpose(bands).map(synthesise)).map(synthesise);
  }
  const rows = level(
    grid(padded(width), padded(height), (x, y) => luma(x, y) - 128),
    3,
  );
  return [(x, y) => 128 + rows[y][x]];
}

const YUV = [
  [0.299, 0.587, 0.114],
  [-0.299 / 1.772, -0.587 / 1.772, 0.886 / 1.772],
  [0.701 / 1.402, -0.587 / 1.402, -0.114 / 1.402],
];

const around = (picture, x, y, weights, term) =>
  sum(weights.flatMap((row, j) => row.map((weight, i) => term(picture(x + i - 1, y + j - 1), weight))));
const SOBEL = [[-1, 0, 1], [-2, 0, 2], [-1, 0, 1]]; // prettier-ignore
const SMOOTH = [[1, 1, 1], [1, 24, 1], [1, 1, 1]]; // prettier-ignore

export const IMAGE_MODELS = {
  dct,
  dwt,
  'rgb-yuv': (planes, _, __, times) =>
    YUV.map((row) => (x, y) => sum(row.map((weight, index) => times(planes[index](x, y), 256, weight, 1)))),
  edge: ([luma], _, __, times) => [
    (x, y) => {
      const gradients = [SOBEL, transpose(SOBEL)].map(
        (mask) => around(luma, x, y, mask, (pixel, weight) => pixel * weight) / 4,
      );
      return Math.sqrt(sum(gradients.map((gradient) => times(gradient, 256, gradient, 256))));
    },
  ],
  smooth: ([luma], _, __, times) => [
    (x, y) => around(luma, x, y, SMOOTH, (pixel, weight) => times(pixel, 256, weight / 32, 1)),
  ],
};

export function firModel(samples, taps, tapRange, times, interpolation = 1) {
  const stuffed = samples.flatMap((sample) => range(interpolation).map((phase) => (phase ? 0 : sample)));
  return stuffed.map((_, n) => sum(taps.map((tap, k) => times(stuffed[n - k] ?? 0, 1, tap, tapRange))));
}

export function lmsModel(samples, times) {
  let [first, second] = [0, 0];
  return samples.map((now, n) => {
    if (n % 512 === 0) [first, second] = [0, 0];
    const before = samples[n - 1] ?? 0;
    const output = times(now, 1, first, 1) + times(before, 1, second, 1);
    const error = (46 * now + 16 * before) / 128 - output;
    first += times(now, 1, error, 1) / 4;
    second += times(before, 1, error, 1) / 4;
    return output;
  });
}

/** One frame, by recursion, as [real, imaginary] pairs. */
export function fftModel(frame, times) {
  if (frame.length === 1) return [[frame[0], 0]];
  const [even, odd] = [0, 1].map((parity) =>
    fftModel(
      frame.filter((_, at) => at % 2 === parity),
      times,
    ),
  );
  const turned = odd.map(([re, im], k) => {
    if (k === 0) return [re, im];
    if (4 * k === frame.length) return [im, -re];
    const [c, s] = [Math.cos, Math.sin].map((part) => part((2 * Math.PI * k) / frame.length));
    return [times(re, 1, c, 1) + times(im, 1, s, 1), times(im, 1, c, 1) - times(re, 1, s, 1)];
  });
  return [1, -1].flatMap((sign) => even.map((pair, k) => pair.map((part, at) => (part + sign * turned[k][at]) / 2)));
}
