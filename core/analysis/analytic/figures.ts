import { type OperandFormat, recodesA, type RecodedRule } from '../../arith/recoded-rule.ts';
import type { RoundingRule, TruncationRule } from '../../arith/rule.ts';
import { absolute, limitsOf, pow2, wrap } from '../../numbers.ts';
import { compileRule } from './compile.ts';
import { type ErrorAt, errorRange, type ErrorSums, errorSums, meansOf, ulpAtLeast } from './errors.ts';
import type { AnyRule } from './evaluate.ts';
import { neverWraps, sumRange } from './overflow.ts';
import { roundingSums, roundingWorstCase } from './rounding.ts';
import { isWithinReach, scheduleOf } from './schedule.ts';
import { sweep } from './sweep.ts';

/** Exact figures over uniform operands, in ulp and ulp². */
export interface AnalyticFigures {
  meanError: number;
  mse: number;
  variance: number;
  /** Null for a design without error. */
  snrDb: number | null;
  maxAbsError: number;
  /** Operands that give `maxAbsError`, as decimal strings. */
  worstCase: { a: string; b: string };
}

/** About a minute on one core. */
const MAX_TRANSITIONS = 10_000_000;
/** Up to 32 input bits, enumeration is the quicker engine past this many. */
const MAX_TRANSITIONS_IF_ENUMERABLE = 1_500_000;

/** Undefined where the state would be too large, or the output word may wrap. */
export function analyseRule(rule: AnyRule, onProgress?: (fraction: number) => void): AnalyticFigures | undefined {
  const exact = rule.kind === 'rounded' ? roundingErrors(rule) : sweptErrors(rule, onProgress);
  if (!exact) return undefined;
  const { shape, cut } = rule;
  const means = meansOf(exact.sums, cut);
  const operand = (value: bigint, width: number): string => String(wrap(value, { width, signed: shape.signed }));
  return {
    ...means,
    snrDb: means.mse > 0 ? 10 * Math.log10(productPower(shape) / 4 ** cut / means.mse) : null,
    maxAbsError: ulpAtLeast(absolute(exact.worst.error), cut),
    worstCase: { a: operand(exact.worst.a, shape.widthA), b: operand(exact.worst.b, shape.widthB) },
  };
}

interface ExactErrors {
  sums: ErrorSums;
  worst: ErrorAt;
}

function roundingErrors(rule: RoundingRule): ExactErrors | undefined {
  const sums = roundingSums(rule);
  const half = pow2(rule.cut) >> 1n;
  return sums && neverWraps(rule, { min: -half, max: half }) ? { sums, worst: roundingWorstCase(rule) } : undefined;
}

function sweptErrors(
  rule: TruncationRule | RecodedRule,
  onProgress?: (fraction: number) => void,
): ExactErrors | undefined {
  const compiled = compileRule(rule);
  if (!compiled) return undefined;
  const { model, constant } = compiled;
  const schedule = scheduleOf(model, true);
  const limit = model.widthA + model.widthB <= 32 ? MAX_TRANSITIONS_IF_ENUMERABLE : MAX_TRANSITIONS;
  if (!isWithinReach(schedule, limit)) return undefined;

  const classes = sweep(schedule, { moments: true, extremes: true }, onProgress);
  const { min, max } = errorRange(classes, constant, rule.cut);
  if (!neverWraps(rule, { min: min.error, max: max.error }, sumRange(model, constant))) return undefined;
  const { error, a, b } = max.error >= -min.error ? max : min;
  const worst = rule.kind === 'recoded' && recodesA(rule.shape) ? { error, a: b, b: a } : { error, a, b };
  return { sums: errorSums(classes, constant, rule.cut), worst };
}

/** The mean of (a·b)². */
function productPower({ widthA, widthB, signed }: OperandFormat): number {
  const meanSquare = (width: number): number => {
    const { min, max } = limitsOf({ width, signed });
    return (Number(min + max) / 2) ** 2 + (4 ** width - 1) / 12;
  };
  return meanSquare(widthA) * meanSquare(widthB);
}
