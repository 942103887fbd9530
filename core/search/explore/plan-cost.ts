import { type RecodedRow, rowBits, type RowLayout } from '../../arith/recoded-rule.ts';
import { bitOf, pow2, sum } from '../../numbers.ts';
import { CELL_COSTS } from '../gate-cost.ts';

/** In the units of `CELL_COSTS`, for a row without and with a carry from the row below. */
const DOT_COSTS = { r: [1, 1.85], q: [2.7, 2.7], b: [3.3, 3.5] };
const ENCODER_COSTS = { r: [0, 3], q: [3.5, 7.5], b: [1.5, 5.5] };
const OTHER_BIT_COSTS = { lowSum: 1, lowCarry: 1.3, nonZero: 1, neg: 0.3 };

/** What one row brings to the circuit. */
export interface RowCost {
  gates: number;
  columns: number[];
  /** Makes up for the row's inverted sign. */
  constant: bigint;
}

export function rowCost(layout: RowLayout, row: RecodedRow): RowCost {
  const bits = rowBits(layout, row);
  const carry = Math.max(...layout.cases.map(({ carryIn }) => carryIn));
  const bitCosts = bits.map(({ signal }) => (signal === 'dot' ? DOT_COSTS[row.code][carry] : OTHER_BIT_COSTS[signal]));
  return {
    gates: bits.length > 0 ? ENCODER_COSTS[row.code][carry] + sum(bitCosts) : 0,
    columns: bits.map(({ column }) => column),
    constant: bits.reduce((total, { negative, column }) => (negative ? total - pow2(column) : total), 0n),
  };
}

/** `gateCost` of the tailored multiplier, near enough, by counting adders instead of building them. */
export function planCost(rows: readonly RowCost[], constant: bigint, cut: number, width: number): number {
  const heights = new Array<number>(width).fill(0);
  for (const { columns } of rows) for (const column of columns) if (column < width) heights[column]++;
  const ones = rows.reduce((total, row) => total + row.constant, constant);

  let total = sum(rows.map((row) => row.gates));
  let carries = 0;
  heights.forEach((height, column) => {
    const bits = height + carries;
    const [full, half] = bits > 0 ? [(bits - 1) >> 1, (bits - 1) & 1] : [0, 0];
    // A constant one rides free in a half adder. Otherwise it turns one bit into itself and a carry.
    carries = full + (half || (bits > 0 ? bitOf(ones, column) : 0));
    if (column === width - 1) total += CELL_COSTS.xor * Math.max(bits - 1, 0);
    else total += full * CELL_COSTS.fa + half * CELL_COSTS.ha;
    if (column < cut && bits > 1) total -= full > 0 ? CELL_COSTS.fa - CELL_COSTS.maj : CELL_COSTS.xor;
  });
  return total;
}
