// The carries of x + 2x, which both the 3X adder and the CSD recoder need: cᵢ = majority(xᵢ, xᵢ₋₁, cᵢ₋₁).
import type { Builder } from '../netlist/builder.ts';
import { type Net, ZERO } from '../netlist/netlist.ts';
import { range } from '../numbers.ts';
import { prefixScan } from './adders.ts';

export const CARRY_STYLES = ['ripple', 'lookahead', 'prefix', 'hk-ripple', 'hk-lookahead', 'hk-prefix'] as const;
export type CarryStyle = (typeof CARRY_STYLES)[number];

/** A network that gives the inclusive prefixes of `items` under an associative `combine`. */
export type Scan = <T>(items: readonly T[], combine: (high: T, low: T) => T) => T[];

const BLOCK = 4;

export const serial: Scan = (items, combine) => {
  const prefixes = items.slice(0, 1);
  for (const item of items.slice(1)) prefixes.push(combine(item, prefixes[prefixes.length - 1]));
  return prefixes;
};

export const koggeStone: Scan = (items, combine) => prefixScan('kogge-stone', items, combine);

/** Look-ahead blocks of four, whose own carries go through `across`. */
function blocksJoinedBy(across: Scan): Scan {
  return (items, combine) => {
    const blocks = range(Math.ceil(items.length / BLOCK)).map((block) =>
      prefixScan('sklansky', items.slice(BLOCK * block, BLOCK * (block + 1)), combine),
    );
    if (blocks.length <= 1) return blocks.flat();
    const totals = blocks.map((block) => block[block.length - 1]);
    const carries = across(totals, combine);
    return blocks.flatMap((block, index) => [
      ...block.slice(0, -1).map((item) => (index > 0 ? combine(item, carries[index - 1]) : item)),
      carries[index],
    ]);
  };
}

export const cascadedLookahead = blocksJoinedBy(serial);
export const multiLevelLookahead: Scan = blocksJoinedBy((items, combine) => multiLevelLookahead(items, combine));

interface Group {
  generate: Net;
  propagate: Net;
}

type Gate = (x: Net, y: Net) => Net;

/** The carry operator. With its two gates exchanged it is the operator of K. */
function carriesOf(groups: readonly Group[], scan: Scan, and: Gate, or: Gate): Net[] {
  return scan(groups, (high, low) => ({
    generate: or(high.generate, and(high.propagate, low.generate)),
    propagate: and(high.propagate, low.propagate),
  })).map((group) => group.generate);
}

function gatesOf(builder: Builder): { and: Gate; or: Gate } {
  return { and: (x, y) => builder.and(x, y), or: (x, y) => builder.or(x, y) };
}

/** The carry out of each position, as an ordinary adder finds it. */
export function plainCarries(builder: Builder, x: readonly Net[], propagate: readonly Net[], scan: Scan): Net[] {
  const { and, or } = gatesOf(builder);
  const groups = x.map((bit, i) => ({ generate: and(bit, x[i - 1] ?? ZERO), propagate: propagate[i] }));
  return builder.nameBus('carry', carriesOf(groups, scan, and, or));
}

/**
 * Ruiz and Granda's two chains, one gate a bit: Hᵢ = xᵢ·Hᵢ₋₁ and Kᵢ = xᵢ + Kᵢ₋₁ for odd i, and the reverse for even i.
 * Given a `scan`, every fourth signal comes from it instead, over groups of four bits.
 */
export function hkChains(builder: Builder, x: readonly Net[], scan?: Scan): { h: Net[]; k: Net[] } {
  const { and, or } = gatesOf(builder);
  const chain = (name: string, odd: Gate, even: Gate): Net[] =>
    builder.scope(`${name}_chain`, 'logic', () => {
      const step = (i: number, previous: Net): Net => (i % 2 ? odd : even)(x[i], previous);
      const groups = range(scan ? Math.floor((x.length + 1) / 4) : 0).map((j) => ({
        generate: step(4 * j + 2, step(4 * j + 1, j > 0 ? x[4 * j] : step(0, ZERO))),
        propagate: odd(x[4 * j + 1], x[4 * j - 1] ?? ZERO),
      }));
      const ahead = scan ? carriesOf(groups, scan, odd, even) : [];
      const signals: Net[] = [];
      for (const i of x.keys()) signals.push(scan && i % 4 === 2 ? ahead[i >> 2] : step(i, signals[i - 1] ?? ZERO));
      return builder.nameBus(name, signals);
    });
  return { h: chain('h', and, or), k: chain('k', or, and) };
}
