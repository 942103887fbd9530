import type { Builder } from '../netlist/builder.ts';
import { type Net, ZERO } from '../netlist/netlist.ts';
import { add, type AdderKind } from './adders.ts';
import type { BitHeap, HeapBit } from './heap.ts';
import { reduce, type TreeKind } from './trees.ts';

/** How a sum is built. It never changes the function. */
export interface Structure {
  tree: TreeKind;
  adder: AdderKind;
}

/** A record of the tree, for the dot diagram. Adders refer to `bits` by index. */
export interface Reduction {
  /** A bit exists after `stage` layers of adders; the heap's own bits have stage 0. */
  bits: (HeapBit & { stage: number })[];
  adders: { stage: number; inputs: number[]; sum: number; carry: number }[];
}

/**
 * Sums the heap with a compressor tree and a final adder, and returns the columns from `carryOnlyBelow` up.
 * The lower columns only pass on carries, so their adders belong to the compensation circuit.
 */
export function sumHeap(
  builder: Builder,
  heap: BitHeap,
  structure: Structure,
  carryOnlyBelow = 0,
): { sum: Net[]; reduction: Reduction } {
  const reduction: Reduction = { bits: [], adders: [] };
  const indices = new Map<HeapBit, number>();
  const record = (bit: HeapBit, stage: number): number => {
    indices.set(bit, reduction.bits.length);
    return reduction.bits.push({ ...bit, stage }) - 1;
  };
  const inCompensation = <T>(body: () => T): T => builder.scope('compensation', 'compensation', body);
  const inTree = <T>(body: () => T): T => builder.scope('tree', 'tree', body);
  const addersInColumn = new Array<number>(heap.width).fill(0);

  const columns = heap.columns();
  for (const bit of columns.flat()) record(bit, 0);
  const rows = reduce(structure.tree, columns, {
    arrival: (bit) => builder.arrival(bit.net),
    add(bits) {
      const [{ net: x, column }, { net: y }] = bits;
      const within = column < carryOnlyBelow ? inCompensation : inTree;
      const nets = within(() => builder.fullAdder(x, y, bits[2]?.net ?? ZERO));
      const suffix = `${column}_${addersInColumn[column]++}`;
      const sum: HeapBit = { net: builder.name(`sum${suffix}`, nets.sum), column, origin: 'sum' };
      const carry: HeapBit = { net: builder.name(`carry${suffix}`, nets.carry), column: column + 1, origin: 'carry' };
      const inputs = bits.map((bit) => indices.get(bit) ?? 0);
      const stage = Math.max(...inputs.map((index) => reduction.bits[index].stage)) + 1;
      reduction.adders.push({ stage, inputs, sum: record(sum, stage), carry: record(carry, stage) });
      return { sum, carry };
    },
  });

  const [x, y] = [0, 1].map((index) => rows.map((bits) => bits[index]?.net ?? ZERO));
  const low = inCompensation(() => add(builder, 'ripple', x.slice(0, carryOnlyBelow), y.slice(0, carryOnlyBelow)));
  const carryIn = builder.name('carry_in', low[carryOnlyBelow]);
  const sum = builder.scope('final_adder', 'final-adder', () =>
    add(builder, structure.adder, x.slice(carryOnlyBelow), y.slice(carryOnlyBelow), carryIn),
  );
  return { sum: sum.slice(0, -1), reduction };
}
