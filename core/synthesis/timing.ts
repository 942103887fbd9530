import { type Net, ONE } from '../netlist/netlist.ts';
import { type Arc, type Edge, EDGES, lookUp, type Surroundings } from './cell-library.ts';
import type { MappedNetlist } from './mapped-netlist.ts';

export interface PathStep {
  /** The cell that drives the net, or `input`, `memory` or `setup`. */
  cell: string;
  net: Net;
  arrival: number;
}

/** The latest rising or falling transition of a net. */
interface Transition extends PathStep {
  /** The worst over all causes, not only the latest, as in every graph-based timer. */
  slew: number;
  cause?: Transition;
}

const OPPOSITE = { rise: 'fall', fall: 'rise' } as const;

/** The capacitance on each net, in femtofarads, when it rises and when it falls. */
export function netLoads(netlist: MappedNetlist, outputLoad: number): Record<Edge, Float64Array> {
  const loads = { rise: new Float64Array(netlist.netCount), fall: new Float64Array(netlist.netCount) };
  for (const edge of EDGES) {
    for (const { cell, inputs } of [...netlist.gates, ...netlist.flipFlops]) {
      inputs.forEach((net, pin) => (loads[edge][net] += cell.inputs[pin].capacitance[edge]));
    }
    for (const net of exitNets(netlist)) loads[edge][net] += outputLoad;
  }
  return loads;
}

function exitNets({ outputs, memories }: MappedNetlist): Net[] {
  return [...outputs.flatMap((port) => port.nets), ...memories.flatMap((memory) => memory.inputs)];
}

function causesOf({ sense }: Arc, edge: Edge): readonly Edge[] {
  if (sense === 'non_unate') return EDGES;
  return [sense === 'positive_unate' ? edge : OPPOSITE[edge]];
}

/**
 * Static timing with the library's tables, no wires and an ideal clock: the longest path from an input or a flip-flop
 * to an output or a flip-flop. It is empty when every output is constant.
 */
export function criticalPath(netlist: MappedNetlist, { driver, load }: Surroundings): PathStep[] {
  const loads = netLoads(netlist, load);
  const latest: Record<Edge, (Transition | undefined)[]> = {
    rise: new Array<undefined>(netlist.netCount),
    fall: new Array<undefined>(netlist.netCount),
  };
  const offer = (edge: Edge, transition: Transition): void => {
    const known = latest[edge][transition.net] ?? transition;
    const later = transition.arrival > known.arrival ? transition : known;
    later.slew = Math.max(known.slew, transition.slew);
    latest[edge][transition.net] = later;
  };
  const launch = (cell: string, net: Net, arcs: Arc[], loadDependentOnly: boolean): void => {
    for (const edge of EDGES) {
      for (const { delay, slew } of arcs.flatMap((arc) => arc.tables[edge] ?? [])) {
        const arrival = lookUp(delay, 0, loads[edge][net]) - (loadDependentOnly ? lookUp(delay, 0, 0) : 0);
        offer(edge, { cell, net, arrival, slew: lookUp(slew, 0, loads[edge][net]) });
      }
    }
  };

  // The driver is outside the block, so only the delay that the block's load adds to it counts.
  const driverArcs = driver.outputs[0].arcs;
  for (const net of netlist.inputs.flatMap((port) => port.nets)) launch('input', net, driverArcs, true);
  for (const net of netlist.memories.flatMap((memory) => memory.outputs)) launch('memory', net, driverArcs, true);
  for (const { cell, outputs } of netlist.flipFlops) {
    outputs.forEach((net, pin) => launch(cell.name, net, cell.outputs[pin].arcs, false));
  }
  for (const { cell, inputs, outputs } of netlist.gates) {
    const [net] = outputs;
    for (const arc of cell.outputs[0].arcs) {
      for (const edge of EDGES) {
        const tables = arc.tables[edge];
        for (const cause of causesOf(arc, edge).map((from) => latest[from][inputs[arc.from]])) {
          if (!tables || !cause) continue;
          const arrival = cause.arrival + lookUp(tables.delay, cause.slew, loads[edge][net]);
          offer(edge, {
            cell: cell.name,
            net,
            arrival,
            slew: lookUp(tables.slew, cause.slew, loads[edge][net]),
            cause,
          });
        }
      }
    }
  }

  const ends = EDGES.flatMap((edge) => [
    ...exitNets(netlist).flatMap((net) => (net > ONE && latest[edge][net]) || []),
    ...netlist.flipFlops.flatMap(({ inputs, pins: { data, setup } }): Transition[] => {
      const cause = latest[edge][inputs[data]];
      const table = setup[edge];
      if (!cause) return [];
      return [{ ...cause, cell: 'setup', arrival: cause.arrival + (table ? lookUp(table, cause.slew, 0) : 0), cause }];
    }),
  ]);
  const path: PathStep[] = [];
  let step = ends.reduce<Transition | undefined>((x, y) => (x && x.arrival >= y.arrival ? x : y), undefined);
  for (; step; step = step.cause) path.push({ cell: step.cell, net: step.net, arrival: step.arrival });
  return path.reverse();
}
