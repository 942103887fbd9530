import { range } from '../../numbers.ts';
import { HALF_BINS } from '../histogram.ts';
import { LANES } from '../slicing/transpose.ts';
import type { Code } from '../wasm/encoding.ts';
import { i16x8, i32, v128 } from '../wasm/instructions.ts';
import type { Program } from '../wasm/program.ts';
import { Routine } from '../wasm/routine.ts';
import { SPAN_WORDS } from './tile-gates.ts';

/*
 * Vectors cannot add to a histogram, so it is the one thing done pair by pair. To halve that work, a 16-bit code holds the
 * bins of two lanes that lie eight apart, as the offset of their cell in a square table of counts.
 */
const BINS = 2 * HALF_BINS;
const [LOW_SHIFT, HIGH_SHIFT] = [2, 2 + Math.log2(BINS)];
const CODE_OF_ZEROS = (HALF_BINS << HIGH_SHIFT) | (HALF_BINS << LOW_SHIFT);
export const CODES_BYTES = SPAN_WORDS * LANES;
export const CELLS = BINS * BINS;
const CODES_PER_ITERATION = 32;

/** Makes a row's codes from its four vectors of bin numbers, which count from the bin of zero. */
export function binCoder(program: Program): (bins: readonly Code[]) => Code {
  const origin = program.constant(CODE_OF_ZEROS * 0x10001);
  return (bins) => {
    const low = i16x8.shiftLeft(i16x8.narrow(bins[0], bins[1]), LOW_SHIFT);
    const high = i16x8.shiftLeft(i16x8.narrow(bins[2], bins[3]), HIGH_SHIFT);
    return i16x8.add(i16x8.add(low, high), v128.load({ offset: origin }));
  };
}

/** Routine (): adds a span's codes to the table of counts. */
export function compileCodeCount(program: Program, codes: number, cells: number): number {
  const routine = new Routine();
  routine.repeat(CODES_BYTES / 2 / CODES_PER_ITERATION, 2 * CODES_PER_ITERATION, (base) => {
    for (const index of range(CODES_PER_ITERATION)) {
      const cell = { base: routine.keep(i32.loadUint16({ base, offset: codes + 2 * index }), 'i32'), offset: cells };
      routine.emit(i32.store(cell, i32.add(i32.load(cell), i32.constant(1))));
    }
  });
  return program.add(routine);
}

/** Moves the table's counts into a histogram's bins. */
export function drainCells(cells: Int32Array, bins: Float64Array): void {
  for (let cell = 0; cell < CELLS; cell++) {
    if (cells[cell] === 0) continue;
    bins[cell % BINS] += cells[cell];
    bins[Math.floor(cell / BINS)] += cells[cell];
  }
  cells.fill(0);
}

/** Adds one word's codes to a histogram's bins, each lane by its weight. */
export function addWeightedCodes(
  codes: Uint16Array,
  word: number,
  weightOf: (lane: number) => number,
  bins: Float64Array,
): void {
  for (let index = 0; index < LANES / 2; index++) {
    const code = codes[(word * LANES) / 2 + index];
    const lane = 2 * index - (index % 8);
    bins[(code >> LOW_SHIFT) % BINS] += weightOf(lane);
    bins[code >> HIGH_SHIFT] += weightOf(lane + 8);
  }
}
