export function range(length: number): number[] {
  return Array.from({ length }, (_, index) => index);
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

export function pow2(exponent: number): bigint {
  return 1n << BigInt(exponent);
}

export function bitOf(value: bigint, index: number): 0 | 1 {
  return (value >> BigInt(index)) & 1n ? 1 : 0;
}

export function absolute(value: bigint): bigint {
  return value < 0n ? -value : value;
}

export interface WordFormat {
  width: number;
  signed: boolean;
}

/** The value that a word of this format holds when given the low bits of `value`. */
export function wrap(value: bigint, { width, signed }: WordFormat): bigint {
  return signed ? BigInt.asIntN(width, value) : BigInt.asUintN(width, value);
}

export function limitsOf({ width, signed }: WordFormat): { min: bigint; max: bigint } {
  return signed ? { min: -pow2(width - 1), max: pow2(width - 1) - 1n } : { min: 0n, max: pow2(width) - 1n };
}
