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
  const [doubleSigns, zeros] = [-0, 0].map((value) =>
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

  eachWord(routine, context, Float64Array.BYTES_PER_ELEMENT, ({ field, eachRow, eachPair }) => {
    eachRow(({ exact, approximate, position, handOn }) => {
      const bins = exact.map((products, vector) => {
        const [exactHalves, approximateHalves] = [products, approximate[vector]].map(toDoubles);
        const rounded = range(2).map((half) => {
          const error = routine.keep(f64x2.subtract(exactHalves[half], approximateHalves[half]));
          handOn(2 * vector + half, error);
          return f64x2.add(f64x2.subtract(error, load(binning)), load(binning + VECTOR_BYTES));
        });
        const wrapped = routine.keep(i32x4.subtract(products, approximate[vector]));
        if (!weighted) lowSquares.take(i32x4.multiply(wrapped, wrapped));
        return routine.keep(v128.shuffle(rounded[0], rounded[1], EVEN_LANES));
      });
      emitCodes(routine, context.bins, position, bins);
      if (!weighted) emitLaggingCount(routine, context.bins, position);
    });

    const [wordSquares, wordRelative] = range(2).map(() => accumulator(routine, f64x2.add));
    const wordWeight = routine.keep(v128.loadSplat64(field(Y_VALUE.weight)));
    const [signs, zero] = [doubleSigns, zeros].map((offset) => routine.keep(load(offset)));
    eachPair((pair) => {
      for (const { value: difference, fromBlock } of pair) {
        const weight = weighted ? routine.keep(f64x2.multiply(fromBlock(X_BLOCK.weights), wordWeight)) : wordWeight;
        const weigh = (value: Code): Code => (weighted ? f64x2.multiply(value, weight) : value);
        const error = routine.keep(weighted ? v128.and(difference, f64x2.notEqual(weight, zero)) : difference);
        const size = routine.keep(v128.andNot(error, signs));
        const weighedSize = routine.keep(weigh(size));
        largest.take(size);
        wrong.take(v128.and(weight, f64x2.notEqual(size, zero)));
        sum.take(weigh(error));
        sumAbs.take(weighedSize);
        wordSquares.take(f64x2.multiply(weighedSize, size));
        wordRelative.take(f64x2.multiply(size, fromBlock(X_BLOCK.shares)));
      }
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
