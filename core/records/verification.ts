import { z } from 'zod';

/** Registers in the exported RTL. `pipeline` counts the ranks inside the logic. */
export const registersSchema = z.object({
  inputs: z.boolean().default(false),
  outputs: z.boolean().default(false),
  pipeline: z.number().int().min(0).max(16).default(0),
});
export type Registers = z.infer<typeof registersSchema>;
export const NO_REGISTERS: Registers = { inputs: false, outputs: false, pipeline: 0 };

export const verificationSchema = z.object({
  design: z.string(),
  passed: z.boolean(),
  vectors: z.number(),
  exhaustive: z.boolean(),
  /** Which vectors ran, in words. */
  coverage: z.string(),
  /** Clock cycles from inputs to output; absent for a block with its own protocol. */
  latency: z.number().optional(),
  /** The first mismatches, or why the run did not complete. */
  failures: z.array(z.string()),
  /** What a block's own testbench counted, such as cycles. */
  measurements: z.record(z.string(), z.number()).optional(),
  tool: z.string(),
});
export type Verification = z.infer<typeof verificationSchema>;
