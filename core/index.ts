export { type Behaviour, type Block, type Circuit, errorOf } from './circuit.ts';
export { DESIGNS } from './designs/catalogue.ts';
export type { Design } from './designs/design.ts';
export { buildCircuit, parseSpec } from './designs/spec.ts';
export { FixmulError } from './errors.ts';
export type { Netlist } from './netlist/netlist.ts';
export { simulate } from './netlist/simulate.ts';
