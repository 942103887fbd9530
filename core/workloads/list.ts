import { parseValue } from '../designs/parameter-text.ts';
import type { Parameters, ValuesOf } from '../designs/parameters.ts';
import { badInput } from '../errors.ts';
import type { WorkloadRequest } from '../records/workload.ts';
import { dct } from './dct.ts';
import { dwt } from './dwt.ts';
import { edge } from './edge.ts';
import { fft } from './fft.ts';
import { fir } from './fir.ts';
import { h264 } from './h264.ts';
import { lms } from './lms.ts';
import { rgbYuv } from './rgb-yuv.ts';
import { smooth } from './smooth.ts';
import type { Workload } from './workload.ts';

export const WORKLOADS: readonly Workload[] = [dct, dwt, rgbYuv, edge, smooth, fir, lms, fft, h264];

export type Values = ValuesOf<Parameters>;

/** Finds the workload and reads its options. Those left out or empty take their defaults. */
export function parseWorkload({ name, options = {} }: WorkloadRequest): { workload: Workload; values: Values } {
  const workload = WORKLOADS.find((candidate) => candidate.name === name);
  if (!workload) {
    throw badInput(
      `There is no workload "${name}".`,
      `Choose from ${WORKLOADS.map((other) => other.name).join(', ')}.`,
    );
  }
  const { parameters } = workload;
  const unknown = Object.keys(options).find((option) => !Object.hasOwn(parameters, option));
  if (unknown !== undefined) {
    throw badInput(`${name} has no option "${unknown}".`, `It takes ${Object.keys(parameters).join(', ')}.`);
  }
  const values = Object.entries(parameters).map(([option, parameter]) => {
    const text = options[option]?.trim();
    if (!text) return [option, parameter.default];
    return [option, parseValue(name, option, parameter, parameter.type === 'numbers' ? withSlashes(text) : text)];
  });
  return { workload, values: Object.fromEntries(values) as Values };
}

/** Lists are often pasted with other separators. A bare comma beside another one is a decimal mark, and is refused. */
function withSlashes(list: string): string {
  const parts = list.split(/,\s+|[\s;/]+/).filter(Boolean);
  return parts.length > 1 ? parts.join('/') : list.replaceAll(',', '/');
}
