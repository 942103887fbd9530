import { z } from 'zod';
import { designSourceSchema } from '../../../core/records/source.ts';
import { registersSchema } from '../../../core/records/verification.ts';
import { defineMethod } from '../method.ts';
import { resolveDesign } from '../resolve.ts';
import { designRtl } from '../rtl.ts';

const request = z.object({ source: designSourceSchema, registers: registersSchema.prefault({}) });

export const exportMethods = {
  verilog: defineMethod(request, async ({ source, registers }, job) =>
    designRtl(await resolveDesign(source, job), registers, job),
  ),
};
