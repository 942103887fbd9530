import type { WordFormat } from '../numbers.ts';

export const LIMB_BITS = 32;
const LIMB = 2 ** LIMB_BITS;

/** Integers for one port. A `BigInt64Array` serves unsigned 64-bit values too: only their bits matter. */
export type Column = Float64Array | BigInt64Array;

/** One port's values in a batch, as 32-bit limbs, least significant first. Bits above the port's width are ignored. */
export class PortValues {
  constructor(
    readonly format: WordFormat,
    readonly limbs: Int32Array[],
  ) {}

  /** Takes the low bits of each value, as a wire would. */
  write(values: Column): void {
    const { limbs } = this;
    if (values instanceof BigInt64Array) {
      const halves = new Int32Array(values.buffer, values.byteOffset, 2 * values.length);
      limbs.forEach((limb, place) => {
        for (let index = 0; index < values.length; index++) {
          limb[index] = place < 2 ? halves[2 * index + place] : halves[2 * index + 1] >> 31;
        }
      });
      return;
    }
    limbs[0].set(values);
    for (let place = 1; place < limbs.length; place++) {
      const [limb, scale] = [limbs[place], LIMB ** -place];
      for (let index = 0; index < values.length; index++) limb[index] = Math.floor(values[index] * scale);
    }
  }

  /** Fills `into`: exactly up to 53 bits, and to within a rounding of the double above that. */
  readNumbers(into: Float64Array): Float64Array {
    const top = this.limbs[this.limbs.length - 1];
    const spare = this.spareBits();
    if (this.format.signed)
      for (let index = 0; index < into.length; index++) into[index] = (top[index] << spare) >> spare;
    else for (let index = 0; index < into.length; index++) into[index] = (top[index] << spare) >>> spare;
    for (let place = this.limbs.length - 2; place >= 0; place--) {
      const limb = this.limbs[place];
      for (let index = 0; index < into.length; index++) into[index] = into[index] * LIMB + (limb[index] >>> 0);
    }
    return into;
  }

  bigintAt(index: number): bigint {
    const shifted = this.limbs[this.limbs.length - 1][index] << this.spareBits();
    let value = BigInt(this.format.signed ? shifted >> this.spareBits() : shifted >>> this.spareBits());
    for (let place = this.limbs.length - 2; place >= 0; place--) {
      value = (value << 32n) + BigInt(this.limbs[place][index] >>> 0);
    }
    return value;
  }

  private spareBits(): number {
    return this.limbs.length * LIMB_BITS - this.format.width;
  }
}
