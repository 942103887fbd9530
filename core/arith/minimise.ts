import type { Builder } from '../netlist/builder.ts';
import type { Net } from '../netlist/netlist.ts';
import { range, sum } from '../numbers.ts';

/** The inputs x with `x & care` equal to `value`. */
interface Cube {
  care: number;
  value: number;
}

const literalCount = ({ care }: Cube): number => care.toString(2).replaceAll('0', '').length;

/** A cube's index has one base-3 digit for each input: its value, or 2 where the cube does not depend on it. */
function cubeAt(index: number, size: number): Cube {
  const cube = { care: 0, value: 0 };
  for (let input = 1, rest = index; input < size; input *= 2, rest = Math.floor(rest / 3)) {
    if (rest % 3 < 2) cube.care |= input;
    if (rest % 3 === 1) cube.value |= input;
  }
  return cube;
}

/** Quine and McCluskey's merging, on a table of all cubes: two implicants that differ in one input give one without it. */
function primeImplicants(minterms: readonly number[], size: number): Cube[] {
  const isImplicant = new Uint8Array(3 ** Math.log2(size));
  const isMerged = new Uint8Array(isImplicant.length);
  for (const minterm of minterms) isImplicant[parseInt(minterm.toString(2), 3)] = 1;
  // The first pass finds every implicant; only the second can see every pair that merges.
  for (let pass = 0; pass < 2; pass++) {
    for (let step = 1; step < isImplicant.length; step *= 3) {
      for (let block = 0; block < isImplicant.length; block += 3 * step) {
        for (let zero = block; zero < block + step; zero++) {
          if (!isImplicant[zero] || !isImplicant[zero + step]) continue;
          isImplicant[zero + 2 * step] = isMerged[zero] = isMerged[zero + step] = 1;
        }
      }
    }
  }
  const primes: Cube[] = [];
  for (let index = 0; index < isImplicant.length; index++) {
    if (isImplicant[index] && !isMerged[index]) primes.push(cubeAt(index, size));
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
    const gains = choices[minterm].map(gain);
    const best = choices[minterm][gains.indexOf(Math.max(...gains))];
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
