import { range } from '../../numbers.ts';
import { LANES, ROWS, rowsToValues } from '../slicing/transpose.ts';
import type { Code } from '../wasm/encoding.ts';
import { type Address, i32, i32x4, v128, VECTOR_BYTES } from '../wasm/instructions.ts';
import type { Program } from '../wasm/program.ts';
import type { Routine } from '../wasm/routine.ts';
import type { BinLayout } from './bin-counts.ts';
import type { OutputRows } from './output-rows.ts';
import { type OperandLayout, recordsOf, X_BLOCK, Y_VALUE } from './tile-operands.ts';
import { SPAN_WORDS } from './tile-plan.ts';

const PAIR_BYTES = 2 * VECTOR_BYTES;

/** What a counting routine is built from. */
export interface SpanContext {
  program: Program;
  rows: OutputRows;
  operands: OperandLayout;
  bins: BinLayout;
  signed: boolean;
  /** Where a routine leaves its sums, a vector each. */
  results: number;
}

/** A word is counted in two loops, because one that both finds the errors and sums them runs out of registers. */
interface Word {
  /** One of the fields of `Y_VALUE`. */
  field: (offset: number) => Address;
  /** The first loop: runs `body` for each 16 lanes. */
  eachRow: (body: (row: Row) => void) => void;
  /** The second: runs `body` for each two vectors that the first has handed on. */
  eachPair: (body: (pair: HandedOn[]) => void) => void;
}

interface Row {
  /** Four vectors of four products each, modulo 2^32. */
  exact: Code[];
  approximate: Code[];
  /** The number of the row's first lane within the span. */
  position: Code;
  handOn: (vector: number, value: Code) => void;
}

interface HandedOn {
  value: Code;
  /** The same lanes of one of the tables of `X_BLOCK`. */
  fromBlock: (table: number) => Code;
}

/** A running result, lane by lane, that starts at zero. */
interface Accumulator {
  value: Code;
  take(...terms: Code[]): void;
}

export function accumulator(routine: Routine, combine: (x: Code, y: Code) => Code): Accumulator {
  const total = routine.variable(v128.zero);
  return { value: total.value, take: (...terms) => total.assign(terms.reduce((x, y) => combine(x, y), total.value)) };
}

/** Emits a loop over the span that starts at the word given by the routine's parameter. A lane hands on `laneBytes`. */
export function eachWord(
  routine: Routine,
  { program, rows, operands }: SpanContext,
  laneBytes: number,
  body: (word: Word) => void,
): void {
  const [firstLanes, zero] = [program.table([0, 1, 2, 3]), program.constant(0)];
  const handed = program.reserve(LANES * laneBytes);
  routine.repeat(SPAN_WORDS, 1, (word) => {
    const { block, value } = recordsOf(routine, operands, i32.add(routine.parameters[0], word));
    const field = (offset: number): Address => ({ base: value, offset });
    const y = routine.keep(v128.loadSplat(field(Y_VALUE.value)));
    const x = i32x4.add(v128.loadSplat({ base: block, offset: X_BLOCK.first }), v128.load({ offset: firstLanes }));
    const product = routine.variable(i32x4.multiply(x, y));
    const step = routine.keep(i32x4.shiftLeft(y, 2));
    const wordStart = routine.keep(i32.times(word, ROWS * VECTOR_BYTES), 'i32');

    const eachRow: Word['eachRow'] = (rowBody) =>
      routine.repeat(ROWS, VECTOR_BYTES, (lane) => {
        const position = routine.keep(i32.add(wordStart, lane), 'i32');
        const base = routine.keep(i32.times(position, rows.bytes.length), 'i32');
        const bytes = range(4).map((byte) => {
          const place = rows.bytes.indexOf(byte);
          return place < 0 ? undefined : routine.keep(v128.load({ base, offset: rows.offset + place * VECTOR_BYTES }));
        });
        const approximate = rowsToValues(routine, bytes, routine.keep(v128.load({ offset: zero })));
        const exact = range(4).map(() => {
          const current = routine.keep(product.value);
          product.assign(i32x4.add(current, step));
          return current;
        });
        const slot = routine.keep(i32.times(lane, laneBytes), 'i32');
        const handOn: Row['handOn'] = (vector, value) =>
          routine.emit(v128.store({ base: slot, offset: handed + vector * VECTOR_BYTES }, value));
        rowBody({ exact, approximate, position, handOn });
      });
    const eachPair: Word['eachPair'] = (pairBody) =>
      routine.repeat((LANES * laneBytes) / PAIR_BYTES, PAIR_BYTES, (base) => {
        const inBlock = routine.keep(i32.add(block, base), 'i32');
        pairBody(
          [0, VECTOR_BYTES].map((at) => ({
            value: routine.keep(v128.load({ base, offset: handed + at })),
            fromBlock: (table) => v128.load({ base: inBlock, offset: table + at }),
          })),
        );
      });
    body({ field, eachRow, eachPair });
  });
}

export function storeResults(routine: Routine, { results }: SpanContext, sums: readonly Accumulator[]): void {
  sums.forEach(({ value }, index) => routine.emit(v128.store({ offset: results + index * VECTOR_BYTES }, value)));
}

/** What is known of a span's errors. Σe² is `squaresHigh`·2^32 + `squaresLow`. */
export interface SpanSums {
  largest: number;
  wrong: number;
  sum: number;
  sumAbs: number;
  squaresHigh: number;
  squaresLow: number;
  relative: number;
}

export const LOW_RANGE = 2 ** 32;

/** An exact sum is known from its low 32 bits and any estimate of it that is off by less than 2^31. */
export function highPart(estimate: number, low: number): number {
  return Math.round((estimate - low) / LOW_RANGE);
}
