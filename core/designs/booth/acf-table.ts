import { range } from '../../numbers.ts';

/** A sum of bits below column n is packed as K_w·2^16 + all that lies below K_w, so that one addition serves both. */
const MAJOR = 16;

/** For every a, the packed bits of one row and its neg bit. */
function packedRow(n: number, w: number, row: number, digit: number): Int32Array {
  const pack = (bits: number): number => ((bits >> (n - w)) << MAJOR) + (bits & ((1 << (n - w)) - 1));
  const neg = digit < 0 ? 1 << (2 * row) : 0;
  return new Int32Array(1 << n).map(
    (_, a) => pack(((digit < 0 ? ~(-digit * a) : digit * a) << (2 * row)) & ((1 << n) - 1)) + pack(neg),
  );
}

/** The smallest c in 0..3 whose σ has the least total absolute error against the packed sums x + y. */
function bestCarry(x: Int32Array, y: Int32Array, n: number, w: number, base: number): number {
  let [total0, total1, total2, total3] = [0, 0, 0, 0];
  for (let a = 0; a < x.length; a++) {
    const packed = x[a] + y[a];
    const exact = (packed & ((1 << MAJOR) - 1)) + ((packed >> MAJOR) << (n - w));
    const estimate = (packed >> MAJOR) + base;
    total0 += Math.abs(exact - ((estimate >> w) << n));
    total1 += Math.abs(exact - (((estimate + 1) >> w) << n));
    total2 += Math.abs(exact - (((estimate + 2) >> w) << n));
    total3 += Math.abs(exact - (((estimate + 3) >> w) << n));
  }
  const totals = [total0, total1, total2, total3];
  return totals.indexOf(Math.min(...totals));
}

/**
 * Equation 7 of Kumar et al.: for each b, the c for which σ = (K_w + base + c) >> w errs least over all a. It visits
 * every pair, sharing the sums of rows between b's with equal low bits.
 */
export function idealCarries(n: number, w: number, base: number): Uint8Array {
  const table = new Uint8Array(1 << n);
  const rows = range(n / 2).map((row) => [-2, -1, 0, 1, 2].map((digit) => packedRow(n, w, row, digit)));
  const visit = (row: number, lowBits: number, above: Int32Array): void => {
    const sums = new Int32Array(row < rows.length - 1 ? 1 << n : 0);
    for (const pair of range(4)) {
      const b = lowBits | (pair << (2 * row));
      const digit = -2 * (pair >> 1) + (pair & 1) + (((b << 1) >> (2 * row)) & 1);
      const own = rows[row][digit + 2];
      if (row === rows.length - 1) {
        table[b] = bestCarry(above, own, n, w, base);
      } else {
        for (let a = 0; a < sums.length; a++) sums[a] = above[a] + own[a];
        visit(row + 1, b, sums);
      }
    }
  };
  visit(0, 0, new Int32Array(1 << n));
  return table;
}
