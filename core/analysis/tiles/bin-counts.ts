import { range } from '../../numbers.ts';
import { HALF_BINS } from '../histogram.ts';
import { ROWS } from '../slicing/transpose.ts';
import type { Code } from '../wasm/encoding.ts';
import { type Address, f64, i16x8, i32, v128, VECTOR_BYTES } from '../wasm/instructions.ts';
import type { Program } from '../wasm/program.ts';
import { Routine } from '../wasm/routine.ts';
import { type OperandLayout, recordsOf, X_BLOCK, Y_VALUE } from './tile-operands.ts';
import { SPAN_WORDS } from './tile-plan.ts';

/*
 * Vectors cannot add to a histogram, so the scalar units do it, beside the vector work and one word behind it. To halve
 * their work, a 16-bit code holds the bins of two lanes that lie eight apart, as the offset of their cell in a square table.
 */
const BINS = 2 * HALF_BINS;
const [LOW_SHIFT, HIGH_SHIFT] = [2, 2 + Math.log2(BINS)];
const ORIGIN = (HALF_BINS << HIGH_SHIFT) | (HALF_BINS << LOW_SHIFT);
const ROW_CODES = 8;
const ROW_LANES = 2 * ROW_CODES;
const WORD_CODES = ROWS * ROW_CODES;
const WORD_BYTES = 2 * WORD_CODES;

const lowBin = (code: number): number => ((code + ORIGIN) >> LOW_SHIFT) & (BINS - 1);
const highBin = (code: number): number => ((code + ORIGIN) >> HIGH_SHIFT) & (BINS - 1);

export interface BinLayout {
  /** A span's codes. A word of zeros lies before them. */
  codes: number;
  cells: number;
  /** A histogram of doubles for each lane of a row, so that an addition need not wait for the one before it. */
  weighted: number;
}

export function reserveBins(program: Program): BinLayout {
  return {
    codes: program.reserve((SPAN_WORDS + 1) * WORD_BYTES) + WORD_BYTES,
    cells: program.reserve(4 * BINS * BINS),
    weighted: program.reserve(8 * ROW_LANES * BINS),
  };
}

/** Stores a row's codes, from its four vectors of bin numbers, which count from the bin of zero. */
export function emitCodes(routine: Routine, { codes }: BinLayout, position: Code, bins: readonly Code[]): void {
  const low = i16x8.shiftLeft(i16x8.narrow(bins[0], bins[1]), LOW_SHIFT);
  const high = i16x8.shiftLeft(i16x8.narrow(bins[2], bins[3]), HIGH_SHIFT);
  routine.emit(v128.store({ base: position, offset: codes }, i16x8.add(low, high)));
}

function addToCell(routine: Routine, cell: Address, amount: number): void {
  routine.emit(i32.store(cell, i32.add(i32.load(cell), i32.constant(amount))));
}

function countRow(routine: Routine, cells: number, { base, offset }: Address): void {
  for (const index of range(ROW_CODES)) {
    addToCell(
      routine,
      { base: routine.keep(i32.loadUint16({ base, offset: offset + 2 * index }), 'i32'), offset: cells },
      1,
    );
  }
}

/** Counts the codes of the row that lies one word before `position`. */
export function emitLaggingCount(routine: Routine, { codes, cells }: BinLayout, position: Code): void {
  countRow(routine, cells, { base: position, offset: codes - WORD_BYTES });
}

/** Ends the lagging count: it has still to count the last word, and has counted the zeros before the first. */
export function emitLastCount(routine: Routine, { codes, cells }: BinLayout): void {
  const offset = codes + (SPAN_WORDS - 1) * WORD_BYTES;
  routine.repeat(ROWS, VECTOR_BYTES, (base) => countRow(routine, cells, { base, offset }));
  addToCell(routine, { offset: cells }, -WORD_CODES);
}

/** Routine (first word): adds the last span's codes to the weighted histograms. */
export function compileWeightedCount(
  program: Program,
  { codes, weighted }: BinLayout,
  operands: OperandLayout,
): number {
  const routine = new Routine(1);
  routine.repeat(SPAN_WORDS, 1, (word) => {
    const { block, value } = recordsOf(routine, operands, i32.add(routine.parameters[0], word));
    const wordWeight = routine.keep(f64.load({ base: value, offset: Y_VALUE.weight }), 'f64');
    routine.repeat(ROWS, VECTOR_BYTES, (firstLane) => {
      const position = routine.keep(i32.add(i32.times(word, WORD_BYTES), firstLane), 'i32');
      const laneWeights = routine.keep(i32.add(block, i32.times(firstLane, 8)), 'i32');
      for (const index of range(ROW_CODES)) {
        const stored = i32.loadUint16({ base: position, offset: codes + 2 * index });
        const code = routine.keep(i32.add(stored, i32.constant(ORIGIN)), 'i32');
        [LOW_SHIFT, HIGH_SHIFT].forEach((shift, half) => {
          const lane = half * ROW_CODES + index;
          const bin = i32.and(i32.shiftRight(code, i32.constant(shift)), i32.constant(BINS - 1));
          const cell = { base: routine.keep(i32.times(bin, 8 * ROW_LANES), 'i32'), offset: weighted + 8 * lane };
          const weight = f64.multiply(wordWeight, f64.load({ base: laneWeights, offset: X_BLOCK.weights + 8 * lane }));
          routine.emit(f64.store(cell, f64.add(f64.load(cell), weight)));
        });
      }
    });
  });
  return program.add(routine);
}

/** The counts since the last `drainInto`. */
export class BinCounts {
  private readonly codes: Uint16Array;
  private readonly cells: Int32Array;
  private readonly weighted: Float64Array;

  constructor(memory: ArrayBuffer, layout: BinLayout) {
    this.codes = new Uint16Array(memory, layout.codes, SPAN_WORDS * WORD_CODES);
    this.cells = new Int32Array(memory, layout.cells, BINS * BINS);
    this.weighted = new Float64Array(memory, layout.weighted, ROW_LANES * BINS);
  }

  /** Takes back the last span, whose errors did not fit the routine or the bins. */
  undoSpan(): void {
    for (const code of this.codes) this.cells[code >> LOW_SHIFT]--;
  }

  drainInto(bins: Float64Array): void {
    const { cells, weighted } = this;
    for (let cell = 0; cell < cells.length; cell++) {
      if (cells[cell] === 0) continue;
      bins[lowBin(cell << LOW_SHIFT)] += cells[cell];
      bins[highBin(cell << LOW_SHIFT)] += cells[cell];
    }
    for (let cell = 0; cell < weighted.length; cell++) bins[Math.floor(cell / ROW_LANES)] += weighted[cell];
    cells.fill(0);
    weighted.fill(0);
  }
}
