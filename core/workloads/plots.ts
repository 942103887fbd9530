import { range } from '../numbers.ts';
import { addInto, energyOf } from './arithmetic.ts';
import { powerSpectrum } from './fourier.ts';
import type { Values } from './list.ts';
import type { SignalOutputs } from './signal-run.ts';
import type { SignalWorkload } from './workload.ts';

const SHOWN_SAMPLES = 1024;
const FLOOR_DECIBELS = -400;

/** Curves over one axis. The error is the reference minus the result. */
export interface Curves {
  x: number[];
  unit: string;
  reference: number[];
  result: number[];
  error: number[];
}

export interface SignalPlots {
  /** The loudest stretch of the output. */
  waveform: Curves;
  /** What the waveform is. */
  label: string;
  /** Power in each bin, in dB from a mean square of 1. */
  spectrum: Curves;
}

export function signalPlots(
  workload: SignalWorkload,
  values: Values,
  { span, reference, result }: SignalOutputs,
  inputRate: number | undefined,
): SignalPlots {
  const plots = [reference, result, addInto(reference.slice(), result, -1)].map(
    (output) => workload.plots?.(output, values) ?? { waveform: output, power: powerSpectrum(output) },
  );
  const curves = (x: number[], unit: string, pick: (plot: (typeof plots)[number]) => Float64Array): Curves => {
    const [reference, result, error] = plots.map((plot) => [...pick(plot)]);
    return { x, unit, reference, result, error };
  };

  const { waveform, power } = plots[0];
  const outputsPerInput = workload.plots ? 1 : waveform.length / (span.end - span.start);
  const rate = inputRate && inputRate * outputsPerInput;
  const stretch = (samples: Float64Array, index: number): Float64Array =>
    samples.subarray(index * SHOWN_SAMPLES, (index + 1) * SHOWN_SAMPLES);
  const energies = range(Math.ceil(waveform.length / SHOWN_SAMPLES)).map((index) => energyOf(stretch(waveform, index)));
  const loudest = energies.indexOf(Math.max(...energies));
  const first = span.start * outputsPerInput + loudest * SHOWN_SAMPLES;
  const times = range(stretch(waveform, loudest).length).map((at) => first + at);
  const frequencies = range(power.length).map((bin) => ((rate ? rate / 1000 : 1) * bin) / (2 * (power.length - 1)));
  return {
    label: workload.plots ? 'Output, inverted exactly' : 'Output',
    waveform: curves(times, 'sample', (plot) => stretch(plot.waveform, loudest)),
    spectrum: curves(frequencies, rate ? 'kHz' : 'cycles a sample', (plot) =>
      plot.power.map((bin) => Math.max(FLOOR_DECIBELS, 10 * Math.log10(bin))),
    ),
  };
}
