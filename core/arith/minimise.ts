import type { Builder } from '../netlist/builder.ts';
import type { Net } from '../netlist/netlist.ts';
import { range, sum } from '../numbers.ts';

/** The inputs x with `x & care` equal to `value`. */
interface Cube {
  care: number;
  value: number;
}

const literalCount = ({ care }: Cube): number => care.toString(2).replaceAll('0', '').length;

/** Quine and McCluskey's merging: two cubes that differ in one input become one without it, until none do. */
function primeImplicants(minterms: readonly number[], size: number): Cube[] {
  const primes: Cube[] = [];
  let level = new Map([[size - 1, new Set(minterms)]]);
  while (level.size > 0) {
    const next = new Map<number, Set<number>>();
    for (const [care, values] of level) {
      for (const value of values) {
        let isPrime = true;
        for (let input = 1; input < size; input *= 2) {
          if (!(care & input) || !values.has(value ^ input)) continue;
          isPrime = false;
          next.set(care ^ input, (next.get(care ^ input) ?? new Set<number>()).add(value & ~input));
        }
        if (isPrime) primes.push({ care, value });
      }
    }
    level = next;
  }
  return primes;
}

function mintermsOf({ care, value }: Cube, size: number): number[] {
  const minterms = [value];
  for (let input = 1; input < size; input *= 2) {
    if (!(care & input)) minterms.push(...minterms.map((minterm) => minterm | input));
  }
  return minterms;
}

/** An irredundant cover by primes: the minterm with the fewest choices goes first, and takes the prime that covers most. */
function cover(minterms: readonly number[], size: number): Cube[] {
  const primes = primeImplicants(minterms, size).map((cube) => ({ cube, covers: mintermsOf(cube, size) }));
  const choices = range(size).map((): typeof primes => []);
  for (const prime of primes) for (const minterm of prime.covers) choices[minterm].push(prime);

  const timesCovered = new Int32Array(size);
  const gain = ({ covers }: (typeof primes)[number]): number => covers.filter((each) => !timesCovered[each]).length;
  const chosen: typeof primes = [];
  for (const minterm of minterms.toSorted((x, y) => choices[x].length - choices[y].length)) {
    if (timesCovered[minterm]) continue;
    const best = choices[minterm].reduce((x, y) => (gain(y) > gain(x) ? y : x));
    for (const each of best.covers) timesCovered[each]++;
    chosen.push(best);
  }
  return chosen.flatMap(({ cube, covers }) => {
    if (covers.some((each) => timesCovered[each] === 1)) return [cube];
    for (const each of covers) timesCovered[each]--;
    return [];
  });
}

/** Two-level logic for a truth table, or for its complement where that has fewer literals. Input 0 is the least bit. */
export function minimisedLogic(builder: Builder, inputs: readonly Net[], isSet: (index: number) => boolean): Net {
  const size = 2 ** inputs.length;
  const [ones, zeros] = [true, false].map((wanted) =>
    cover(
      range(size).filter((index) => isSet(index) === wanted),
      size,
    ),
  );
  const product = ({ care, value }: Cube): Net =>
    builder.all(inputs.flatMap((net, bit) => ((care >> bit) & 1 ? [(value >> bit) & 1 ? net : builder.not(net)] : [])));
  return sum(ones.map(literalCount)) <= sum(zeros.map(literalCount))
    ? builder.any(ones.map(product))
    : builder.not(builder.any(zeros.map(product)));
}
