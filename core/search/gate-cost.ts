import type { CellKind } from '../netlist/cells.ts';
import type { Net, Netlist } from '../netlist/netlist.ts';

/**
 * Mapped areas in two-input NANDs, fitted to syntheses. They only decide what is worth synthesising, and are never
 * reported. The mapper absorbs most inverters, and merges ANDs and ORs into compound gates.
 */
export const CELL_COSTS: Record<CellKind, number> = {
  not: 0,
  and: 0.42,
  or: 0.42,
  nand: 0.42,
  nor: 0.42,
  xor: 1.7,
  xnor: 1.7,
  mux: 2,
  maj: 3.1,
  xor3: 3.8,
  ha: 2.7,
  fa: 6.05,
};
/** What a compound gate costs beyond its ANDs and ORs. */
const OUTPUT_STAGE = 0.58;
const MERGEABLE = new Set<CellKind>(['and', 'or', 'nand', 'nor']);

export function gateCost({ cells }: Netlist): number {
  const readers = new Map<Net, CellKind[]>();
  for (const { kind, inputs } of cells) for (const net of inputs) readers.set(net, [...(readers.get(net) ?? []), kind]);
  return cells.reduce((total, { kind, outputs }) => {
    const [reader, other] = readers.get(outputs[0]) ?? [];
    const endsGate = MERGEABLE.has(kind) && (other !== undefined || !MERGEABLE.has(reader));
    return total + CELL_COSTS[kind] + (endsGate ? OUTPUT_STAGE : 0);
  }, 0);
}
