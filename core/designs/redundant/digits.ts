// Arithmetic on redundant binary words: arrays of digits, least significant first.
import { add, type AdderKind } from '../../arith/adders.ts';
import type { Builder } from '../../netlist/builder.ts';
import { type Net, ONE, ZERO } from '../../netlist/netlist.ts';

/** The value plus - minus. The two are never both set. */
export interface Digit {
  plus: Net;
  minus: Net;
}

export const NOUGHT: Digit = { plus: ZERO, minus: ZERO };

export function nameDigit(builder: Builder, name: string, index: number, { plus, minus }: Digit): Digit {
  return { plus: builder.name(`${name}_plus[${index}]`, plus), minus: builder.name(`${name}_minus[${index}]`, minus) };
}

/** The digit x - y, of two bits that may both be set. */
export function difference(builder: Builder, x: Net, y: Net): Digit {
  return { plus: builder.and(x, builder.not(y)), minus: builder.and(y, builder.not(x)) };
}

/**
 * One cell of Makino et al.'s redundant binary adder. A carry is β - h. `h` says that a negative digit is present and
 * depends on no carry, so the next cell can choose an interim sum that absorbs whatever comes: nothing propagates.
 */
function adderCell(builder: Builder, x: Digit, y: Digit, beta: Net, h: Net): { sum: Digit; beta: Net; h: Net } {
  const odd = builder.xor(builder.or(x.plus, x.minus), builder.or(y.plus, y.minus));
  return {
    sum: difference(builder, beta, builder.xor(odd, h)),
    beta: builder.mux(odd, builder.or(x.plus, y.plus), builder.not(h)),
    h: builder.or(x.minus, y.minus),
  };
}

const isNought = ({ plus, minus }: Digit): boolean => plus === ZERO && minus === ZERO;

/** x + y + carryIn, modulo 2^length, in a scope called `name`. */
function addWords(builder: Builder, name: string, x: Digit[], y: Digit[], carryIn: Digit): Digit[] {
  let [beta, h] = [carryIn.plus, carryIn.minus];
  return builder.scope(name, 'tree', () =>
    x.map((digit, index) => {
      const other = y[index];
      // Where only one of the three is present there is nothing to add.
      if (beta === ZERO && h === ZERO && (isNought(digit) || isNought(other))) return isNought(digit) ? other : digit;
      return builder.scope(`cell${index}`, 'tree', () => {
        const cell = adderCell(builder, digit, other, beta, h);
        beta = builder.name(`${name}_beta[${index}]`, cell.beta);
        h = builder.name(`${name}_h[${index}]`, cell.h);
        return nameDigit(builder, name, index, cell.sum);
      });
    }),
  );
}

/** Combines neighbours level by level. `combine` is told how many combinations came before it. */
export function pairwise<T>(items: readonly T[], combine: (low: T, high: T, ordinal: number) => T): T {
  let level = [...items];
  let ordinal = 0;
  while (level.length > 1) {
    const next: T[] = [];
    for (let at = 0; at < level.length; at += 2) {
      next.push(at + 1 < level.length ? combine(level[at], level[at + 1], ordinal++) : level[at]);
    }
    level = next;
  }
  return level[0];
}

/** Sums words of one length in a tree of carry-free adders, each of which can take one carry. */
export function adderTree(builder: Builder, words: readonly Digit[][], carries: readonly Digit[] = []): Digit[] {
  return builder.scope('tree', 'tree', () =>
    pairwise(words, (x, y, ordinal) => addWords(builder, `rba${ordinal}`, x, y, carries[ordinal] ?? NOUGHT)),
  );
}

/** The word in two's complement: its positive bits minus its negative ones. */
export function toBinary(builder: Builder, word: readonly Digit[], adder: AdderKind): Net[] {
  return builder.scope('converter', 'final-adder', () => {
    const positive = word.map((digit) => digit.plus);
    const complement = word.map((digit) => builder.not(digit.minus));
    return add(builder, adder, positive, complement, ONE).slice(0, -1);
  });
}
