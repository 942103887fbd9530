import { range } from '../../numbers.ts';
import type { Code } from '../wasm/encoding.ts';
import { i32x4, v128, VECTOR_BYTES } from '../wasm/instructions.ts';
import type { Program } from '../wasm/program.ts';
import type { Routine } from '../wasm/routine.ts';

/*
 * The gates work on planes: a vector that holds one bit of each of 128 values, value 16r + y in bit r of byte y.
 * Arithmetic works on vectors of four 32-bit values. Between them lie rows: row r holds one byte of values 16r to 16r + 15.
 */
export const LANE_BITS = 7;
export const LANES = 2 ** LANE_BITS;
export const ROWS = 8;

const SWAP_MASKS = [0x55555555, 0x33333333, 0x0f0f0f0f];

/** Turns eight planes into eight rows, or back. */
export type BitTransposer = (routine: Routine, vectors: readonly Code[]) => Code[];

export function bitTransposer(program: Program): BitTransposer {
  const masks = SWAP_MASKS.map((mask) => program.constant(mask));
  return (routine, vectors) => {
    const rows = vectors.map((value) => routine.keep(value));
    for (const stage of range(SWAP_MASKS.length)) {
      const distance = 1 << stage;
      const mask = routine.keep(v128.load({ offset: masks[stage] }));
      for (const low of range(ROWS).filter((row) => !(row & distance))) {
        const [x, y] = [rows[low], rows[low + distance]];
        const differing = routine.keep(v128.and(v128.xor(i32x4.shiftRight(x, distance), y), mask));
        rows[low] = routine.keep(v128.xor(x, i32x4.shiftLeft(differing, distance)));
        rows[low + distance] = routine.keep(v128.xor(y, differing));
      }
    }
    return rows;
  };
}

/** Alternates `size` bytes of `x` with `size` bytes of `y`, into two vectors. */
function interleave(routine: Routine, x: Code, y: Code, size: number): Code[] {
  return [0, VECTOR_BYTES / 2].map((start) => {
    const bytes = range(VECTOR_BYTES).map((byte) => {
      const element = Math.floor(byte / size);
      return (element & 1) * VECTOR_BYTES + start + (element >> 1) * size + (byte % size);
    });
    return routine.keep(v128.shuffle(x, y, bytes));
  });
}

/** Sixteen values from the rows of their four bytes. A missing row is zero. */
export function rowsToValues(routine: Routine, rows: readonly (Code | undefined)[], zero: Code): Code[] {
  const [low, high] = [0, 2].map((byte) =>
    rows[byte] || rows[byte + 1] ? interleave(routine, rows[byte] ?? zero, rows[byte + 1] ?? zero, 1) : [zero, zero],
  );
  return [0, 1].flatMap((half) => interleave(routine, low[half], high[half], 2));
}

/** The inverse of `rowsToValues`. Each perfect shuffle rotates a byte's six-bit position by one place. */
export function valuesToRows(routine: Routine, values: readonly Code[]): Code[] {
  let vectors = values.map((value) => routine.keep(value));
  for (let round = 0; round < 4; round++) {
    vectors = [0, 1].flatMap((index) => interleave(routine, vectors[index], vectors[index + 2], 1));
  }
  return vectors;
}
