import type { Builder } from '../netlist/builder.ts';
import { type Net, ZERO } from '../netlist/netlist.ts';
import { pow2, range } from '../numbers.ts';

/** Which partial-product matrix multiplies `a` by `b`. */
export interface MatrixShape {
  kind: 'booth' | 'and';
  widthA: number;
  widthB: number;
  /** Always true for Booth. A signed AND array is Baugh and Wooley's. */
  signed: boolean;
  /** Booth triplet 111 gives a row of ones with neg = 1 instead of a row of zeros. */
  negativeZero?: boolean;
}

/** A bit of the matrix. Bits of negative weight are stored inverted, and the matrix's constant makes up for it. */
export interface Dot {
  kind: 'dot' | 'neg';
  row: number;
  column: number;
  net: Net;
}

export interface BoothDigit {
  one: Net;
  two: Net;
  neg: Net;
  nonZero: Net;
}

/** a·b is the sum of the dots and the constant. */
export interface Matrix {
  shape: MatrixShape;
  a: Net[];
  b: Net[];
  dots: Dot[];
  constant: bigint;
  /** Empty for an AND array. */
  digits: BoothDigit[];
}

export function rowCount(shape: MatrixShape): number {
  return shape.kind === 'booth' ? Math.ceil(shape.widthB / 2) : shape.widthB;
}

/** The first and last column of a row's dots. */
export function rowSpan(shape: MatrixShape, row: number): { first: number; last: number } {
  return shape.kind === 'booth'
    ? { first: 2 * row, last: 2 * row + shape.widthA }
    : { first: row, last: row + shape.widthA - 1 };
}

/** Whether the dot has negative weight and so is stored inverted. */
export function isInverted(shape: MatrixShape, row: number, column: number): boolean {
  const isRowTop = column === rowSpan(shape, row).last;
  return shape.kind === 'booth' ? isRowTop : shape.signed && isRowTop !== (row === shape.widthB - 1);
}

/** Minus the weights of the inverted dots. */
export function matrixConstant(shape: MatrixShape): bigint {
  let constant = 0n;
  for (const row of range(rowCount(shape))) {
    const { first, last } = rowSpan(shape, row);
    for (let column = first; column <= last; column++) if (isInverted(shape, row, column)) constant -= pow2(column);
  }
  return constant;
}

/** Declares the ports `a` and `b` and builds every dot. Those that a design leaves unused are swept away. */
export function buildMatrix(builder: Builder, shape: MatrixShape): Matrix {
  const a = builder.input('a', shape.widthA, shape.signed);
  const b = builder.input('b', shape.widthB, shape.signed);
  const rows = range(rowCount(shape));
  const digits =
    shape.kind === 'booth'
      ? builder.scope('encoder', 'encoder', () => rows.map((row) => encodeDigit(builder, b, row, shape)))
      : [];
  const rowDots = (row: number): Dot[] => {
    const { first, last } = rowSpan(shape, row);
    const dots = range(last - first + 1).map((index): Dot => {
      const column = first + index;
      const bit = shape.kind === 'booth' ? selectBit(builder, a, index, digits[row]) : builder.and(a[index], b[row]);
      const net = isInverted(shape, row, column) ? builder.not(bit) : bit;
      return { kind: 'dot', row, column, net: builder.name(`pp${row}[${index}]`, net) };
    });
    return shape.kind === 'booth' ? [...dots, { kind: 'neg', row, column: first, net: digits[row].neg }] : dots;
  };
  const dots = builder.scope('partial_products', 'partial-products', () =>
    rows.flatMap((row) => builder.scope(`row${row}`, 'partial-products', () => rowDots(row))),
  );
  return { shape, a, b, dots, constant: matrixConstant(shape), digits };
}

function signExtendedBit(word: Net[], index: number): Net {
  return index < 0 ? ZERO : word[Math.min(index, word.length - 1)];
}

function encodeDigit(builder: Builder, b: Net[], row: number, shape: MatrixShape): BoothDigit {
  const [low, middle, high] = [-1, 0, 1].map((offset) => signExtendedBit(b, 2 * row + offset));
  const one = builder.name(`one[${row}]`, builder.xor(middle, low));
  const two = builder.name(`two[${row}]`, builder.and(builder.xor(high, middle), builder.not(one)));
  const neg = builder.name(`neg[${row}]`, shape.negativeZero ? high : builder.and(high, builder.nand(middle, low)));
  return { one, two, neg, nonZero: builder.name(`nonzero[${row}]`, builder.or(one, two)) };
}

function selectBit(builder: Builder, a: Net[], index: number, { one, two, neg }: BoothDigit): Net {
  const single = builder.and(one, signExtendedBit(a, index));
  const double = builder.and(two, signExtendedBit(a, index - 1));
  return builder.xor(builder.or(single, double), neg);
}
