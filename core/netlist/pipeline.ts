import { badInput } from '../errors.ts';
import type { Registers } from '../records/verification.ts';
import type { CellKind } from './cells.ts';
import { splitNetName } from './hierarchy.ts';
import { type Cell, type Net, type Netlist, ONE } from './netlist.ts';

export type ClockedCell = Omit<Cell, 'kind'> & { kind: CellKind | 'register' };
export type ClockedNetlist = Omit<Netlist, 'cells'> & { cells: ClockedCell[] };

/** Gate levels, which only have to be even enough to balance the stages. */
const DEPTH: Partial<Record<CellKind, number>> = { not: 0, fa: 3, xor3: 3, maj: 2, ha: 2, xor: 2, xnor: 2, mux: 2 };

export function latencyOf({ inputs, outputs, pipeline }: Registers): number {
  return Number(inputs) + pipeline + Number(outputs);
}

/** Cuts the logic into stages of equal depth. Every path from an input to an output crosses the same number of registers. */
export function insertRegisters(netlist: Netlist, registers: Registers): ClockedNetlist {
  const stages = assignStages(netlist, registers.pipeline);
  const firstStage = Number(registers.inputs);
  const cells: ClockedCell[] = [];
  const netNames = { ...netlist.netNames };
  let netCount = netlist.netCount;
  /** A net's value in the stage that makes it, then in each later one. */
  const timelines = new Map<Net, { stage: number; scope: number; copies: Net[] }>();
  for (const net of netlist.inputs.flatMap((port) => port.nets))
    timelines.set(net, { stage: 0, scope: 0, copies: [net] });

  const inStage = (net: Net, stage: number): Net => {
    const timeline = timelines.get(net);
    if (!timeline) return net;
    const { copies, scope } = timeline;
    while (timeline.stage + copies.length <= stage) {
      const { base, index } = splitNetName(netNames[net] ?? `n${net}`);
      netNames[netCount] = `${base}_q${timeline.stage + copies.length}${index === undefined ? '' : `[${index}]`}`;
      cells.push({ kind: 'register', inputs: copies.slice(-1), outputs: [netCount], scope });
      copies.push(netCount++);
    }
    return copies[stage - timeline.stage];
  };

  netlist.cells.forEach((cell, index) => {
    const stage = firstStage + stages[index];
    const inputs = cell.inputs.map((net) => inStage(net, stage));
    cells.push({ ...cell, inputs });
    for (const net of cell.outputs) timelines.set(net, { stage, scope: cell.scope, copies: [net] });
  });
  const outputs = netlist.outputs.map((port) => ({
    ...port,
    nets: port.nets.map((net) => inStage(net, latencyOf(registers))),
  }));
  return { ...netlist, cells, outputs, netNames, netCount };
}

function assignStages(netlist: Netlist, ranks: number): number[] {
  const arrivals = new Array<number>(netlist.netCount).fill(0);
  let deepest = 1;
  const finishes = netlist.cells.map((cell) => {
    const finish = Math.max(...cell.inputs.map((net) => (net > ONE ? arrivals[net] : 0))) + (DEPTH[cell.kind] ?? 1);
    for (const net of cell.outputs) arrivals[net] = finish;
    deepest = Math.max(deepest, finish);
    return finish;
  });
  if (ranks >= deepest) {
    throw badInput(`This circuit is too shallow for ${ranks} pipeline ranks.`, `Use ${deepest - 1} or fewer.`);
  }
  return finishes.map((finish) => Math.max(0, Math.ceil((finish * (ranks + 1)) / deepest) - 1));
}
