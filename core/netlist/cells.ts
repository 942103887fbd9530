/** Boolean operations over any carrier: machine words, expression text, nets of another netlist. */
export interface Logic<T> {
  not(x: T): T;
  and(x: T, y: T): T;
  or(x: T, y: T): T;
  xor(x: T, y: T): T;
}

interface CellType {
  inputs: readonly string[];
  outputs: readonly string[];
  apply<T>(logic: Logic<T>, inputs: readonly T[]): T[];
}

function gate(inputs: readonly string[], apply: <T>(logic: Logic<T>, inputs: readonly T[]) => T): CellType {
  return { inputs, outputs: ['y'], apply: (logic, values) => [apply(logic, values)] };
}

/** The one definition of what each cell computes. Simulation, Verilog, C and schematics all derive from it. */
export const CELL_TYPES = {
  not: gate(['a'], (l, [a]) => l.not(a)),
  and: gate(['a', 'b'], (l, [a, b]) => l.and(a, b)),
  or: gate(['a', 'b'], (l, [a, b]) => l.or(a, b)),
  xor: gate(['a', 'b'], (l, [a, b]) => l.xor(a, b)),
  nand: gate(['a', 'b'], (l, [a, b]) => l.not(l.and(a, b))),
  nor: gate(['a', 'b'], (l, [a, b]) => l.not(l.or(a, b))),
  xnor: gate(['a', 'b'], (l, [a, b]) => l.not(l.xor(a, b))),
  /** `s ? b : a` */
  mux: gate(['s', 'a', 'b'], (l, [s, a, b]) => l.or(l.and(l.not(s), a), l.and(s, b))),
  /** A full adder's carry alone. */
  maj: gate(['a', 'b', 'c'], (l, [a, b, c]) => l.or(l.and(a, b), l.and(l.or(a, b), c))),
  /** A full adder's sum alone. */
  xor3: gate(['a', 'b', 'c'], (l, [a, b, c]) => l.xor(l.xor(a, b), c)),
  ha: { inputs: ['a', 'b'], outputs: ['s', 'co'], apply: (l, [a, b]) => [l.xor(a, b), l.and(a, b)] },
  fa: {
    inputs: ['a', 'b', 'c'],
    outputs: ['s', 'co'],
    apply(l, [a, b, c]) {
      const propagate = l.xor(a, b);
      return [l.xor(propagate, c), l.or(l.and(a, b), l.and(propagate, c))];
    },
  },
} as const satisfies Record<string, CellType>;

export type CellKind = keyof typeof CELL_TYPES;

export function applyCell<T>(kind: CellKind, logic: Logic<T>, inputs: readonly T[]): T[] {
  const type: CellType = CELL_TYPES[kind];
  return type.apply(logic, inputs);
}

/** 32 independent evaluations at once, one in each bit. */
export const WORD_LOGIC: Logic<number> = {
  not: (x) => ~x,
  and: (x, y) => x & y,
  or: (x, y) => x | y,
  xor: (x, y) => x ^ y,
};
