import { range } from '../../numbers.ts';
import { loadLiteral } from '../slicing/gate-code.ts';
import { FALSE, type Literal, nodeOf } from '../slicing/gate-graph.ts';
import { bitTransposer, ROWS } from '../slicing/transpose.ts';
import { i32, v128, VECTOR_BYTES } from '../wasm/instructions.ts';
import type { Program } from '../wasm/program.ts';
import { SPAN_WORDS } from './tile-plan.ts';
import { EVERY_BIT, type TileTables } from './tile-tables.ts';

/** A span's outputs, by word, then row, then each of `bytes`. */
export interface OutputRows {
  offset: number;
  /** Which of the 32-bit output's four bytes are kept. The others are always zero. */
  bytes: number[];
  /** Routines (first word) that fill the rows from the gates' tables. */
  spanLoops: number[];
}

export function compileOutputRows(program: Program, tables: TileTables, outputs: Literal[]): OutputRows {
  const planesOf = (byte: number): Literal[] => outputs.slice(byte * ROWS, (byte + 1) * ROWS);
  const bytes = range(4).filter((byte) => planesOf(byte).some((literal) => literal !== FALSE));
  const rowBytes = bytes.length * VECTOR_BYTES;
  const offset = program.reserve(SPAN_WORDS * ROWS * rowBytes);
  const transpose = bitTransposer(program);
  const spanLoops = bytes.map((byte, place) =>
    tables.loopOver(EVERY_BIT, planesOf(byte).map(nodeOf), (routine, addressOf, word) => {
      const base = routine.keep(i32.times(word, ROWS * rowBytes), 'i32');
      const planes = planesOf(byte).map((literal) => loadLiteral(literal, addressOf));
      transpose(routine, planes).forEach((value, row) => {
        routine.emit(v128.store({ base, offset: offset + row * rowBytes + place * VECTOR_BYTES }, value));
      });
    }),
  );
  return { offset, bytes, spanLoops };
}

/** Reads one approximate product, by its word's place in the span. */
export function outputReader(
  memory: ArrayBuffer,
  { offset, bytes }: OutputRows,
  signed: boolean,
): (word: number, lane: number) => number {
  const rows = new Uint8Array(memory, offset);
  return (word, lane) => {
    const at = (word * ROWS + Math.floor(lane / VECTOR_BYTES)) * bytes.length * VECTOR_BYTES + (lane % VECTOR_BYTES);
    const value = bytes.reduce((value, byte, place) => value | (rows[at + place * VECTOR_BYTES] << (8 * byte)), 0);
    return signed ? value : value >>> 0;
  };
}
