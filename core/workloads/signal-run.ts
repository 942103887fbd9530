import { badInput } from '../errors.ts';
import { range } from '../numbers.ts';
import { addInto, energyOf } from './arithmetic.ts';
import { normalised, type Signal } from './signal.ts';
import type { Span } from './workload.ts';

/** Spans bound the memory that a run takes. This is a multiple of every frame and run length. */
const SPAN = 65_536;

export function spansOf(signal: Signal): Span[] {
  const samples = normalised(signal.samples);
  return range(Math.ceil(samples.length / SPAN)).map((index) => {
    return { samples, start: index * SPAN, end: Math.min(samples.length, (index + 1) * SPAN) };
  });
}

/** Both outputs over the loudest span. */
export interface SignalOutputs {
  span: Span;
  reference: Float64Array;
  result: Float64Array;
}

/** The reference's energy over the error's. It is infinite when the outputs are equal. */
export function compareSignals(
  signal: Signal,
  outputsOf: (span: Span) => Omit<SignalOutputs, 'span'>,
  onProgress: (fraction: number) => void,
): { decibels: number; outputs: SignalOutputs } {
  let [wanted, unwanted, mostEnergy] = [0, 0, 0];
  let outputs: SignalOutputs | undefined;
  for (const span of spansOf(signal)) {
    const { reference, result } = outputsOf(span);
    const energy = energyOf(reference);
    wanted += energy;
    unwanted += energyOf(addInto(reference.slice(), result, -1));
    if (energy > mostEnergy) [mostEnergy, outputs] = [energy, { span, reference, result }];
    onProgress(span.end / span.samples.length);
  }
  if (!outputs)
    throw badInput('The exact output is silent, so it has no signal-to-noise ratio.', 'Use a longer input.');
  return { decibels: 10 * Math.log10(wanted / unwanted), outputs };
}
