/** A Boolean function of a cell's pins. A number is the pin of that index. */
export type Expression =
  number | { op: 'not'; operand: Expression } | { op: 'and' | 'or' | 'xor'; operands: Expression[] };

export const FALSE: Expression = { op: 'or', operands: [] };
export const TRUE: Expression = { op: 'and', operands: [] };

/** Evaluates 32 cases at once, one in each bit. */
export function evaluate(expression: Expression, pin: (index: number) => number): number {
  if (typeof expression === 'number') return pin(expression);
  if (expression.op === 'not') return ~evaluate(expression.operand, pin);
  let result = expression.op === 'and' ? -1 : 0;
  for (const operand of expression.operands) {
    const value = evaluate(operand, pin);
    if (expression.op === 'and') result &= value;
    else if (expression.op === 'or') result |= value;
    else result ^= value;
  }
  return result;
}
