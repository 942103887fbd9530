import { limitsOf, pow2, range, type WordFormat, wrap } from '../numbers.ts';
import { Random } from '../random.ts';
import { formatOf, inputBitCount, type Netlist } from './netlist.ts';

/** The extremes, their neighbours, the values around zero and the alternating patterns. */
export function cornerValues(format: WordFormat): bigint[] {
  const { min, max } = limitsOf(format);
  const ones = pow2(format.width + 1) - 1n;
  const middle = pow2(format.width - 1);
  const values = [
    0n,
    1n,
    2n,
    -1n,
    -2n,
    min,
    min + 1n,
    max,
    max - 1n,
    middle,
    middle >> 1n,
    ones / 3n,
    (ones / 3n) << 1n,
  ];
  return [...new Set(values.map((value) => wrap(value, format)))];
}

/** Every combination of the input ports' corner values. */
export function cornerVectors(netlist: Netlist): bigint[][] {
  return netlist.inputs.reduce<bigint[][]>(
    (vectors, port) => vectors.flatMap((vector) => cornerValues(formatOf(port)).map((value) => [...vector, value])),
    [[]],
  );
}

export function randomVectors(netlist: Netlist, count: number, seed: number): bigint[][] {
  const random = new Random(seed);
  return range(count).map(() => netlist.inputs.map((port) => wrap(random.bits(port.nets.length), formatOf(port))));
}

export function allVectors(netlist: Netlist): bigint[][] {
  return range(2 ** inputBitCount(netlist)).map((index) => {
    let rest = BigInt(index);
    return netlist.inputs.map((port) => {
      const value = wrap(rest, formatOf(port));
      rest >>= BigInt(port.nets.length);
      return value;
    });
  });
}
