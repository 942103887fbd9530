import { type Cell, type Net, type Netlist, ONE, type Scope } from './netlist.ts';

type Placed = Pick<Cell, 'inputs' | 'outputs' | 'scope'>;

export interface ScopeView<C> extends Scope {
  index: number;
  /** The cells directly in it, in topological order. */
  cells: C[];
  /** The scopes directly in it that hold any cell. */
  children: ScopeView<C>[];
  /** The nets that cross its edge, ascending. Empty for the top, whose ports are the netlist's. */
  inputs: Net[];
  outputs: Net[];
}

/** Each scope's contents and ports, by scope index. */
export function hierarchyOf<C extends Placed>(
  netlist: Pick<Netlist, 'scopes' | 'outputs'> & { cells: C[] },
): ScopeView<C>[] {
  const { scopes, cells } = netlist;
  const pathOf = (scope: number): number[] => (scope <= 0 ? [] : [...pathOf(scopes[scope].parent), scope]);
  const paths = scopes.map((_, index) => pathOf(index));
  const driverScope = new Map(cells.flatMap((cell) => cell.outputs.map((net) => [net, cell.scope])));
  const entering = scopes.map(() => new Set<Net>());
  const leaving = scopes.map(() => new Set<Net>());

  const connect = (net: Net, readerScope: number): void => {
    if (net <= ONE) return;
    const [from, to] = [paths[driverScope.get(net) ?? 0], paths[readerScope]];
    let common = 0;
    while (common < from.length && from[common] === to[common]) common++;
    for (const scope of from.slice(common)) leaving[scope].add(net);
    for (const scope of to.slice(common)) entering[scope].add(net);
  };
  for (const cell of cells) for (const net of cell.inputs) connect(net, cell.scope);
  for (const port of netlist.outputs) for (const net of port.nets) connect(net, 0);

  const ascending = (nets: Set<Net>): Net[] => [...nets].sort((x, y) => x - y);
  const views = scopes.map((scope, index): ScopeView<C> => {
    return {
      ...scope,
      index,
      cells: [],
      children: [],
      inputs: ascending(entering[index]),
      outputs: ascending(leaving[index]),
    };
  });
  for (const cell of cells) views[cell.scope].cells.push(cell);
  const occupied = new Set(cells.flatMap((cell) => paths[cell.scope]));
  for (const view of views) if (occupied.has(view.index)) views[view.parent].children.push(view);
  return views;
}

/** Splits `bus[3]` into its parts. A plain name has no index. */
export function splitNetName(name: string): { base: string; index?: number } {
  const match = /^(.+)\[(\d+)\]$/.exec(name);
  return match ? { base: match[1], index: Number(match[2]) } : { base: name };
}
