import { z } from 'zod';

/** A user's file, known by content. It holds no path, so a project from a stranger cannot point at one. */
export const fileRefSchema = z.object({ name: z.string().max(300), sha256: z.string().regex(/^[0-9a-f]{64}$/) });
export type FileRef = z.infer<typeof fileRefSchema>;

export const verilogFileSchema = z.object({ name: z.string().min(1).max(300), text: z.string() });
export type VerilogFile = z.infer<typeof verilogFileSchema>;

export const verilogSourceSchema = z.object({
  kind: z.literal('verilog'),
  /** What tables and JSON call the design. */
  name: z.string().min(1).max(1000),
  files: z.array(verilogFileSchema).min(1),
  top: z.string().optional(),
  parameters: z.record(z.string(), z.string()).optional(),
  signed: z.boolean(),
  /** The output's least bit weighs 2^shift. By default a narrow output is the product's top bits. */
  shift: z.number().int().min(0).max(128).optional(),
  /** The spec of the generated design that this is an edited copy of. */
  copiedFrom: z.string().optional(),
});
export type VerilogSource = z.infer<typeof verilogSourceSchema>;

/** Everything needed to build a design again. */
export const designSourceSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('catalogue'), spec: z.string() }),
  verilogSourceSchema,
]);
export type DesignSource = z.infer<typeof designSourceSchema>;

export function nameOf(source: DesignSource): string {
  return source.kind === 'catalogue' ? source.spec : source.name;
}
