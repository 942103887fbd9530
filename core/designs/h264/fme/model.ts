import { range, sum } from '../../../numbers.ts';
import { interpolate, type Picture } from './luma.ts';

export interface Vector {
  x: number;
  y: number;
}

/** An adjacent macroblock: absent, intra-coded, or the vectors along the shared edge, in quarter pixels. */
export type Neighbour = 'absent' | 'intra' | Vector[];

/** Positions count pixels from the macroblock's top left corner. */
export interface Macroblock {
  depth: number;
  current: Picture;
  reference: Picture;
  /** The integer search's vector for each of the 41 partitions, in whole pixels. */
  integerVectors: Vector[];
  neighbours: Record<'left' | 'top' | 'topRight' | 'topLeft', Neighbour>;
  lambda: number;
}

export interface Box extends Vector {
  width: number;
  height: number;
}

interface Match {
  box: Box;
  vector: Vector;
  cost: number;
}

export interface Decision {
  /** Every partition's best vector and cost, in the order searched. */
  partitions: Match[];
  /** 16×16, 16×8, 8×16 or 8×8. */
  mode: number;
  /** The best of 8×8, 8×4, 4×8 and 4×4 in each quadrant. */
  subModes: number[];
  /** Of the sixteen 4×4 cells, row by row. */
  vectors: Vector[];
  cost: number;
  /** 256 values, row by row. */
  residual: number[];
}

/** A tie goes to the earliest. */
const SEARCH_ORDER = [[0, 0], [-1, 0], [1, 0], [0, -1], [0, 1], [-1, -1], [1, -1], [-1, 1], [1, 1]]; // prettier-ignore

/** What the estimator must output, pixel by pixel and with none of the hardware's structure. */
export function estimateMotion(block: Macroblock): Decision {
  const luma = interpolate(block.reference, block.depth);
  const partitions: Match[] = [];

  function refine(box: Box, centre: Vector, step: number, predicted: Vector): Match {
    const matches = SEARCH_ORDER.map(([dx, dy]) => {
      const vector = { x: centre.x + step * dx, y: centre.y + step * dy };
      const bits = codeLength(vector.x - predicted.x) + codeLength(vector.y - predicted.y);
      return { box, vector, cost: sadOf(block.current, luma, box, vector) + block.lambda * bits };
    });
    return matches[indexOfLeast(matches.map(({ cost }) => cost))];
  }

  function searchMode(area: Box, mode: number, settled: Match[]): Match[] {
    const [width, height] = [mode < 2 ? area.width : area.width / 2, mode % 2 ? area.height / 2 : area.height];
    const known = [...settled];
    const matches: Match[] = [];
    for (let y = area.y; y < area.y + area.height; y += height) {
      for (let x = area.x; x < area.x + area.width; x += width) {
        const box = { x, y, width, height };
        const predicted = predictVector(block, box, known);
        const whole = block.integerVectors[partitions.length + matches.length];
        const half = refine(box, { x: 4 * whole.x, y: 4 * whole.y }, 2, predicted);
        // The pipeline starts on the next partition of a mode before this one's quarter-pixel vector exists.
        known.push(half);
        matches.push(refine(box, half.vector, 1, predicted));
      }
    }
    partitions.push(...matches);
    return matches;
  }

  const modes = range(3).map((mode) => searchMode({ x: 0, y: 0, width: 16, height: 16 }, mode, []));
  const split: Match[] = [];
  const subModes = range(4).map((quadrant) => {
    const area = { x: 8 * (quadrant % 2), y: 8 * (quadrant >> 1), width: 8, height: 8 };
    const choices = range(4).map((mode) => searchMode(area, mode, split));
    const best = indexOfLeast(choices.map(totalCost));
    split.push(...choices[best]);
    return best;
  });
  modes.push(split);
  const mode = indexOfLeast(modes.map(totalCost));
  const vectorAt = (x: number, y: number): Vector => modes[mode].find(({ box }) => holds(box, x, y))!.vector;
  const residualAt = (x: number, y: number): number =>
    block.current(x, y) - luma(4 * x + vectorAt(x, y).x, 4 * y + vectorAt(x, y).y);
  return {
    partitions,
    mode,
    subModes,
    vectors: range(16).map((cell) => vectorAt(4 * (cell % 4), 4 * (cell >> 2))),
    cost: totalCost(modes[mode]),
    residual: range(256).map((at) => residualAt(at % 16, at >> 4)),
  };
}

/** `luma` is the reference at quarter pixels. */
export function sadOf(current: Picture, luma: Picture, box: Box, vector: Vector): number {
  let total = 0;
  for (let y = box.y; y < box.y + box.height; y++) {
    for (let x = box.x; x < box.x + box.width; x++) {
      total += Math.abs(current(x, y) - luma(4 * x + vector.x, 4 * y + vector.y));
    }
  }
  return total;
}

/** The length of a signed Exp-Golomb code. */
function codeLength(value: number): number {
  const codeNumber = value > 0 ? 2 * value - 1 : -2 * value;
  return 2 * (codeNumber + 1).toString(2).length - 1;
}

/** The standard's vector prediction, for one reference picture. */
function predictVector({ neighbours }: Macroblock, box: Box, known: Match[]): Vector {
  function neighbourAt(x: number, y: number): Vector | 'absent' | 'intra' {
    if (x >= 0 && y >= 0) return known.find((match) => holds(match.box, x, y))?.vector ?? 'absent';
    const above = x < 0 ? neighbours.topLeft : x < 16 ? neighbours.top : neighbours.topRight;
    const neighbour = y >= 0 ? neighbours.left : above;
    return typeof neighbour === 'string' ? neighbour : neighbour[((y >= 0 ? y : x) >> 2) & (neighbour.length - 1)];
  }
  const { x, y, width, height } = box;
  const upRight = neighbourAt(x + width, y - 1);
  const [a, b, c] = [
    neighbourAt(x - 1, y),
    neighbourAt(x, y - 1),
    upRight === 'absent' ? neighbourAt(x - 1, y - 1) : upRight,
  ].map((found) => (typeof found === 'string' ? undefined : found));
  const directed = { '16x8': y === 0 ? b : a, '8x16': x === 0 ? a : c }[[width, height].join('x')];
  const moving = [a, b, c].filter((vector) => vector !== undefined);
  const median = (axis: keyof Vector): number => [a, b, c].map((v) => v?.[axis] ?? 0).sort((p, q) => p - q)[1];
  return directed ?? (moving.length === 1 ? moving[0] : { x: median('x'), y: median('y') });
}

function holds(box: Box, x: number, y: number): boolean {
  return x >= box.x && x < box.x + box.width && y >= box.y && y < box.y + box.height;
}

function totalCost(matches: Match[]): number {
  return sum(matches.map(({ cost }) => cost));
}

export function indexOfLeast(values: number[]): number {
  return values.indexOf(Math.min(...values));
}
