import type { CellKind } from '../netlist/cells.ts';
import { hierarchyOf, type ScopeView } from '../netlist/hierarchy.ts';
import type { Cell, Role } from '../netlist/netlist.ts';
import type { Anatomy } from './anatomy.ts';
import { Grouper } from './grouping.ts';
import type { Part } from './part.ts';

const CELL_LABELS: Partial<Record<CellKind, string>> = {
  fa: 'Full adder',
  ha: 'Half adder',
  maj: 'Majority',
  xor3: 'Three-input XOR',
  mux: 'Multiplexer',
};

const SCOPE_LABELS = new Map([
  ['encoder', 'Booth encoder'],
  ['tree', 'Compressor tree'],
]);

/** More loose gates than this beside the top level's blocks become a block themselves. */
const MAX_LOOSE_CELLS = 6;

/** `final_adder` reads `Final adder`, and `row3` reads `Row 3`. */
function scopeLabel(name: string): string {
  const words = name.replace(/_/g, ' ').replace(/(?<=[a-z]{3})(?=\d)/, ' ');
  return SCOPE_LABELS.get(name) ?? words.charAt(0).toUpperCase() + words.slice(1);
}

/** The netlist's scopes as parts, with the large ones split into groups. A user's own names are left as they are. */
export function partsOf(anatomy: Anatomy, isImported: boolean): Part {
  const grouper = new Grouper(anatomy);

  const cellPart = (cell: Cell, role: Role): Part => ({
    key: `cell ${cell.outputs[0]}`,
    label: CELL_LABELS[cell.kind] ?? cell.kind.toUpperCase(),
    role,
    cell,
    cells: [cell],
    children: anatomy.insides.get(cell)?.map((gate) => cellPart(gate, role)) ?? [],
  });

  const scopePart = (scope: ScopeView<Cell>, outerRole: Role): Part => {
    const { name, index } = scope;
    const role = outerRole === 'compensation' ? outerRole : scope.role;
    const blocks = scope.children.map((child) => scopePart(child, role));
    const loose = scope.cells.map((cell) => cellPart(cell, role));
    const isBlockLevel = index === 0 && !isImported && blocks.length > 0 && loose.length > MAX_LOOSE_CELLS;
    const members = [...blocks, ...(isBlockLevel ? [grouper.group('Other logic', loose, 'logic')] : loose)];
    return { ...grouper.group(isImported ? name : scopeLabel(name), members, role), key: name, isGroup: false };
  };
  return scopePart(hierarchyOf(anatomy.circuit.netlist)[0], 'top');
}
