import { LANES } from '../slicing/transpose.ts';
import { type Address, f32x4, i16x8, i32, i32x4, v128, VECTOR_BYTES } from '../wasm/instructions.ts';
import { Routine } from '../wasm/routine.ts';
import { emitCodes, emitLaggingCount, emitLastCount } from './bin-counts.ts';
import { accumulator, eachWord, highPart, type SpanContext, type SpanSums, storeResults } from './span-loop.ts';
import { SPAN_WORDS } from './tile-plan.ts';
import { X_BLOCK, Y_VALUE } from './tile-operands.ts';

/**
 * Below this sum of squares in a lane, its single-precision estimate (under 64 roundings of 2^-24) is within 2^30 of the
 * truth, and the lane's other sums fit in 32 bits.
 */
export const NARROW_SQUARES = 2 ** 48;

/** Routine (first word): counts a span of modest errors in 32-bit lanes, for bins of width 2^exponent. */
export function compileNarrowCount(context: SpanContext, exponent: number): number {
  const routine = new Routine(1);
  const zero = context.program.constant(0);
  const largest = accumulator(routine, i32x4.maxUnsigned);
  const [sum, sumAbs, squares] = [0, 1, 2].map(() => accumulator(routine, i32x4.add));
  const [roughSquares, relative] = [0, 1].map(() => accumulator(routine, f32x4.add));
  const minusRight = accumulator(routine, i16x8.add);

  eachWord(routine, context, ({ block, field, eachRow }) => {
    const [wordSquares, wordRelative] = [0, 1].map(() => accumulator(routine, f32x4.add));
    eachRow(({ exact, approximate, lane, position }) => {
      const errors = exact.map((value, index) => routine.keep(i32x4.subtract(value, approximate[index])));
      // The difference of unsigned products can wrap round to a small number; that of signed ones cannot.
      const sizes = errors.map((error, index) => {
        const pair = [exact[index], approximate[index]];
        return routine.keep(
          context.signed ? i32x4.abs(error) : i32x4.subtract(i32x4.maxUnsigned(...pair), i32x4.minUnsigned(...pair)),
        );
      });
      emitCodes(
        routine,
        context.bins,
        position,
        errors.map((error) => i32x4.shiftRightSigned(error, exponent)),
      );
      emitLaggingCount(routine, context.bins, position);
      sum.take(...errors);
      largest.take(...sizes);
      sumAbs.take(...sizes);
      squares.take(...sizes.map((size) => i32x4.multiply(size, size)));
      const none = routine.keep(v128.load({ offset: zero }));
      minusRight.take(...[0, 2].map((index) => i16x8.equal(i16x8.narrow(sizes[index], sizes[index + 1]), none)));
      const rough = sizes.map((size) => routine.keep(f32x4.fromSigned(size)));
      const base = routine.keep(i32.add(block, i32.times(lane, 4)), 'i32');
      const shares = (index: number): Address => ({ base, offset: X_BLOCK.roughShares + index * VECTOR_BYTES });
      wordSquares.take(...rough.map((size) => f32x4.multiply(size, size)));
      wordRelative.take(...rough.map((size, index) => f32x4.multiply(size, v128.load(shares(index)))));
    });
    roughSquares.take(wordSquares.value);
    relative.take(f32x4.multiply(wordRelative.value, v128.loadSplat(field(Y_VALUE.roughShare))));
  });
  storeResults(routine, context, [largest, sum, sumAbs, squares, roughSquares, relative, minusRight]);
  emitLastCount(routine, context.bins);
  return context.program.add(routine);
}

/** Reads that routine's results. It gives undefined if the errors were too large for it. */
export function narrowReader(memory: ArrayBuffer, results: number): () => SpanSums | undefined {
  const [integers, singles, shorts] = [Int32Array, Float32Array, Int16Array].map((View) => new View(memory, results));
  return () => {
    const sums = {
      largest: 0,
      wrong: SPAN_WORDS * LANES,
      sum: 0,
      sumAbs: 0,
      squaresHigh: 0,
      squaresLow: 0,
      relative: 0,
    };
    for (let lane = 0; lane < 4; lane++) {
      const largest = integers[lane] >>> 0;
      const roughSquares = singles[16 + lane];
      if (largest * largest >= NARROW_SQUARES || roughSquares >= NARROW_SQUARES) return undefined;
      sums.largest = Math.max(sums.largest, largest);
      sums.sum += integers[4 + lane];
      sums.sumAbs += integers[8 + lane];
      sums.squaresLow += integers[12 + lane];
      sums.squaresHigh += highPart(roughSquares, integers[12 + lane]);
      sums.relative += singles[20 + lane];
      sums.wrong += shorts[48 + lane] + shorts[52 + lane];
    }
    return sums;
  };
}
