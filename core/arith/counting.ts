import type { Builder } from '../netlist/builder.ts';
import { type Net, ONE } from '../netlist/netlist.ts';
import { range } from '../numbers.ts';

/**
 * Batcher's odd-even merge sort, ones first, so that output k says "more than k bits are set". A comparator is an OR
 * and an AND. Gates that feed only unused outputs are swept away, which prunes the network.
 */
export function sortBits(builder: Builder, bits: readonly Net[]): Net[] {
  const wires = [...bits];
  for (let run = 1; run < wires.length; run *= 2) {
    for (let gap = run; gap >= 1; gap /= 2) {
      for (let low = gap % run; low + gap < wires.length; low++) {
        const high = low + gap;
        const startsPair = (low - (gap % run)) % (2 * gap) < gap;
        if (!startsPair || Math.floor(low / (2 * run)) !== Math.floor(high / (2 * run))) continue;
        [wires[low], wires[high]] = [builder.or(wires[low], wires[high]), builder.and(wires[low], wires[high])];
      }
    }
  }
  return wires;
}

/** Factored AND-OR logic whose output k says "at least k bits are set": some j in one half, and k - j in the other. */
export function thresholds(builder: Builder, bits: readonly Net[]): Net[] {
  if (bits.length <= 1) return [ONE, ...bits];
  const split = 2 ** (Math.ceil(Math.log2(bits.length)) - 1);
  const [low, high] = [bits.slice(0, split), bits.slice(split)].map((half) => thresholds(builder, half));
  return range(bits.length + 1).map((count) =>
    builder.any(low.flatMap((net, some) => (count - some in high ? [builder.and(net, high[count - some])] : []))),
  );
}

/** The carries of a full-adder tree over the bits and a rounding 1: they add up to half the count, rounded up. */
export function roundedHalfCount(builder: Builder, bits: readonly Net[]): Net[] {
  const waiting = [...bits];
  const carries: Net[] = [];
  while (waiting.length > 2) {
    const [x, y, z] = waiting.splice(0, 3);
    const { sum, carry } = builder.fullAdder(x, y, z);
    waiting.push(sum);
    carries.push(carry);
  }
  return [...carries, builder.any(waiting)];
}

/** A chain of AND-OR cells that swallows the first 1: one bit fewer comes out, and max(count - 1, 0) of them are set. */
export function withoutFirstOne(builder: Builder, [first, ...others]: readonly Net[]): Net[] {
  let seen = first;
  return others.map((bit) => {
    const passed = builder.and(seen, bit);
    seen = builder.or(seen, bit);
    return passed;
  });
}
