import { range, sum } from '../numbers.ts';
import { Random } from '../random.ts';
import { addInto, energyOf, tabulate } from './arithmetic.ts';
import type { Signal } from './signal.ts';

const LENGTH = 16_384;

function gaussian(random: Random): number {
  return Math.sqrt(-2 * Math.log(1 - random.fraction())) * Math.cos(2 * Math.PI * random.fraction());
}

export function whiteNoise(): Signal {
  const random = new Random(1);
  return { description: 'generated white noise', samples: tabulate(LENGTH, () => 2 * random.fraction() - 1) };
}

/** The test signal of Jiang, Han, Qiao and Lombardi. */
export function threeTones(): Signal {
  const [random, rate] = [new Random(1), 48_000];
  const tones = (at: number): number =>
    sum([1e3, 15e3, 20e3].map((hertz) => Math.sin((2 * Math.PI * hertz * at) / rate)));
  const samples = tabulate(LENGTH, (at) => tones(at) + 10 ** (-30 / 20) * gaussian(random));
  return { description: 'generated tones at 1, 15 and 20 kHz with noise at -30 dBW', samples, rate };
}

/** A base station's chips: channels of ±1 at unequal gains, added. */
export function cdmaChips(): Signal {
  const random = new Random(1);
  const gains = range(16).map(() => 0.5 + random.fraction());
  const samples = tabulate(LENGTH / 4, () => sum(gains.map((gain) => (random.below(2) ? gain : -gain))));
  return { description: 'generated chips of 16 CDMA channels', samples, rate: 1_228_800 };
}

const SPEECH_RATE = 16_000;
/** A hiss and then a vowel, each as its resonances in hertz. */
const SYLLABLES = [
  { hiss: [3200, 5200], vowel: [400, 2000, 2600] },
  { hiss: [1900, 4200], vowel: [700, 1200, 2500] },
];

/** Two syllables from a source and filter model of the voice, so that quiet consonants meet loud vowels. */
export function speech(): Signal {
  const random = new Random(1);
  const samples = new Float64Array(LENGTH);
  const quarter = LENGTH / 8;
  SYLLABLES.forEach(({ hiss, vowel }, syllable) => {
    const noise = tabulate(quarter, () => gaussian(random));
    const cycle = (at: number): number => Math.floor((at * (140 - (20 * at) / (3 * quarter))) / SPEECH_RATE);
    const pulses = tabulate(3 * quarter, (at) => cycle(at) - cycle(at - 1));
    addInto(samples.subarray(4 * quarter * syllable, quarter * (4 * syllable + 1)), sound(noise, hiss, 700), 0.04);
    addInto(
      samples.subarray(quarter * (4 * syllable + 1), 4 * quarter * (syllable + 1)),
      sound(pulses, vowel, 110),
      0.17,
    );
  });
  addInto(
    samples,
    tabulate(LENGTH, () => gaussian(random)),
    0.001,
  );
  return { description: 'generated speech', samples, rate: SPEECH_RATE };
}

/** The source through two-pole resonators, faded in and out, at unit power. */
function sound(source: Float64Array, resonances: number[], bandwidth: number): Float64Array {
  const radius = Math.exp((-Math.PI * bandwidth) / SPEECH_RATE);
  for (const hertz of resonances) {
    const feedback = 2 * radius * Math.cos((2 * Math.PI * hertz) / SPEECH_RATE);
    for (let at = 2; at < source.length; at++) source[at] += feedback * source[at - 1] - radius ** 2 * source[at - 2];
  }
  const faded = source.map((value, at) => value * Math.sin((Math.PI * at) / source.length));
  const level = Math.sqrt(energyOf(faded) / faded.length);
  return faded.map((value) => value / level);
}
