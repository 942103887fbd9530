import { z } from 'zod';
import { analysisSchema, operandsSchema } from './analysis.ts';
import { designSourceSchema } from './source.ts';
import { fpgaFamilySchema, fpgaUsageSchema, goalSchema, libraryChoiceSchema, synthesisSchema } from './synthesis.ts';
import { registersSchema, verificationSchema } from './verification.ts';
import { workloadRequestSchema, workloadScoreSchema } from './workload.ts';

export const PROJECT_VERSION = 1;

/**
 * A result with its provenance. `inputs` is the fingerprint of the request that produced it, so the result is stale
 * exactly when today's request has another.
 */
function recorded<T extends z.ZodType>(
  result: T,
): z.ZodObject<{ inputs: z.ZodString; fixmul: z.ZodString; result: T }> {
  return z.object({ inputs: z.string(), fixmul: z.string(), result });
}

export const resultsSchema = z.object({
  analysis: recorded(analysisSchema).optional(),
  synthesis: recorded(synthesisSchema).optional(),
  verification: recorded(verificationSchema).optional(),
  fpga: z.partialRecord(fpgaFamilySchema, recorded(fpgaUsageSchema)).optional(),
  /** By workload name. */
  workloads: z.record(z.string(), recorded(workloadScoreSchema)).optional(),
});
export type Results = z.infer<typeof resultsSchema>;

export const projectDesignSchema = z.object({
  id: z.string().min(1).max(100),
  label: z.string().max(1000).optional(),
  source: designSourceSchema,
  results: resultsSchema.prefault({}),
});
export type ProjectDesign = z.infer<typeof projectDesignSchema>;

export const settingsSchema = z.object({
  library: libraryChoiceSchema.default({ kind: 'generic' }),
  goal: goalSchema.default('area'),
  operands: operandsSchema.default({ kind: 'uniform' }),
  registers: registersSchema.prefault({}),
  /** The workloads that the comparison shows, one of each name at most. */
  workloads: z.array(workloadRequestSchema).default([]),
  /** The id of the design that the others are compared with. */
  baseline: z.string().optional(),
  /** The ids of the comparison's columns; absent for the default set. */
  columns: z.array(z.string()).optional(),
  plot: z.object({ x: z.string(), y: z.string() }).default({ x: 'area', y: 'mse' }),
});
export type Settings = z.infer<typeof settingsSchema>;

export const projectSchema = z.object({
  format: z.literal('fixmul-project'),
  version: z.literal(PROJECT_VERSION),
  title: z.string().max(1000).default('Untitled'),
  notes: z.string().default(''),
  settings: settingsSchema.prefault({}),
  designs: z.array(projectDesignSchema),
});
export type Project = z.infer<typeof projectSchema>;
