import { range } from '../numbers.ts';
import type { Image } from './image.ts';
import type { Tile } from './workload.ts';

/** Tiles bound the memory that a run takes, whatever the picture's size. */
const TILE = 256;
const MAX_SHOWN = 1024;

export interface Region {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** A tile, and the part of the picture that it covers: less than the tile where that was padded. */
export type PlacedTile = Tile & { region: Region };

export function tilesOf({ width, height, planes }: Image): PlacedTile[] {
  const starts = (side: number): number[] => range(Math.ceil(side / TILE)).map((index) => index * TILE);
  return starts(height).flatMap((top) =>
    starts(width).map((left) => {
      const region = { left, top, width: Math.min(TILE, width - left), height: Math.min(TILE, height - top) };
      const [columns, rows] = [region.width, region.height].map((side) => Math.ceil(side / 8) * 8);
      function plane(index: number, right = 0, down = 0): Float64Array {
        const [source, values] = [planes[index % planes.length], new Float64Array(columns * rows)];
        for (let y = 0, at = 0; y < rows; y++) {
          const row = width * Math.min(height - 1, Math.max(0, top + y + down));
          for (let x = 0; x < columns; x++)
            values[at++] = source[row + Math.min(width - 1, Math.max(0, left + x + right))];
        }
        return values;
      }
      return { region, width: columns, height: rows, plane };
    }),
  );
}

/** The centre of both outputs, pixel for pixel: scaling a large picture down would hide its errors. */
export interface ImageOutputs {
  region: Region;
  reference: Float64Array[];
  result: Float64Array[];
}

/** The PSNR of unrounded outputs, for a peak of 255. It is infinite when they are equal. */
export function compareImages(
  image: Image,
  outputsOf: (tile: PlacedTile, index: number) => Pick<ImageOutputs, 'reference' | 'result'>,
  onProgress: (fraction: number) => void,
): { decibels: number; outputs: ImageOutputs } {
  const [width, height] = [image.width, image.height].map((side) => Math.min(side, MAX_SHOWN));
  const shown = { left: (image.width - width) >> 1, top: (image.height - height) >> 1, width, height };
  const outputs: ImageOutputs = { region: shown, reference: [], result: [] };
  let [squares, count] = [0, 0];
  tilesOf(image).forEach((tile, index, tiles) => {
    const { reference, result } = outputsOf(tile, index);
    reference.forEach((exact, plane) => {
      squares += squaredError(tile, exact, result[plane]);
      count += tile.region.width * tile.region.height;
      paste(tile, exact, shown, (outputs.reference[plane] ??= new Float64Array(width * height)));
      paste(tile, result[plane], shown, (outputs.result[plane] ??= new Float64Array(width * height)));
    });
    onProgress((index + 1) / tiles.length);
  });
  return { decibels: 10 * Math.log10((255 ** 2 * count) / squares), outputs };
}

function squaredError({ region, width }: PlacedTile, exact: Float64Array, result: Float64Array): number {
  let squares = 0;
  for (let row = 0; row < region.height * width; row += width) {
    for (let at = row; at < row + region.width; at++) squares += (exact[at] - result[at]) ** 2;
  }
  return squares;
}

function paste({ region, width }: PlacedTile, values: Float64Array, shown: Region, into: Float64Array): void {
  const left = Math.max(region.left, shown.left);
  const length = Math.min(region.left + region.width, shown.left + shown.width) - left;
  const bottom = Math.min(region.top + region.height, shown.top + shown.height);
  for (let y = Math.max(region.top, shown.top); length > 0 && y < bottom; y++) {
    const from = (y - region.top) * width + left - region.left;
    into.set(values.subarray(from, from + length), (y - shown.top) * shown.width + left - shown.left);
  }
}
