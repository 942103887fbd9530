/** Values that stay within ±`range`, a power of two, which is an operand's full scale. */
export interface Scaled<Values = Float64Array> {
  values: Values;
  range: number;
}

/** Multiplies data by one coefficient, or by one each. Workloads do every product through this, and add exactly. */
export type Multiply = (data: Scaled, coefficients: Scaled<Float64Array | number>) => Float64Array;

/** The reference: double precision, with nothing quantised. */
export const exactMultiply: Multiply = ({ values: data }, { values: coefficients }) => {
  const products = new Float64Array(data.length);
  if (typeof coefficients === 'number') for (let at = 0; at < data.length; at++) products[at] = data[at] * coefficients;
  else for (let at = 0; at < data.length; at++) products[at] = data[at] * coefficients[at];
  return products;
};

export function addInto(total: Float64Array, terms: Float64Array, weight = 1): Float64Array {
  for (let at = 0; at < total.length; at++) total[at] += weight * terms[at];
  return total;
}

/** Several times quicker than `Float64Array.from`. */
export function tabulate(length: number, valueAt: (index: number) => number): Float64Array {
  const values = new Float64Array(length);
  for (let at = 0; at < length; at++) values[at] = valueAt(at);
  return values;
}

export function energyOf(values: Float64Array): number {
  let total = 0;
  for (let at = 0; at < values.length; at++) total += values[at] * values[at];
  return total;
}

/** The least power of two above every magnitude. */
export function rangeOf(values: readonly number[]): number {
  return 2 ** (Math.floor(Math.log2(Math.max(...values.map(Math.abs)))) + 1);
}
