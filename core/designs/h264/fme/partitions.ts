import { range } from '../../../numbers.ts';

/** Position and size are in cells of 4×4 pixels. */
export interface Partition {
  x: number;
  y: number;
  width: number;
  height: number;
  /** 0 to 2 divide the macroblock (16×16, 16×8, 8×16), and 4 to 7 a quadrant (8×8, 8×4, 4×8, 4×4). */
  mode: number;
  /** The 8×8 quadrant that it divides; 0 for the macroblock's modes. */
  quadrant: number;
  /** Its place among the `count` partitions of its mode. */
  index: number;
  count: number;
}

export const QUADRANT_MODES = 4;

/** The low two bits of a mode halve the height and the width. */
function divide(mode: number, quadrant: number): Partition[] {
  const side = mode < QUADRANT_MODES ? 4 : 2;
  const [across, down] = [mode & 2 ? 2 : 1, mode & 1 ? 2 : 1];
  const [width, height, count] = [side / across, side / down, across * down];
  return range(count).map((index) => {
    const x = 2 * (quadrant % 2) + width * (index % across);
    const y = 2 * (quadrant >> 1) + height * Math.floor(index / across);
    return { x, y, width, height, mode, quadrant, index, count };
  });
}

/** All 41, in the order in which the hardware takes them. */
export const PARTITIONS: readonly Partition[] = [
  ...range(3).flatMap((mode) => divide(mode, 0)),
  ...range(4).flatMap((quadrant) => range(4).flatMap((mode) => divide(QUADRANT_MODES + mode, quadrant))),
];

export function describePartition({ x, y, width, height }: Partition): string {
  return `${4 * width}x${4 * height} at (${4 * x}, ${4 * y})`;
}
