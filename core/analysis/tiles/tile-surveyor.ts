import type { Circuit } from '../../circuit.ts';
import { HALF_BINS, widenToFit } from '../histogram.ts';
import { LANES } from '../slicing/transpose.ts';
import type { Survey } from '../survey.ts';
import { emptyTally, type Tally, toInteger } from '../tally.ts';
import { addWeightedCodes, drainCells } from './bin-codes.ts';
import { NARROW_SQUARES } from './narrow-count.ts';
import { LOW_RANGE, type SpanSums } from './span-loop.ts';
import { SPAN_WORDS } from './tile-gates.ts';
import { compileTiles, TILE_WORDS, type TileKernel } from './tile-kernel.ts';

/** The narrow count's relative errors are single-precision. Up to here, doubles cost no time that anyone would notice. */
const MAX_BITS_IN_DOUBLES = 24;

/** Enumerates a multiplier that `suitsTiles`, a slice at a time. */
export function tileSurveyor(circuit: Circuit, survey: Survey & { kind: 'every' }): (slice: number) => Tally {
  const kernel = compileTiles(circuit, survey.probabilities);
  const tiles = 2 ** survey.bits / survey.slices / (TILE_WORDS * LANES);
  const mode = survey.probabilities ? 'weighted' : survey.bits > MAX_BITS_IN_DOUBLES ? 'quick' : 'precise';
  return (slice) => {
    const count = new SliceCount(kernel, mode);
    for (let tile = slice * tiles; tile < (slice + 1) * tiles; tile++) count.addTile(tile);
    return count.finish();
  };
}

/** Counts each span with the cheapest routine that would have served the span before it. */
class SliceCount {
  private readonly tally = emptyTally();
  private expected: 'exact' | 'narrow' | 'wide' = 'exact';
  private worst?: { size: number; tile: number; span: number };

  constructor(
    private readonly kernel: TileKernel,
    private readonly mode: 'quick' | 'precise' | 'weighted',
  ) {}

  addTile(tile: number): void {
    const { kernel, tally } = this;
    const { weight, signal, nonZero } = kernel.selectTile(tile);
    if (weight === 0) return;
    // Over one tile, every integer sum stays below 2^53.
    let [wrong, sum, sumAbs, squaresHigh, squaresLow] = [0, 0, 0, 0, 0];
    for (let span = 0; span < TILE_WORDS; span += SPAN_WORDS) {
      const sums = this.countSpan(span);
      if (!sums) continue;
      wrong += sums.wrong;
      sum += sums.sum;
      sumAbs += sums.sumAbs;
      squaresHigh += sums.squaresHigh;
      squaresLow += sums.squaresLow;
      tally.relative += sums.relative;
      if (sums.largest > (this.worst?.size ?? 0)) this.worst = { size: sums.largest, tile, span };
    }
    this.worst ??= { size: 0, tile, span: 0 };
    tally.weight += toInteger(weight);
    tally.wrong += toInteger(wrong);
    tally.sum += toInteger(sum);
    tally.sumAbs += toInteger(sumAbs);
    tally.sumSquares += toInteger(squaresHigh * LOW_RANGE) + toInteger(squaresLow);
    tally.signal += signal;
    tally.nonZero += nonZero;
  }

  finish(): Tally {
    drainCells(this.kernel.cells, this.tally.histogram.weights);
    if (this.worst) this.tally.worst = { size: BigInt(this.worst.size), inputs: this.findInputs(this.worst) };
    return this.tally;
  }

  /** Adds the span to the histogram, and gives its other sums unless it is known to have no error. */
  private countSpan(span: number): SpanSums | undefined {
    const { kernel, mode } = this;
    const { histogram } = this.tally;
    kernel.evaluate(span);
    if (mode !== 'weighted' && this.expected === 'exact' && kernel.isExact(span)) {
      histogram.weights[HALF_BINS] += SPAN_WORDS * LANES;
      return undefined;
    }
    let sums = this.count(span);
    if (sums.largest >= HALF_BINS * 2 ** histogram.exponent) {
      drainCells(kernel.cells, histogram.weights);
      widenToFit(histogram, BigInt(sums.largest));
      sums = this.count(span);
    }
    if (mode === 'weighted') {
      for (let word = 0; word < SPAN_WORDS; word++) {
        addWeightedCodes(kernel.codes, word, kernel.operands.wordAt(span + word).weightOf, histogram.weights);
      }
    } else {
      kernel.addCodesToCells();
    }
    this.expected =
      sums.largest === 0 ? 'exact' : sums.squaresHigh * LOW_RANGE < 3 * NARROW_SQUARES ? 'narrow' : 'wide';
    return sums;
  }

  private count(span: number): SpanSums {
    const { exponent } = this.tally.histogram;
    const narrow = this.mode === 'quick' && this.expected !== 'wide';
    return (narrow && this.kernel.countNarrow(span, exponent)) || this.kernel.countWide(span, exponent);
  }

  /** The first pair of the tile, from `span` on, that can occur and has an error of this size. */
  private findInputs({ size, tile, span }: { size: number; tile: number; span: number }): bigint[] {
    const { kernel } = this;
    kernel.selectTile(tile);
    for (let word = span; word < TILE_WORDS; word++) {
      if (word % SPAN_WORDS === 0) kernel.evaluate(word);
      const { firstX, y, weightOf } = kernel.operands.wordAt(word);
      for (let lane = 0; lane < LANES; lane++) {
        const error = (firstX + lane) * y - kernel.outputAt(word % SPAN_WORDS, lane);
        if (Math.abs(error) === size && weightOf(lane) > 0)
          return kernel.ports.map((operand) => BigInt([firstX + lane, y][operand]));
      }
    }
    throw new Error('The enumeration counted an error that it cannot find again.');
  }
}
