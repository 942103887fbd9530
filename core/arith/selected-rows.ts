import type { Builder } from '../netlist/builder.ts';
import { type Net, ZERO } from '../netlist/netlist.ts';
import { pow2, range } from '../numbers.ts';
import type { DotDiagram, DotFate } from './dot-diagram.ts';
import { BitHeap } from './heap.ts';
import type { Dot } from './matrix.ts';
import { type Structure, sumHeap } from './summation.ts';

/** A two's-complement word, shifted left, that a row takes when `select` is set. */
export interface Multiple {
  select: Net;
  word: readonly Net[];
  shift: number;
}

/** A partial product that is one of some multiples, or zero, and may be negated. */
export interface SelectedRow {
  column: number;
  /** At most one is selected at a time. */
  multiples: Multiple[];
  negate: Net;
}

export type RowDot = Dot & { inverted?: boolean };

/** The rows' dots, with inverted signs. A short row is sign-extended up to `lowestSign`, so that no cut loses a sign. */
export function selectRows(builder: Builder, rows: readonly SelectedRow[], lowestSign = 0): RowDot[] {
  const rowDots = ({ column, multiples, negate }: SelectedRow, row: number): RowDot[] => {
    const used = multiples.filter(({ select }) => select !== ZERO);
    const width = Math.max(lowestSign - column + 1, ...used.map(({ word, shift }) => word.length + shift));
    const dots = range(width).map((index): RowDot => {
      const choices = used.map(({ select, word, shift }) =>
        builder.and(select, index < shift ? ZERO : word[Math.min(index - shift, word.length - 1)]),
      );
      const bit = builder.xor(builder.any(choices), negate);
      const inverted = index === width - 1;
      const net = builder.name(`pp${row}[${index}]`, inverted ? builder.not(bit) : bit);
      return { kind: 'dot', row, column: column + index, net, inverted };
    });
    return negate === ZERO ? dots : [...dots, { kind: 'neg', row, column, net: negate }];
  };
  return builder.scope('partial_products', 'partial-products', () =>
    rows.flatMap((plan, row) => builder.scope(`row${row}`, 'partial-products', () => rowDots(plan, row))),
  );
}

export interface Truncation {
  /** The sum is taken modulo 2^width, and its columns from `cut` up are returned. */
  width: number;
  cut: number;
  /** The column in which a dot is added, or undefined to drop it. */
  place(dot: Dot): number | undefined;
  /** Adds the design's correction. */
  compensate?(heap: BitHeap): void;
}

export function sumRows(
  builder: Builder,
  dots: readonly RowDot[],
  truncation: Truncation,
  structure: Structure,
): { sum: Net[]; diagram: DotDiagram } {
  const { width, cut } = truncation;
  const heap = new BitHeap(width);
  const placed = dots.map((dot) => {
    const column = truncation.place(dot);
    const fate: DotFate = column === undefined ? 'dropped' : dot.column < cut ? 'estimated' : 'kept';
    if (column !== undefined) heap.add(dot.net, column, column === dot.column ? 'array' : 'compensation', dot.row);
    if (dot.inverted) heap.addConstant(-pow2(dot.column));
    return { ...dot, fate };
  });
  builder.scope('compensation', 'compensation', () => truncation.compensate?.(heap));
  const firstSign = dots.find((dot) => dot.inverted);
  if (firstSign) builder.scope('tree', 'tree', () => heap.foldConstantInto(builder, firstSign.net, firstSign.column));
  const { sum, reduction } = sumHeap(builder, heap, structure, cut);
  const shown = placed.filter((dot) => dot.column < width);
  return { sum, diagram: { width, cut, dots: shown, reduction, cells: builder.cells } };
}
