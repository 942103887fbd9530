import { range } from '../../numbers.ts';
import { ROWS, rowsToValues } from '../slicing/transpose.ts';
import type { Code } from '../wasm/encoding.ts';
import { type Address, i32, i32x4, v128, VECTOR_BYTES } from '../wasm/instructions.ts';
import type { Program } from '../wasm/program.ts';
import { Routine } from '../wasm/routine.ts';
import { SPAN_WORDS, type TileGates } from './tile-gates.ts';
import { type OperandLayout, WORD } from './tile-operands.ts';

/** What a counting routine is built from. */
export interface SpanContext {
  program: Program;
  gates: TileGates;
  operands: OperandLayout;
  signed: boolean;
  /** Where a routine leaves its sums, a vector each. */
  results: number;
  /** Where it leaves the span's histogram codes. */
  codes: number;
}

export interface Word {
  /** One of the fields of `WORD`. */
  field: (offset: number) => Address;
  /** Runs `body` for each 16 lanes. */
  eachRow: (body: (row: Row) => void) => void;
}

export interface Row {
  /** Four vectors of four products each, modulo 2^32. */
  exact: Code[];
  approximate: Code[];
  /** The row's part of one of the tables of `BLOCK`, whose entries have `size` bytes. */
  inBlock: (table: number, size: number) => (vector: number) => Address;
  /** For one vector of histogram codes. */
  codes: Address;
}

type Combine = (x: Code, y: Code) => Code;

/** A running result, lane by lane, that starts at zero. */
export interface Accumulator {
  value: Code;
  take(terms: readonly Code[]): void;
}

export function accumulator(routine: Routine, combine: Combine): Accumulator {
  const total = routine.variable(v128.zero);
  // A balanced tree keeps the chain from one row to the next short.
  const tree = (terms: readonly Code[]): Code =>
    terms.length === 1
      ? terms[0]
      : combine(tree(terms.slice(0, terms.length / 2)), tree(terms.slice(terms.length / 2)));
  return { value: total.value, take: (terms) => total.assign(combine(total.value, tree(terms))) };
}

/** Emits a loop over the span that starts at the word given by the routine's parameter. */
export function eachWord(routine: Routine, context: SpanContext, body: (word: Word) => void): void {
  const { program, gates, operands, codes } = context;
  const [firstLanes, zero] = [program.table([0, 1, 2, 3]), program.constant(0)];
  const times = (value: Code, factor: number): Code => i32.multiply(value, i32.constant(factor));
  routine.repeat(SPAN_WORDS, 1, (word) => {
    const record = routine.keep(times(i32.add(routine.parameters[0], word), WORD.bytes), 'i32');
    const field = (offset: number): Address => ({ base: record, offset: operands.words + offset });
    const y = routine.keep(v128.loadSplat(field(WORD.y)));
    const x = i32x4.add(v128.loadSplat(field(WORD.firstX)), v128.load({ offset: firstLanes }));
    const product = routine.variable(i32x4.multiply(x, y));
    const step = routine.keep(i32x4.shiftLeft(y, 2));
    const block = routine.keep(i32.load(field(WORD.block)), 'i32');
    const wordStart = routine.keep(times(word, ROWS * VECTOR_BYTES), 'i32');

    const eachRow: Word['eachRow'] = (rowBody) =>
      routine.repeat(ROWS, VECTOR_BYTES, (lane) => {
        const position = routine.keep(i32.add(wordStart, lane), 'i32');
        const base = routine.keep(times(position, gates.bytes.length), 'i32');
        const rows = range(4).map((byte) => {
          const place = gates.bytes.indexOf(byte);
          return place < 0 ? undefined : routine.keep(v128.load({ base, offset: gates.rows + place * VECTOR_BYTES }));
        });
        const approximate = rowsToValues(
          routine,
          rows,
          rows.every(Boolean) ? [] : routine.keep(v128.load({ offset: zero })),
        );
        const exact = range(4).map(() => {
          const value = routine.keep(product.value);
          product.assign(i32x4.add(value, step));
          return value;
        });
        const inBlock: Row['inBlock'] = (table, size) => {
          const base = routine.keep(i32.add(block, times(lane, size)), 'i32');
          return (vector) => ({ base, offset: table + vector * VECTOR_BYTES });
        };
        rowBody({ exact, approximate, inBlock, codes: { base: position, offset: codes } });
      });
    body({ field, eachRow });
  });
}

/** Ends a counting routine, with its accumulators stored in order. */
export function finishCount(routine: Routine, { program, results }: SpanContext, sums: readonly Accumulator[]): number {
  sums.forEach(({ value }, index) => routine.emit(v128.store({ offset: results + index * VECTOR_BYTES }, value)));
  return program.add(routine);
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

/** Routine (first word): leaves zero in its result exactly if the span has no error. */
export function compileMatch(context: SpanContext): number {
  const routine = new Routine(1);
  const differences = accumulator(routine, v128.or);
  eachWord(routine, context, ({ eachRow }) =>
    eachRow(({ exact, approximate }) =>
      differences.take(exact.map((value, index) => v128.xor(value, approximate[index]))),
    ),
  );
  return finishCount(routine, context, [differences]);
}
