import type { Net } from '../netlist/netlist.ts';
import { Random } from '../random.ts';
import { wrongMapping } from './activity.ts';
import { blankValues, type MappedNetlist, setState, settle } from './mapped-netlist.ts';

const STEPS = 128;

/**
 * Checks the mapping of a block with state: given the same random inputs, states and memory data, the logic before and
 * after mapping must give each output, flip-flop and memory the same values. Returns how it checked, in words.
 */
export function checkStages(unmapped: MappedNetlist, mapped: MappedNetlist): string {
  for (let step = 0; step < STEPS; step++) {
    const [before, after] = [unmapped, mapped].map((netlist) => responses(netlist, step));
    if (before.size !== after.size) throw wrongMapping('its registers');
    for (const [name, response] of before) if (after.get(name) !== response) throw wrongMapping(name);
  }
  return `${(STEPS * 32).toLocaleString('en')} random inputs and states`;
}

function responses(netlist: MappedNetlist, seed: number): Map<string, string> {
  const random = new Random(seed);
  const values = blankValues(netlist);
  const byName = <T extends { name: string }>(items: T[]): T[] => items.toSorted((x, y) => (x.name < y.name ? -1 : 1));
  const sources = [
    ...byName(netlist.inputs).map((port) => port.nets),
    ...byName(netlist.memories).map((m) => m.outputs),
  ];
  for (const net of sources.flat()) values[net] = random.uint32();
  for (const flipFlop of byName(netlist.flipFlops)) setState(flipFlop, random.uint32(), values);
  settle(netlist, values);
  const seen = (nets: Net[]): string => nets.map((net) => values[net]).join();
  return new Map([
    ...netlist.outputs.map(({ name, nets }) => [name, seen(nets)] as const),
    ...[...netlist.flipFlops, ...netlist.memories].map(({ name, inputs }) => [name, seen(inputs)] as const),
  ]);
}
