import type { Cell, Net } from './netlist.ts';

const SINGLE_OUTPUT_FORMS = { ha: ['xor', 'and'], fa: ['xor3', 'maj'] } as const;

/** The cells that `roots` depend on. An adder with one used output becomes the gate for that output. */
export function sweep(cells: readonly Cell[], roots: Iterable<Net>): Cell[] {
  const needed = new Set(roots);
  const kept: Cell[] = [];
  for (const cell of cells.toReversed()) {
    const used = cell.outputs.filter((net) => needed.has(net));
    if (used.length === 0) continue;
    for (const net of cell.inputs) needed.add(net);
    if ((cell.kind === 'ha' || cell.kind === 'fa') && used.length === 1) {
      kept.push({ ...cell, kind: SINGLE_OUTPUT_FORMS[cell.kind][cell.outputs.indexOf(used[0])], outputs: used });
    } else {
      kept.push(cell);
    }
  }
  return kept.reverse();
}
