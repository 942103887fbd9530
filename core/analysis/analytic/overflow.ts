import { limitsOf, pow2 } from '../../numbers.ts';
import { type AnyRule, ruleOutput, unboundedOutput } from './evaluate.ts';
import { type Interval, partialRanges, type RowModel } from './model.ts';

const MAX_CORNER_PAIRS = 2000;

/** A range that holds the sum of the model's rows, flags and constant: each row at its own extreme. */
export function sumRange({ rows, flagWeights }: RowModel, constant: bigint): Interval {
  const spread = (start: Interval, weights: bigint[]): Interval => ({
    min: weights.reduce((total, weight) => (weight < 0n ? total + weight : total), start.min),
    max: weights.reduce((total, weight) => (weight > 0n ? total + weight : total), start.max),
  });
  const ranges = partialRanges(rows, ({ added }) =>
    spread({ min: added.constant, max: added.constant }, added.weights),
  );
  const [{ min, max } = { min: 0n, max: 0n }] = ranges[rows.length];
  return spread({ min: min + constant, max: max + constant }, flagWeights);
}

/**
 * Whether it is proved that no operands wrap the output word. `errors` holds every error of the unwrapped sum, and
 * `sums`, if known, every value of that sum. False means not proved.
 */
export function neverWraps(rule: AnyRule, errors: Interval, sums?: Interval): boolean {
  const { shape, cut } = rule;
  const limits = limitsOf({ width: shape.widthA + shape.widthB, signed: shape.signed });
  const [a, b] = [shape.widthA, shape.widthB].map((width) => limitsOf({ width, signed: shape.signed }));
  const [lowA, lowB] = [a.min * b.max, a.max * b.min];
  const products = { min: lowA < lowB ? lowA : lowB, max: shape.signed ? a.min * b.min : a.max * b.max };

  // The output times the ulp is the product minus the error, and a multiple of the ulp.
  const staysAbove = products.min - errors.max > limits.min - pow2(cut) || (!!sums && sums.min >= limits.min);
  const staysBelow = products.max - errors.min <= limits.max || (!!sums && sums.max <= limits.max);
  if (!staysAbove) return false;
  return staysBelow || (!shape.signed && topCornerFits(rule, a.max, b.max, limits.max + errors.min));
}

/** Tries every pair of unsigned operands whose product is above `safe`, if there are few. */
function topCornerFits(rule: AnyRule, maxA: bigint, maxB: bigint, safe: bigint): boolean {
  if (safe < 0n) return false;
  const pairs: [bigint, bigint][] = [];
  for (let a = maxA; a * maxB > safe; a--) {
    for (let b = maxB; a * b > safe; b--) if (pairs.push([a, b]) > MAX_CORNER_PAIRS) return false;
  }
  return pairs.every(([a, b]) => ruleOutput(rule, a, b) === unboundedOutput(rule, a, b));
}
