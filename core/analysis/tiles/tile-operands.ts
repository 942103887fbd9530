import { range } from '../../numbers.ts';
import { wordChance } from '../bit-chances.ts';
import { LANES } from '../slicing/transpose.ts';
import { WEIGHT_SCALE } from '../tally.ts';
import type { Code } from '../wasm/encoding.ts';
import { i32 } from '../wasm/instructions.ts';
import type { Program } from '../wasm/program.ts';
import type { Routine } from '../wasm/routine.ts';
import { type InputBit, TILE_WORDS, type TilePlan } from './tile-plan.ts';

/*
 * Within a word, operand x counts up along the lanes and operand y is fixed. A tile is every pair of some blocks of x and
 * some values of y, and these are their records' offsets in bytes. A share is a weight over the operand's magnitude, and zero
 * for zero. Rough shares are single-precision, and the rest double.
 */
export const X_BLOCK = {
  first: 0,
  roughShares: 64,
  weights: 64 + 4 * LANES,
  shares: 64 + 12 * LANES,
  bytes: 64 + 20 * LANES,
};
export const Y_VALUE = { value: 0, roughShare: 4, weight: 8, share: 16, bytes: 24 };

export interface OperandLayout {
  blocks: number;
  values: number;
  /** For each word, the offsets of its two records. */
  words: number;
}

export interface OperandShape {
  /** Of x, then y. */
  widths: number[];
  signed: boolean;
  probabilities?: (readonly number[])[];
}

/** Sums that do not depend on the circuit: Σ weight, Σ weight·value², Σ weight·[value ≠ 0]. */
export interface OperandSums {
  weight: number;
  signal: number;
  nonZero: number;
}

const innerBitsOf = (plan: TilePlan, operand: number): InputBit[] =>
  plan.inner.filter((bit) => bit.operand === operand);

export function reserveOperands(program: Program, plan: TilePlan): OperandLayout {
  const valueCount = 2 ** innerBitsOf(plan, 1).length;
  const blocks = program.reserve((TILE_WORDS / valueCount) * X_BLOCK.bytes);
  const values = program.reserve(valueCount * Y_VALUE.bytes);
  const records = range(TILE_WORDS).flatMap((word) => [
    blocks + Math.floor(word / valueCount) * X_BLOCK.bytes,
    values + (word % valueCount) * Y_VALUE.bytes,
  ]);
  return { blocks, values, words: program.table(records) };
}

/** Emits the look-up of a word's two records, and gives their offsets. */
export function recordsOf(routine: Routine, layout: OperandLayout, word: Code): { block: Code; value: Code } {
  const base = routine.keep(i32.times(word, 8), 'i32');
  const [block, value] = [0, 4].map((at) => routine.keep(i32.load({ base, offset: layout.words + at }), 'i32'));
  return { block, value };
}

/** Keeps the operands' records in the kernel's memory in step with the tile. */
export class TileOperands {
  private readonly integers: Int32Array;
  private readonly singles: Float32Array;
  private readonly doubles: Float64Array;
  private readonly chances: ((value: number) => number)[] | undefined;
  /** What the inner bits add to x in each block, and to y in each value. */
  private readonly innerParts: Int32Array[];
  /** The outer bits' part of x and of y in the records as they stand, with their sums. */
  private readonly filled: ({ outerPart: number; sums: OperandSums } | undefined)[] = [];

  constructor(
    memory: ArrayBuffer,
    private readonly layout: OperandLayout,
    private readonly plan: TilePlan,
    private readonly shape: OperandShape,
  ) {
    this.integers = new Int32Array(memory);
    this.singles = new Float32Array(memory);
    this.doubles = new Float64Array(memory);
    this.chances = shape.probabilities?.map(wordChance);
    this.innerParts = [0, 1].map((operand) => {
      const bits = innerBitsOf(plan, operand);
      return Int32Array.from(range(2 ** bits.length), (pattern) => this.partOf(operand, bits, pattern));
    });
  }

  select(tile: number): OperandSums {
    const [x, y] = [this.refresh(0, tile), this.refresh(1, tile)];
    return { weight: x.weight * y.weight, signal: x.signal * y.signal, nonZero: x.nonZero * y.nonZero };
  }

  /** The operands of a word of the selected tile. A pair's weight is its lane's times the word's. */
  wordAt(word: number): { firstX: number; y: number; laneWeights: Float64Array; weight: number } {
    const { integers, layout } = this;
    const block = integers[(layout.words >> 2) + 2 * word];
    const value = integers[(layout.words >> 2) + 2 * word + 1];
    return {
      firstX: integers[(block + X_BLOCK.first) >> 2],
      y: integers[(value + Y_VALUE.value) >> 2],
      laneWeights: new Float64Array(integers.buffer, block + X_BLOCK.weights, LANES),
      weight: this.doubles[(value + Y_VALUE.weight) >> 3],
    };
  }

  private refresh(operand: number, tile: number): OperandSums {
    const outerPart = this.partOf(operand, this.plan.outer, tile);
    const known = this.filled[operand];
    if (known?.outerPart === outerPart) return known.sums;
    const sums = operand === 0 ? this.fillBlocks(outerPart) : this.fillValues(outerPart);
    this.filled[operand] = { outerPart, sums };
    return sums;
  }

  private fillBlocks(outerPart: number): OperandSums {
    const { integers, singles, doubles, chances } = this;
    const parts = this.innerParts[0];
    let [total, signal, nonZero] = [0, 0, 0];
    for (let block = 0, at = this.layout.blocks; block < parts.length; block++, at += X_BLOCK.bytes) {
      integers[(at + X_BLOCK.first) >> 2] = outerPart + parts[block];
      for (let lane = 0; lane < LANES; lane++) {
        const x = outerPart + parts[block] + lane;
        const weight = chances ? chances[0](x) : 1;
        const share = x === 0 ? 0 : weight / Math.abs(x);
        singles[((at + X_BLOCK.roughShares) >> 2) + lane] = share;
        doubles[((at + X_BLOCK.weights) >> 3) + lane] = weight;
        doubles[((at + X_BLOCK.shares) >> 3) + lane] = share;
        total += weight;
        signal += weight * x * x;
        if (x !== 0) nonZero += weight;
      }
    }
    return { weight: total, signal, nonZero };
  }

  private fillValues(outerPart: number): OperandSums {
    const { integers, singles, doubles, chances } = this;
    const parts = this.innerParts[1];
    let [total, signal, nonZero] = [0, 0, 0];
    for (let index = 0, at = this.layout.values; index < parts.length; index++, at += Y_VALUE.bytes) {
      const y = outerPart + parts[index];
      const weight = chances ? WEIGHT_SCALE * chances[1](y) : 1;
      const share = y === 0 ? 0 : weight / Math.abs(y);
      integers[(at + Y_VALUE.value) >> 2] = y;
      singles[(at + Y_VALUE.roughShare) >> 2] = share;
      doubles[(at + Y_VALUE.weight) >> 3] = weight;
      doubles[(at + Y_VALUE.share) >> 3] = share;
      total += weight;
      signal += weight * y * y;
      if (y !== 0) nonZero += weight;
    }
    return { weight: total, signal, nonZero };
  }

  /** What those of `bits` that are set in `pattern` add to one operand. */
  private partOf(operand: number, bits: readonly InputBit[], pattern: number): number {
    let part = 0;
    for (let index = 0; index < bits.length; index++) {
      if (bits[index].operand === operand) part |= ((pattern >> index) & 1) << bits[index].bit;
    }
    const spare = this.shape.signed ? 32 - this.shape.widths[operand] : 0;
    return (part << spare) >> spare;
  }
}
