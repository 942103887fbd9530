import { type Diagnostic, FixmulError } from '../../core/errors.ts';
import type { Netlist } from '../../core/netlist/netlist.ts';
import type { VerilogSource } from '../../core/records/source.ts';
import type { Job } from './method.ts';

export interface Elaboration {
  /** Two inputs and one output, under the user's names, with any registers made transparent. */
  netlist: Netlist;
  shift: number;
  top: string;
  /** Clock cycles from the inputs to the output. */
  latency: number;
  warnings: Diagnostic[];
}

export function elaborate(_source: VerilogSource, _job: Job): Promise<Elaboration> {
  return Promise.reject(new FixmulError('internal', 'Verilog import is not built yet.'));
}
