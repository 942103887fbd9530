import type { Builder } from '../netlist/builder.ts';
import { type Net, ONE, ZERO } from '../netlist/netlist.ts';
import { range } from '../numbers.ts';

type Entry = boolean | undefined;

/** One bit of a small table, as a decision tree on `address`. Entries that are undefined or past the end are free. */
export function lookupBit(builder: Builder, address: readonly Net[], table: readonly Entry[]): Net {
  if (address.length === 0) return table[0] ? ONE : ZERO;
  const rest = address.slice(0, -1);
  const half = 2 ** rest.length;
  const [low, high] = [0, half].map((start) => range(half).map((index) => table[start + index]));
  const agree = low.every((entry, index) => entry === undefined || (high[index] ?? entry) === entry);
  if (agree) {
    const merged = low.map((entry, index) => entry ?? high[index]);
    return lookupBit(builder, rest, merged);
  }
  return builder.mux(address[rest.length], lookupBit(builder, rest, low), lookupBit(builder, rest, high));
}

/** A table of small unsigned numbers, as a word just wide enough for them. */
export function lookupWord(builder: Builder, address: readonly Net[], table: readonly number[]): Net[] {
  return range(32 - Math.clz32(Math.max(...table))).map((bit) => {
    const column = table.map((value) => ((value >> bit) & 1) === 1);
    return lookupBit(builder, address, column);
  });
}
