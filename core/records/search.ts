import { z } from 'zod';
import type { Analysis } from './analysis.ts';
import { goalSchema, libraryChoiceSchema, type Synthesis } from './synthesis.ts';
import { workloadRequestSchema, type WorkloadScore } from './workload.ts';

export const objectiveSchema = z.enum(['area', 'delay', 'energy']);
export type Objective = z.infer<typeof objectiveSchema>;

export const effortSchema = z.enum(['quick', 'normal', 'thorough']);
export type EffortLevel = z.infer<typeof effortSchema>;

const limit = z.number().min(0).optional();
const width = z.number().int().min(4).max(64);

/** Errors are in ulp and ulp², over uniform operands. Delay is in the library's unit. */
export const limitsSchema = z.object({
  maxError: limit,
  mse: limit,
  /** The size of the mean error. */
  bias: limit,
  delay: limit,
  /** The output is 0 whenever either operand is. */
  zeroPreserving: z.boolean().optional(),
  /** The workload's PSNR, or its SNR, must be at least `minDb`. */
  workload: z.object({ request: workloadRequestSchema, minDb: z.number() }).optional(),
});
export type Limits = z.infer<typeof limitsSchema>;

export const searchRequestSchema = z.object({
  n: width,
  m: width.optional(),
  out: z.number().int().min(2).max(128).optional(),
  signed: z.boolean().default(true),
  limits: limitsSchema,
  minimize: objectiveSchema.default('area'),
  library: libraryChoiceSchema.default({ kind: 'generic' }),
  /** The one synthesis recipe for every design. By default `delay` when minimising delay, else `area`. */
  goal: goalSchema.optional(),
  seed: z
    .number()
    .int()
    .min(0)
    .max(2 ** 31 - 1)
    .default(1),
  effort: effortSchema.default('normal'),
  catalogueOnly: z.boolean().default(false),
  timeLimitSeconds: z.number().positive().max(1_000_000).optional(),
});
export type SearchRequest = z.output<typeof searchRequestSchema>;
export type MultiplierFormat = Pick<SearchRequest, 'n' | 'm' | 'out' | 'signed'>;

/** What is known of a function's errors. Tree and adder do not change it. */
export interface Evidence {
  analysis: Analysis;
  /** A proved upper bound in ulp, where the worst case itself is only sampled. */
  maxErrorBound?: number;
  /** Present when that limit is set. False means not proved. */
  zeroPreserving?: boolean;
  workload?: WorkloadScore;
}

export interface SearchPoint extends Evidence {
  design: string;
  origin: 'tailored' | 'catalogue';
  synthesis: Synthesis;
}

export interface SearchResult {
  /** The designs that meet every limit and that no other beats in both cost and error, best first. */
  front: SearchPoint[];
  /** The best catalogue design that meets every limit, whether or not it is on the front. */
  catalogueBest?: SearchPoint;
  /** Where no design meets the limits: the one that comes nearest, and by how much it misses, in words. */
  nearest?: { point: SearchPoint; message: string };
  /** False while the search runs, and when the time limit ended it. */
  complete: boolean;
  counts: { explored: number; synthesised: number };
}
