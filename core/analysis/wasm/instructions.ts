import { type Code, signedLeb, unsignedLeb } from './encoding.ts';

/** A place in memory: a computed base plus a constant. */
export interface Address {
  base?: Code;
  offset: number;
}

export const VECTOR_BYTES = 16;

type Operation = (...operands: Code[]) => Code;

function scalar(opcode: number): Operation {
  return (...operands) => [operands, opcode];
}

function simd(opcode: number): Operation {
  const bytes = [0xfd, ...unsignedLeb(opcode)];
  return (...operands) => [operands, bytes];
}

function access(opcode: Code, { base, offset }: Address, value: Code = []): Code {
  return [base ?? i32.constant(0), value, opcode, 0, unsignedLeb(offset)];
}

export const i32 = {
  constant: (value: number): Code => [0x41, signedLeb(value | 0)],
  load: (address: Address): Code => access(0x28, address),
  notEqual: scalar(0x47),
  add: scalar(0x6a),
};

export const v128 = {
  load: (address: Address): Code => access([0xfd, 0x00], address),
  /** Four copies of the 32 bits at `address`. */
  loadSplat: (address: Address): Code => access([0xfd, 0x09], address),
  store: (address: Address, value: Code): Code => access([0xfd, 0x0b], address, value),
  zero: [0xfd, 0x0c, new Array<number>(16).fill(0)] as Code,
  shuffle: (x: Code, y: Code, bytes: readonly number[]): Code => [x, y, 0xfd, 0x0d, bytes],
  not: simd(0x4d),
  and: simd(0x4e),
  andNot: simd(0x4f),
  or: simd(0x50),
  xor: simd(0x51),
};

export const i32x4 = {
  shiftLeft: (x: Code, bits: number): Code => simd(0xab)(x, i32.constant(bits)),
  shiftRight: (x: Code, bits: number): Code => simd(0xad)(x, i32.constant(bits)),
};

/** Runs `body` once, and again while `condition` holds. */
export function doWhile(body: Code, condition: Code): Code {
  return [0x03, 0x40, body, condition, 0x0d, 0, 0x0b];
}

export function call(index: number, ...parameters: Code[]): Code {
  return [parameters, 0x10, unsignedLeb(index)];
}
