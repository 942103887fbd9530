import { range } from '../../numbers.ts';
import { type Point, upperHull } from './hull.ts';
import { type Affine, bitWeight, type Choice } from './model.ts';
import { addMovedMoments, type Moments, momentsAtOrigin, shearMoments } from './moments.ts';
import type { Schedule, Step } from './schedule.ts';

/**
 * The operand prefixes that later rows cannot tell apart, as points: x is the value of the bits of `a` below the
 * window, and y the loss so far.
 */
interface State {
  carry: number;
  window: number;
  residue: number;
  flags: number;
  moments: Moments;
  /** The points that can lead to the largest loss. */
  high: Point[];
  /** The points that can lead to the smallest loss, negated. */
  low: Point[];
}

export interface Extreme {
  loss: bigint;
  a: bigint;
  /** As an unsigned bit pattern. */
  b: bigint;
}

/** The operand pairs whose sum, before the constant, has one value below the cut. The loss is a·b minus that sum. */
export interface ResidueClass {
  residue: bigint;
  /** Absent if not asked for. All classes count in the same unit. */
  moments?: Pick<Moments, 'count' | 'y' | 'yy'>;
  /** Absent if not asked for. */
  extremes?: { min: Extreme; max: Extreme };
}

interface Wanted {
  moments: boolean;
  extremes: boolean;
}

export function sweep(schedule: Schedule, wanted: Wanted, onProgress?: (fraction: number) => void): ResidueClass[] {
  const origin = wanted.extremes ? [{ x: 0n, y: 0n, b: 0n }] : [];
  let states: State[] = [
    { carry: 0, window: 0, residue: 0, flags: 0, moments: momentsAtOrigin(1n), high: origin, low: origin },
  ];
  schedule.steps.forEach((step, index) => {
    states = advance(schedule, step, states, wanted);
    onProgress?.((index + 1) / schedule.steps.length);
  });
  return states.map(({ residue, moments, high: [high], low: [low] }) => ({
    residue: BigInt(residue) << BigInt(schedule.residueColumn),
    moments: wanted.moments ? moments : undefined,
    extremes: wanted.extremes
      ? { max: { loss: high.y, a: high.x, b: high.b }, min: { loss: -low.y, a: -low.x, b: low.b } }
      : undefined,
  }));
}

function advance(schedule: Schedule, step: Step, states: State[], wanted: Wanted): State[] {
  const { model, residueColumn } = schedule;
  const { before, after } = step;
  const heldBits = before.end - before.start;
  const freshValues = 2 ** (after.end - before.end);
  const foldedBits = after.start - before.start;
  const residueBits = model.cut - residueColumn;
  const [windowCount, residueCount] = [2 ** (after.end - after.start), 2 ** residueBits];
  const residueOf = (value: bigint): number => Number(BigInt.asUintN(residueBits, value >> BigInt(residueColumn)));

  const bitWeights = range(after.start).map((bit) => bitWeight(model, bit));
  const folded = tabulate({ constant: 0n, weights: bitWeights }, before.start, after.start);
  const tables = step.choices.map((choice) => ({
    choice,
    loss: tabulate(choice.loss, before.start, after.end),
    residue: tabulate(choice.added, before.start, after.end).map(residueOf),
    flags: tabulateFlags(choice, before.start, after.end),
  }));
  const closing = step.closing.map((flag) => {
    return { mask: 1 << flag, weight: model.flagWeights[flag], residue: residueOf(model.flagWeights[flag]) };
  });

  const next = new Map<number, State>();
  for (const state of states) {
    for (const table of tables) {
      const { carryIn: carry, carryOut, multiple, field } = table.choice;
      if (carryOut !== state.carry) continue;
      const moments = wanted.moments ? shearMoments(state.moments, multiple) : undefined;
      const shear = ({ x, y, b }: Point): Point => ({ x, y: y + multiple * x, b: b + field });
      const high = multiple || field ? state.high.map(shear) : state.high;
      const low = multiple || field ? state.low.map(shear) : state.low;

      for (let fresh = 0; fresh < freshValues; fresh++) {
        const bits = state.window | (fresh << heldBits);
        const dx = folded[bits & (folded.length - 1)];
        let dy = table.loss[bits];
        let residue = state.residue + table.residue[bits];
        let flags = state.flags | table.flags[bits];
        for (const flag of closing) {
          if (!(flags & flag.mask)) {
            dy -= flag.weight;
            residue += flag.residue;
          }
          flags &= ~flag.mask;
        }
        residue &= residueCount - 1;

        const window = bits >> foldedBits;
        const key = ((flags * residueCount + residue) * windowCount + window) * 2 + carry;
        let target = next.get(key);
        if (!target) {
          target = { carry, window, residue, flags, moments: momentsAtOrigin(0n), high: [], low: [] };
          next.set(key, target);
        }
        if (moments) addMovedMoments(target.moments, moments, dx, dy);
        for (const { x, y, b } of high) target.high.push({ x: x + dx, y: y + dy, b });
        for (const { x, y, b } of low) target.low.push({ x: x - dx, y: y - dy, b });
      }
    }
  }

  return [...next.values()].filter((state) => {
    const slopes = step.slopes[state.carry];
    if (!slopes) return false;
    state.high = upperHull(state.high, slopes);
    state.low = upperHull(state.low, slopes);
    return true;
  });
}

/** The function's value for every pattern of the bits from `start` to `end`, with the other bits 0. */
function tabulate({ constant, weights }: Affine, start: number, end: number): bigint[] {
  const values = [constant];
  for (let bit = start; bit < end; bit++) {
    const weight = weights[bit] ?? 0n;
    for (let index = 0, count = values.length; index < count; index++) values.push(values[index] + weight);
  }
  return values;
}

function tabulateFlags({ flagInputs }: Choice, start: number, end: number): Int32Array {
  const masks = new Int32Array(2 ** (end - start));
  for (const { flag, bit, atZero } of flagInputs) {
    for (let bits = 0; bits < masks.length; bits++) {
      masks[bits] |= (atZero ^ (bit === undefined ? 0 : (bits >> (bit - start)) & 1)) << flag;
    }
  }
  return masks;
}
