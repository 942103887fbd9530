import { LANES } from '../slicing/transpose.ts';
import { f32x4, i16x8, i32x4, v128 } from '../wasm/instructions.ts';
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

  eachWord(routine, context, Int32Array.BYTES_PER_ELEMENT, ({ field, eachRow, eachPair }) => {
    eachRow(({ exact, approximate, position, handOn }) => {
      const errors = exact.map((value, index) => routine.keep(i32x4.subtract(value, approximate[index])));
      emitCodes(
        routine,
        context.bins,
        position,
        errors.map((error) => i32x4.shiftRightSigned(error, exponent)),
      );
      emitLaggingCount(routine, context.bins, position);
      sum.take(...errors);
      errors.forEach((error, index) => {
        const pair = [exact[index], approximate[index]];
        // The difference of unsigned products can wrap round to a small number; that of signed ones cannot.
        handOn(
          index,
          context.signed ? i32x4.abs(error) : i32x4.subtract(i32x4.maxUnsigned(...pair), i32x4.minUnsigned(...pair)),
        );
      });
    });

    const [wordSquares, wordRelative] = [0, 1].map(() => accumulator(routine, f32x4.add));
    const none = routine.keep(v128.load({ offset: zero }));
    eachPair((pair) => {
      for (const { value: size, fromBlock } of pair) {
        const rough = routine.keep(f32x4.fromSigned(size));
        largest.take(size);
        sumAbs.take(size);
        squares.take(i32x4.multiply(size, size));
        wordSquares.take(f32x4.multiply(rough, rough));
        wordRelative.take(f32x4.multiply(rough, fromBlock(X_BLOCK.roughShares)));
      }
      minusRight.take(i16x8.equal(i16x8.narrow(pair[0].value, pair[1].value), none));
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
