import type { Netlist } from '../netlist/netlist.ts';
import { simulate } from '../netlist/simulate.ts';
import { randomVectors } from '../netlist/vectors.ts';
import { range, sum, wrap } from '../numbers.ts';

/** How the bits at a multiplier's ports are read as numbers. */
export interface Reading {
  signed: boolean;
  shift: number;
}

const SAMPLES = 512;
/** How many times smaller the error must be before another reading is suggested. */
const FAR_BETTER = 3;
/** A circuit whose output is always zero has a relative error of 1. */
const NO_FIT = 0.5;

/** A narrow output holds the product's top bits. */
export function defaultShift({ inputs, outputs }: Netlist): number {
  return Math.max(0, sum(inputs.map((port) => port.nets.length)) - outputs[0].nets.length);
}

/** Says so if the circuit is far more like a multiplier under another reading, or like one under none. */
export function judgeReading(netlist: Netlist, chosen: Reading): { message: string; better?: Reading } | undefined {
  const vectors = randomVectors(netlist, SAMPLES, 1);
  const results = simulate(netlist, vectors);
  const ports = [...netlist.inputs, ...netlist.outputs];
  const readings = [chosen.signed, !chosen.signed].flatMap((signed) => {
    const samples = vectors.map((vector, index) =>
      [...vector, ...results[index]].map((bits, port) =>
        Number(wrap(bits, { width: ports[port].nets.length, signed })),
      ),
    );
    const size = sum(samples.map(([a, b]) => Math.abs(a * b))) || 1;
    const shifts = [chosen.shift, ...range(sum(netlist.inputs.map((port) => port.nets.length)))];
    return shifts.map((shift) => {
      return { signed, shift, error: sum(samples.map(([a, b, p]) => Math.abs(a * b - p * 2 ** shift))) / size };
    });
  });
  const [own] = readings;
  const best = readings.reduce((x, y) => (y.error < x.error ? y : x));
  const percent = ({ error }: typeof own): string => `${Number((100 * error).toPrecision(2))}%`;
  if (best.error * FAR_BETTER < own.error && best.error < NO_FIT) {
    const changes = [
      ...(best.signed === own.signed ? [] : [`as ${best.signed ? 'signed' : 'unsigned'}`]),
      ...(best.shift === own.shift ? [] : [`with a shift of ${best.shift}`]),
    ];
    const message =
      `It fits a × b far better ${changes.join(' and ')}: ` +
      `its error on ${SAMPLES} samples is then ${percent(best)} of the mean product, not ${percent(own)}.`;
    return { message, better: { signed: best.signed, shift: best.shift } };
  }
  if (own.error < NO_FIT) return undefined;
  return {
    message: `It hardly resembles a × b: its error on ${SAMPLES} samples is ${percent(own)} of the mean product.`,
  };
}
