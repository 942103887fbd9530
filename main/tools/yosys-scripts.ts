import type { FpgaFamily, Goal } from '../../core/records/synthesis.ts';
import { WRITE_JSON } from './yosys-run.ts';

/** Verilog that is ours or has passed the guard, whose module `fixmul_top` holds one instance: the design. */
export interface YosysInput {
  text: string;
  systemVerilog: boolean;
}

export const DESIGN_FILE = 'design.v';

/** The top and its parameters are chosen in Verilog, so that no name or value is ever part of a script. */
export function withTop(text: string, top: string, parameters: Record<string, string> = {}): string {
  const values = Object.entries(parameters).map(([name, value]) => `.${name}(${value})`);
  const overrides = values.length > 0 ? `#(${values.join(', ')}) ` : '';
  return `${text}\nmodule fixmul_top; ${top} ${overrides}fixmul_design (); endmodule\n`;
}

function read({ systemVerilog }: YosysInput): string[] {
  return [
    `read_verilog -defer${systemVerilog ? ' -sv' : ''} -noblackbox ${DESIGN_FILE}`,
    'hierarchy -check -top fixmul_top',
    'setattr -mod -set top 1 fixmul_top/fixmul_design %M',
    'delete fixmul_top',
    'proc -norom',
  ];
}

/** ABC's commands for each goal. Every published table was measured with them, so they do not change lightly. */
export const RECIPES: Record<Goal, string[]> = {
  area: ['strash', 'dch', 'amap -m', 'topo'],
  delay: ['strash', '&get -n', '&dch', '&nf', '&put', 'topo', 'buffer -p', 'upsize', 'dnsize'],
};

/** Writes the mapped netlist; for a block with state, first the netlist before mapping. */
export function mappingScript(input: YosysInput, clocked: boolean): string[] {
  // Only a clocked block's writable memories stay memories. Tables and delay lines are logic.
  const memories = clocked
    ? ['memory -nomap', 'memory_map t:$mem_v2 r:WR_PORTS=0 %i']
    : ['memory_collect', 'memory_map'];
  const defined = clocked ? [] : ['setundef -zero'];
  return [
    ...read(input),
    'flatten',
    ...defined,
    'opt_expr',
    'opt_clean',
    'wreduce',
    'alumacc',
    ...(clocked ? ['opt -nodffe -nosdff'] : []),
    ...memories,
    'techmap',
    ...defined,
    'opt -fast -nodffe -nosdff',
    'dfflibmap -liberty cells.lib',
    ...(clocked ? ['techmap', 'setundef -undriven -zero', WRITE_JSON] : []),
    'abc -liberty cells.lib -constr cells.constr -script recipe.abc',
    'opt_clean -purge',
    WRITE_JSON,
  ];
}

/** Logic only: a DSP block would hide the very circuit that is being compared. */
export const FPGA_RECIPES: Record<FpgaFamily, string> = {
  ice40: 'synth_ice40',
  xilinx: 'synth_xilinx -family xc7 -flatten -nodsp -noiopad -noclkbuf',
};

export function fpgaScript(input: YosysInput, family: FpgaFamily): string[] {
  return [...read(input), FPGA_RECIPES[family], 'delete =A:blackbox =A:whitebox', WRITE_JSON];
}
