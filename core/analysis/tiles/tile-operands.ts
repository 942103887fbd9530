import { range, sum } from '../../numbers.ts';
import { wordChance } from '../bit-chances.ts';
import { LANES } from '../slicing/transpose.ts';
import { WEIGHT_SCALE } from '../tally.ts';
import type { InputBit, TilePlan } from './tile-plan.ts';

/* Within a word, operand x counts up along the lanes and operand y is fixed. These are offsets in bytes. */

/** What the counting routines know of each word. A share is a weight over the operand's magnitude, and zero for zero. */
export const WORD = { firstX: 0, y: 4, block: 8, roughShare: 12, weight: 16, share: 24, bytes: 32 };
/** What they know of each block of 128 values of x. Rough shares are single-precision, and the rest double. */
export const BLOCK = { roughShares: 0, weights: 4 * LANES, shares: 12 * LANES, bytes: 20 * LANES };

export interface OperandLayout {
  words: number;
  blocks: number;
}

export interface OperandShape {
  /** Of x, then y. */
  widths: number[];
  signed: boolean;
  probabilities?: (readonly number[])[];
}

/** Sums over some operands that do not depend on the circuit: Σ weight, Σ weight·value², Σ weight·[value ≠ 0]. */
export interface OperandSums {
  weight: number;
  signal: number;
  nonZero: number;
}

/** Keeps the operands' values and weights in the kernel's memory in step with the tile. */
export class TileOperands {
  private readonly integers: Int32Array;
  private readonly singles: Float32Array;
  private readonly doubles: Float64Array;
  private readonly chances: ((value: number) => number)[] | undefined;
  /** The inner bits' part of x for each block, and of y for each word of a block. */
  private readonly innerValues: number[][];
  private outerX = NaN;
  private sumsOfX: OperandSums = { weight: 0, signal: 0, nonZero: 0 };

  constructor(
    memory: ArrayBuffer,
    private readonly layout: OperandLayout,
    private readonly plan: TilePlan,
    private readonly shape: OperandShape,
  ) {
    [this.integers, this.singles, this.doubles] = [
      new Int32Array(memory),
      new Float32Array(memory),
      new Float64Array(memory),
    ];
    this.chances = shape.probabilities?.map(wordChance);
    this.innerValues = [0, 1].map((operand) => {
      const bits = plan.inner.filter((bit) => bit.operand === operand);
      return range(2 ** bits.length).map((pattern) => this.valueOf(operand, bits, pattern));
    });
  }

  select(tile: number): OperandSums {
    const { integers, singles, doubles, layout } = this;
    const [blockValues, yValues] = this.innerValues;
    const outerX = this.valueOf(0, this.plan.outer, tile);
    const outerY = this.valueOf(1, this.plan.outer, tile);
    if (outerX !== this.outerX) this.fillBlocks(outerX);
    let [total, signal, nonZero] = [0, 0, 0];
    for (let index = 0; index < yValues.length; index++) {
      const y = outerY + yValues[index];
      const weight = this.chances ? WEIGHT_SCALE * this.chances[1](y) : 1;
      const share = y === 0 ? 0 : weight / Math.abs(y);
      total += weight;
      signal += weight * y * y;
      if (y !== 0) nonZero += weight;
      for (let block = 0; block < blockValues.length; block++) {
        const at = layout.words + (block * yValues.length + index) * WORD.bytes;
        integers[(at + WORD.firstX) >> 2] = outerX + blockValues[block];
        integers[(at + WORD.y) >> 2] = y;
        integers[(at + WORD.block) >> 2] = layout.blocks + block * BLOCK.bytes;
        singles[(at + WORD.roughShare) >> 2] = share;
        doubles[(at + WORD.weight) >> 3] = weight;
        doubles[(at + WORD.share) >> 3] = share;
      }
    }
    const x = this.sumsOfX;
    return { weight: x.weight * total, signal: x.signal * signal, nonZero: x.nonZero * nonZero };
  }

  /** The operands of a word of the selected tile. */
  wordAt(word: number): { firstX: number; y: number; weightOf: (lane: number) => number } {
    const { integers, doubles } = this;
    const at = this.layout.words + word * WORD.bytes;
    const weights = (integers[(at + WORD.block) >> 2] + BLOCK.weights) >> 3;
    const weight = doubles[(at + WORD.weight) >> 3];
    const [firstX, y] = [integers[(at + WORD.firstX) >> 2], integers[(at + WORD.y) >> 2]];
    return { firstX, y, weightOf: (lane) => weight * doubles[weights + lane] };
  }

  private fillBlocks(outerX: number): void {
    let [total, signal, nonZero] = [0, 0, 0];
    this.innerValues[0].forEach((innerX, block) => {
      const at = this.layout.blocks + block * BLOCK.bytes;
      for (let lane = 0; lane < LANES; lane++) {
        const x = outerX + innerX + lane;
        const weight = this.chances ? this.chances[0](x) : 1;
        const share = x === 0 ? 0 : weight / Math.abs(x);
        total += weight;
        signal += weight * x * x;
        if (x !== 0) nonZero += weight;
        this.singles[((at + BLOCK.roughShares) >> 2) + lane] = share;
        this.doubles[((at + BLOCK.weights) >> 3) + lane] = weight;
        this.doubles[((at + BLOCK.shares) >> 3) + lane] = share;
      }
    });
    this.outerX = outerX;
    this.sumsOfX = { weight: total, signal, nonZero };
  }

  /** What the bits that are set in `pattern` add to one operand. */
  private valueOf(operand: number, bits: readonly InputBit[], pattern: number): number {
    const top = this.shape.signed ? this.shape.widths[operand] - 1 : -1;
    return sum(
      bits.map(({ operand: owner, bit }, index) =>
        owner === operand && (pattern >> index) & 1 ? (bit === top ? -1 : 1) << bit : 0,
      ),
    );
  }
}
