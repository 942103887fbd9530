// What the approximate 3X adders share. Bit 0 of 3y is y₀ and needs no adder, so their bits are counted from bit 1.
import { add, type AdderKind } from '../../arith/adders.ts';
import { badInput } from '../../errors.ts';
import type { Builder } from '../../netlist/builder.ts';
import type { Net } from '../../netlist/netlist.ts';

export const JIANG_2016 =
  'Jiang, Han, Qiao and Lombardi 2016, "Approximate radix-8 Booth multipliers for low-power and high-performance operation", IEEE Trans. Computers';

export const approximatedBits = {
  type: 'integer',
  description: 'How many low bits of the sum are approximate, from bit 1 up',
  min: 1,
  max: 62,
  default: 8,
} as const;

export function checkApproximatedBits({ n, bits }: { n: number; bits: number }): void {
  if (bits <= n - 2) return;
  throw badInput(
    `With ${bits} approximate bits, a ${n}-bit operand has no precise bit left to keep the sign right.`,
    `Use at most bits=${n - 2}, or at least n=${bits + 2}.`,
  );
}

/** The bits of 3y above the approximate ones, sign included. */
export function preciseUpperPart(builder: Builder, y: Net[], bits: number, carryIn: Net, adder: AdderKind): Net[] {
  const sums = builder.scope('precise_adder', 'logic', () =>
    add(builder, adder, y.slice(bits + 1), y.slice(bits, -1), builder.name('upper_carry', carryIn)),
  );
  return [...sums, y[y.length - 1]];
}
