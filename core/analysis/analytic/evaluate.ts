import { isInverted, matrixConstant, type MatrixShape, rowCount, rowSpan } from '../../arith/matrix.ts';
import { columnSignals, type Rule, type Signal, type TruncationRule } from '../../arith/rule.ts';
import { bitOf, pow2, range, wrap } from '../../numbers.ts';

/** Bit `index` of an operand: 0 below bit 0, and the sign above its top. */
export type BitReader = (index: number) => number;

/** A signal's value, 0 or 1. It reads only the operand bits that it depends on. */
export function signalValue(shape: MatrixShape, signal: Signal, a: BitReader, b: BitReader): number {
  return plainValue(shape, signal, a, b) ^ (signal.inverted ? 1 : 0);
}

function plainValue(shape: MatrixShape, signal: Signal, a: BitReader, b: BitReader): number {
  const { row } = signal;
  const index = signal.kind === 'dot' ? signal.column - rowSpan(shape, row).first : 0;
  const flip = signal.kind === 'dot' && isInverted(shape, row, signal.column) ? 1 : 0;
  if (shape.kind === 'and') return (a(index) & b(row)) ^ flip;

  const digit = b(2 * row - 1) + b(2 * row) - 2 * b(2 * row + 1);
  const neg = digit < 0 || (shape.negativeZero && b(2 * row + 1)) ? 1 : 0;
  if (signal.kind === 'neg') return neg;
  if (signal.kind === 'nonZero') return digit ? 1 : 0;
  const dot = (digit ? a(index + 1 - Math.abs(digit)) : 0) ^ neg;
  return signal.kind === 'lowCarry' ? dot & neg : signal.kind === 'lowSum' ? dot ^ neg : dot ^ flip;
}

/** The value on the port `p`, in ulp, for the operands' values (negative where the shape is signed). */
export function ruleOutput(rule: Rule, a: bigint, b: bigint): bigint {
  const { widthA, widthB, signed } = rule.shape;
  return wrap(unboundedOutput(rule, a, b), { width: widthA + widthB - rule.cut, signed });
}

/** The rule's sum before it is cut to the width of `p`. */
export function unboundedOutput(rule: Rule, a: bigint, b: bigint): bigint {
  return rule.kind === 'rounded' ? (a * b + (pow2(rule.cut) >> 1n)) >> BigInt(rule.cut) : truncatedOutput(rule, a, b);
}

function truncatedOutput(rule: TruncationRule, a: bigint, b: bigint): bigint {
  const { shape, cut } = rule;
  const reader = (word: bigint) => (index: number) => (index < 0 ? 0 : bitOf(word, index));
  const valueOf = (signal: Signal): bigint => BigInt(signalValue(shape, signal, reader(a), reader(b)));

  let kept = matrixConstant(shape) >> BigInt(cut);
  for (const place of range(rowSpan(shape, rowCount(shape) - 1).last + 1 - cut)) {
    for (const signal of columnSignals(shape, cut + place)) kept += valueOf(signal) << BigInt(place);
  }
  let correction = BigInt(rule.constant);
  for (const { signal, weight } of rule.terms) correction += valueOf(signal) * BigInt(weight);
  for (const { signals, weight } of rule.whenNone ?? []) if (!signals.some(valueOf)) correction += BigInt(weight);
  return kept + (correction >> BigInt(rule.shift));
}
