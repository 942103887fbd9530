import { range, sum } from '../numbers.ts';
import type { Random } from '../random.ts';
import { LIMB_BITS, type PortValues } from './port-values.ts';

/** Fills a port with random values: uniform, or with these probabilities of a 1 in each bit. */
export function drawValues(port: PortValues, size: number, random: Random, probabilities?: readonly number[]): void {
  port.limbs.forEach((limb, place) => {
    const chances = probabilities?.slice(place * LIMB_BITS, (place + 1) * LIMB_BITS);
    for (let index = 0; index < size; index++) {
      limb[index] = chances
        ? chances.reduce((word, chance, bit) => word | (Number(random.fraction() < chance) << bit), 0)
        : random.uint32();
    }
  });
}

/**
 * Importance sampling. Relative error comes mostly from tiny operands, which a plain sample of wide ones never meets. So
 * each drawn value keeps only a random number of low bits, and its weight is multiplied by how much likelier the value is
 * in a plain sample than in this one.
 */
export function shrinkValues(
  port: PortValues,
  weights: Float64Array,
  random: Random,
  probabilities?: readonly number[],
): void {
  const { limbs, format } = port;
  const top = format.signed ? format.width - 1 : format.width;
  const weightByLength = [0, 1].map((sign) => {
    const likeSign = range(top).map((bit) => {
      const chance = probabilities?.[bit] ?? 0.5;
      return sign ? chance : 1 - chance;
    });
    const boosts = range(top + 1).map((kept) => likeSign.slice(kept).reduce((boost, chance) => boost / chance, 1));
    return boosts.map((_, length) => boosts.length / sum(boosts.slice(length)));
  });
  for (let index = 0; index < weights.length; index++) {
    const sign = format.signed ? (limbs[limbs.length - 1][index] >>> (top % LIMB_BITS)) & 1 : 0;
    const kept = random.below(top + 1);
    let length = 0;
    for (let place = 0; place < limbs.length; place++) {
      const keptHere = Math.max(0, kept - place * LIMB_BITS);
      const magnitude = (limbs[place][index] ^ -sign) & (keptHere >= LIMB_BITS ? -1 : ~(-1 << keptHere));
      if (magnitude !== 0) length = (place + 1) * LIMB_BITS - Math.clz32(magnitude);
      limbs[place][index] = magnitude ^ -sign;
    }
    weights[index] *= weightByLength[sign][length];
  }
}
