import { range } from '../../numbers.ts';
import type { Code } from '../wasm/encoding.ts';
import { f64x2, i32x4, v128, VECTOR_BYTES } from '../wasm/instructions.ts';
import { Routine } from '../wasm/routine.ts';
import { emitCodes, emitLaggingCount, emitLastCount } from './bin-counts.ts';
import { accumulator, eachWord, highPart, type SpanContext, type SpanSums, storeResults } from './span-loop.ts';
import { X_BLOCK, Y_VALUE } from './tile-operands.ts';

const bytesOf = (lanes: number[]): number[] => lanes.flatMap((lane) => range(4).map((byte) => 4 * lane + byte));
const [HIGH_HALF, EVEN_LANES] = [bytesOf([2, 3, 2, 3]), bytesOf([0, 2, 4, 6])];

/**
 * Routine (first word): counts a span of any errors in doubles, each pair by its weight if `weighted`. `binning` holds the
 * two numbers that `setBinWidth` writes.
 */
export function compileWideCount(context: SpanContext, binning: number, weighted: boolean): number {
  const { program, signed } = context;
  const routine = new Routine(1);
  const signBits = program.constant(1 << 31);
  const [doubleSigns, ones, zero] = [-0, 1, 0].map((value) =>
    program.table(new Int32Array(Float64Array.of(value, value).buffer)),
  );
  const load = (offset: number): Code => v128.load({ offset });
  const largest = accumulator(routine, f64x2.max);
  const [wrong, sum, sumAbs, squares, relative] = range(5).map(() => accumulator(routine, f64x2.add));
  const lowSquares = accumulator(routine, i32x4.add);

  // Unsigned products are converted less 2^31, which their difference does not notice.
  const toDoubles = (products: Code): Code[] => {
    const value = routine.keep(signed ? products : v128.xor(products, load(signBits)));
    return [value, v128.shuffle(value, value, HIGH_HALF)].map((half) => f64x2.fromSigned(half));
  };

  eachWord(routine, context, ({ field, eachRow }) => {
    const [wordSquares, wordRelative] = range(2).map(() => accumulator(routine, f64x2.add));
    eachRow(({ exact, approximate, inBlock, position }) => {
      const [weights, shares] = [X_BLOCK.weights, X_BLOCK.shares].map((table) => inBlock(table, 8));
      const bins = exact.map((products, vector) => {
        const [exactHalves, approximateHalves] = [products, approximate[vector]].map(toDoubles);
        const halves = range(2).map((half) => {
          const index = 2 * vector + half;
          const weight = routine.keep(
            weighted ? f64x2.multiply(v128.load(weights(index)), v128.loadSplat64(field(Y_VALUE.weight))) : load(ones),
          );
          const weigh = (value: Code): Code => (weighted ? f64x2.multiply(value, weight) : value);
          const difference = f64x2.subtract(exactHalves[half], approximateHalves[half]);
          const error = routine.keep(weighted ? v128.and(difference, f64x2.notEqual(weight, load(zero))) : difference);
          const size = routine.keep(v128.andNot(error, load(doubleSigns)));
          const weighedSize = routine.keep(weigh(size));
          largest.take(size);
          wrong.take(v128.and(weight, f64x2.notEqual(size, load(zero))));
          sum.take(weigh(error));
          sumAbs.take(weighedSize);
          wordSquares.take(f64x2.multiply(weighedSize, size));
          wordRelative.take(f64x2.multiply(size, v128.load(shares(index))));
          return f64x2.add(f64x2.subtract(error, load(binning)), load(binning + VECTOR_BYTES));
        });
        const wrapped = routine.keep(i32x4.subtract(products, approximate[vector]));
        if (!weighted) lowSquares.take(i32x4.multiply(wrapped, wrapped));
        return routine.keep(v128.shuffle(halves[0], halves[1], EVEN_LANES));
      });
      emitCodes(routine, context.bins, position, bins);
      if (!weighted) emitLaggingCount(routine, context.bins, position);
    });
    // Summing in two steps keeps the estimate of the squares (100 roundings of 2^-53, of at most 2^76) within 2^30.
    squares.take(wordSquares.value);
    relative.take(f64x2.multiply(wordRelative.value, v128.loadSplat64(field(Y_VALUE.share))));
  });
  storeResults(routine, context, [largest, wrong, sum, sumAbs, squares, relative, lowSquares]);
  if (!weighted) emitLastCount(routine, context.bins);
  return context.program.add(routine);
}

/** Adding 1.5·2^52 bin widths rounds to a whole bin, and leaves its number in the double's low bits. */
export function setBinWidth(memory: ArrayBuffer, binning: number, width: number): void {
  const [toMiddle, rounder] = [(width - 1) / 2, 1.5 * 2 ** 52 * width];
  new Float64Array(memory, binning).set([toMiddle, toMiddle, rounder, rounder]);
}

/** Reads that routine's results. Weighted squares are not integers, and are all in `squaresLow`. */
export function wideReader(memory: ArrayBuffer, results: number, weighted: boolean): () => SpanSums {
  const [doubles, integers] = [new Float64Array(memory, results), new Int32Array(memory, results + 6 * VECTOR_BYTES)];
  const total = (vector: number): number => doubles[2 * vector] + doubles[2 * vector + 1];
  return () => {
    const squaresLow = weighted ? total(4) : integers[0] + integers[1] + integers[2] + integers[3];
    return {
      largest: Math.max(doubles[0], doubles[1]),
      wrong: total(1),
      sum: total(2),
      sumAbs: total(3),
      squaresHigh: highPart(total(4), squaresLow),
      squaresLow,
      relative: total(5),
    };
  };
}
