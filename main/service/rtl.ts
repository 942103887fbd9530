import { badInput } from '../../core/errors.ts';
import { lineComments } from '../../core/formats/comments.ts';
import { describeForHeader } from '../../core/formats/header.ts';
import { plainIdentifier } from '../../core/formats/verilog/identifiers.ts';
import { latencyOf } from '../../core/netlist/pipeline.ts';
import type { Analysis } from '../../core/records/analysis.ts';
import type { VerilogFile } from '../../core/records/source.ts';
import type { Registers } from '../../core/records/verification.ts';
import { VERSION } from './installation.ts';
import type { Job } from './method.ts';
import type { ResolvedDesign } from './resolve.ts';

export interface Rtl {
  module: string;
  /** One file, which holds every module. */
  files: VerilogFile[];
  /** Absent for a block with its own protocol. */
  latency?: number;
}

/** The Verilog that is exported, verified and synthesised. With `analysis`, its header states the error. */
export async function designRtl(
  design: ResolvedDesign,
  registers: Registers,
  job: Job,
  analysis?: Analysis,
): Promise<Rtl> {
  const { source, recipe } = design;
  const options = { lane: 'interactive', signal: job.signal } as const;
  const added = latencyOf(registers);
  const latency = recipe && design.latency + added;
  const header = describeForHeader(design, { version: VERSION, latency, analysis });
  const result = (module: string, text: string): Rtl => ({ module, files: [{ name: `${module}.v`, text }], latency });

  if (added > 0 && design.latency > 0) {
    throw badInput(`${design.name} has registers of its own, so none can be added.`, 'Turn the register options off.');
  }
  if (source.kind === 'verilog' || (recipe && (design.form === 'netlist' || added > 0))) {
    const module = plainIdentifier(design.module);
    return result(
      module,
      await job.pool.run('netlistVerilog', { recipe: recipe!, module, header, registers }, options),
    );
  }
  const text = await job.pool.run('blockVerilog', { spec: source.spec, module: design.module }, options);
  return result(design.module, `${lineComments(header)}\n\n${text}`);
}
