import { limitsOf, pow2 } from '../../numbers.ts';
import { type AnyRule, ruleOutput, unboundedOutput } from './evaluate.ts';
import { greater, type Interval, lesser } from './interval.ts';
import type { Affine, RowModel } from './model.ts';

const MAX_CORNER_PAIRS = 2000;

/** The range of constant + Σ weight·bit. */
function rangeOf({ constant, weights }: Affine): Interval {
  return {
    min: weights.reduce((total, weight) => total + lesser(weight, 0n), constant),
    max: weights.reduce((total, weight) => total + greater(weight, 0n), constant),
  };
}

/** A range that holds the sum of the model's rows, flags and constant: each row at its own extreme. */
export function sumRange({ rows, flagWeights }: RowModel, constant: bigint): Interval {
  const total = rangeOf({ constant, weights: flagWeights });
  // A flag adds its weight unless an input is set, and setting one may lift that row from its least value.
  const leastGains = flagWeights.map((weight) => greater(weight, 0n));
  for (const { choices } of rows) {
    const ranges = choices.map(({ added }) => rangeOf(added));
    const least = ranges.map(({ min }) => min).reduce(lesser);
    total.min += least;
    total.max += ranges.map(({ max }) => max).reduce(greater);
    choices.forEach(({ added, flagInputs }, choice) => {
      for (const { flag, bit, atZero } of flagInputs) {
        if (bit === undefined && !atZero) continue;
        const weight = bit === undefined ? 0n : added.weights[bit];
        const gain = ranges[choice].min - least + greater(atZero ? -weight : weight, 0n);
        leastGains[flag] = lesser(leastGains[flag], gain);
      }
    });
  }
  return { min: total.min + leastGains.reduce(greater, 0n), max: total.max };
}

/**
 * Whether it is proved that no operands wrap the output word. `errors` holds every error of the unwrapped sum, and
 * `sums`, if known, every value of that sum. False means not proved.
 */
export function neverWraps(rule: AnyRule, errors: Interval, sums?: Interval): boolean {
  const { shape, cut } = rule;
  const limits = limitsOf({ width: shape.widthA + shape.widthB, signed: shape.signed });
  const [a, b] = [shape.widthA, shape.widthB].map((width) => limitsOf({ width, signed: shape.signed }));
  const products = { min: lesser(a.min * b.max, a.max * b.min), max: shape.signed ? a.min * b.min : a.max * b.max };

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
