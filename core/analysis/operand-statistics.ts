import { range, type WordFormat } from '../numbers.ts';
import { type Column, LIMB_BITS, PortValues } from './port-values.ts';

/** The share of values with a 1 in each bit, least significant first. */
export function bitShares(column: Column, format: WordFormat): number[] {
  const limbs = range(Math.ceil(format.width / LIMB_BITS)).map(() => new Int32Array(column.length));
  new PortValues(format, limbs).write(column);
  return range(format.width).map((bit) => {
    const limb = limbs[Math.floor(bit / LIMB_BITS)];
    let ones = 0;
    for (const word of limb) ones += (word >>> (bit % LIMB_BITS)) & 1;
    return ones / column.length;
  });
}
