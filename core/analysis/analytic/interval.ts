export interface Interval {
  min: bigint;
  max: bigint;
}

export const lesser = (x: bigint, y: bigint): bigint => (x < y ? x : y);
export const greater = (x: bigint, y: bigint): bigint => (x > y ? x : y);

export function largestMagnitude({ min, max }: Interval): bigint {
  return greater(max, -min);
}
