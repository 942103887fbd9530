import { DESIGNS } from '../../designs/catalogue.ts';
import { buildBlock, buildCircuit } from '../../designs/spec.ts';
import { NetlistSchematic } from '../schematic.ts';

export const schematicOf = (spec) => new NetlistSchematic(buildCircuit(spec), false);

/** Every design of the catalogue with its default parameters. */
export const BLOCKS = DESIGNS.map(({ id }) => [id, buildBlock(id)]);
export const CIRCUITS = BLOCKS.filter(([, block]) => block.form === 'netlist');

/** The circuit as an import gives it: simple gates in one scope, with no names inside and no dot diagram. */
export function flattened(spec) {
  const { gates, circuit } = schematicOf(spec).anatomy;
  const cells = gates.cells.map((cell) => ({ ...cell, scope: 0 }));
  const netlist = { ...gates, cells, scopes: gates.scopes.slice(0, 1), netNames: {} };
  return { form: 'netlist', netlist, behaviour: circuit.behaviour };
}
