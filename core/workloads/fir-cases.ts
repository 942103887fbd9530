import { range } from '../numbers.ts';
import { cdmaChips, speech, threeTones } from './sample-signals.ts';
import type { Signal } from './signal.ts';

export interface Filter {
  description: string;
  taps: readonly number[];
  /** Outputs for each input. */
  interpolation: number;
  sample: () => Signal;
}

function mirrored(half: number[]): number[] {
  return [...half, ...half.toReversed()];
}

/** Van, Wang and Feng give only the length, and that the largest tap is 127/128. */
const SPEECH_TAPS = range(35).map((index) => {
  const phase = (Math.PI * (index - 17)) / 4;
  const hamming = 0.54 + 0.46 * Math.cos((Math.PI * (index - 17)) / 17);
  return (127 / 128) * hamming * (phase === 0 ? 1 : Math.sin(phase) / phase);
});

/** By the Remez exchange, with equal weights on the bands of Jiang, Han, Qiao and Lombardi, at 48 kHz. */
const EQUIRIPPLE_TAPS = mirrored([
  7.227401451e-5, 0.0008445773101, -0.0001205680116, -0.00315332008, -0.0004035121551, 0.008277981644, 0.002697146648,
  -0.01782084822, -0.00911905883, 0.03435312121, 0.02476154333, -0.06524737611, -0.06767413611, 0.1592544726,
  0.4333882899,
]);

/** The baseband filter of IS-95 and CDMA2000. Its first four taps, in 256ths, are Kim, Cho and Chung's -6, -8, -9, -4. */
const PULSE_TAPS = mirrored([
  -0.025288315, -0.034167931, -0.035752323, -0.016733702, 0.021602514, 0.064938487, 0.091002137, 0.081894974,
  0.037071157, -0.021998074, -0.060716277, -0.051178658, 0.007874526, 0.084368728, 0.126869306, 0.094528345,
  -0.012839661, -0.143477028, -0.211829088, -0.140513128, 0.094601918, 0.44138714, 0.78587564, 1,
]);

export const FILTERS = {
  speech: {
    description: '35-tap Hamming low-pass filter, cut off at an eighth of the sample rate',
    taps: SPEECH_TAPS,
    interpolation: 1,
    sample: speech,
  },
  lowpass: {
    description: '30-tap equiripple low-pass filter that, at 48 kHz, passes 8 kHz and stops 15 kHz',
    taps: EQUIRIPPLE_TAPS,
    interpolation: 1,
    sample: threeTones,
  },
  pulse: {
    description: '48-tap CDMA pulse-shaping filter, in four phases for four outputs a chip',
    taps: PULSE_TAPS,
    interpolation: 4,
    sample: cdmaChips,
  },
} satisfies Record<string, Filter>;
