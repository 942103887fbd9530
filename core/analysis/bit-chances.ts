/** For each input port, the probability of a 1 in each bit, least significant first. The bits are independent. */
export type BitProbabilities = readonly (readonly number[])[];

const TABLE_BITS = 16;

/** The probability of a word of up to 32 bits. */
export function wordChance(probabilities: readonly number[]): (word: number) => number {
  const [low, high] = [probabilities.slice(0, TABLE_BITS), probabilities.slice(TABLE_BITS)].map((bits) =>
    Float64Array.from(
      bits.reduce((table, one) => [table.map((rest) => rest * (1 - one)), table.map((rest) => rest * one)].flat(), [1]),
    ),
  );
  return (word) => low[word & (low.length - 1)] * high[(word >>> TABLE_BITS) & (high.length - 1)];
}
