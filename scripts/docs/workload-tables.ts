import type { WorkloadRequest } from '../../core/records/workload.ts';

/** Debian's python3-skimage and alsa-utils. */
const PHOTOGRAPHS = ['astronaut.png', 'chelsea.png'].map(
  (name) => `/usr/lib/python3/dist-packages/skimage/data/${name}`,
);
const SPEECH = ['Front_Center.wav', 'Side_Left.wav'].map((name) => `/usr/share/sounds/alsa/${name}`);

export interface WorkloadTable {
  /** Its marker in the page. */
  name: string;
  /** Without inputs a column uses the generated sample. With several it shows their mean. */
  columns: { workload: WorkloadRequest; inputs?: string[] }[];
  /** An `isb` is given the workload's own operand statistics. */
  designs: string[];
  /** The paper's figure for each design, in dB. */
  published?: number[];
}

const photographs = (name: string, options?: Record<string, string>): WorkloadTable['columns'][number] => {
  return { workload: { name, options }, inputs: PHOTOGRAPHS };
};
const atWidth = (n: number, specs: string[]): string[] =>
  specs.map((spec) => (spec.includes(':') ? spec.replace(':', `:n=${n},`) : `${spec}:n=${n}`));
const WANGS_RIVALS = ['wang', 'cho:w=1', 'jou', 'song:w=1', 'booth-direct'];

export const WORKLOAD_TABLES: WorkloadTable[] = [
  {
    name: 'dct-14',
    columns: [photographs('dct', { integerBits: '12' }), photographs('dct')],
    designs: atWidth(14, ['booth-round', 'acpe:w=3', 'acpe:w=2', 'acpe:w=1', 'booth-direct']),
    published: [56.06, 55.58, 54.76, 52.55, 34.61],
  },
  {
    name: 'dct-12',
    columns: [photographs('dct', { integerBits: '11' })],
    designs: atWidth(12, ['booth-round', 'ppf', 'mlcp:w=1', 'peb', 'jou', 'booth-direct']),
    published: [49.98, 46.37, 46.12, 45.97, 44.95, 29.61],
  },
  {
    name: 'rgb-yuv',
    columns: [photographs('rgb-yuv', { integerBits: '11' }), photographs('rgb-yuv')],
    designs: atWidth(12, WANGS_RIVALS),
    published: [45.47, 44.38, 42.23, 43.26, 25.91],
  },
  {
    name: 'dwt',
    columns: [photographs('dwt'), photographs('dwt', { form: 'lifting' })],
    designs: atWidth(16, WANGS_RIVALS),
    published: [47.21, 45.19, 44.72, 42.4, 27.54],
  },
  {
    name: 'edge',
    columns: [photographs('edge')],
    designs: atWidth(12, ['booth-round', 'acf:w=1,variant=1', 'acpe:w=1', 'mlcp:w=1', 'song:w=1', 'booth-direct']),
  },
  {
    name: 'smooth',
    columns: [photographs('smooth')],
    designs: atWidth(8, ['array-round', 'isb:k=1', 'cct:k=1', 'isb:k=2', 'cct:k=2', 'array-direct']),
  },
  {
    name: 'speech',
    columns: ['fir', 'lms'].map((name) => ({ workload: { name }, inputs: SPEECH })),
    designs: atWidth(8, ['array-round:signed=true', 'faithful:signed=true', 'van', 'jou-kuang', 'kidambi']),
  },
  {
    name: 'lowpass',
    columns: [{ workload: { name: 'fir', options: { filter: 'lowpass' } } }],
    designs: [
      'recover,drop=0',
      'recover,drop=9',
      'compensate,drop=9',
      'recover,drop=15',
      'compensate,drop=15',
      'none,drop=15',
    ].map((parameters) => `abm:top=${parameters}`),
  },
  {
    name: 'fft',
    columns: [{ workload: { name: 'fft' }, inputs: SPEECH }],
    designs: ['gcsd:n=14,fixed=false', 'gcsd:n=14', 'cho-fractional:n=14', 'cho:n=14,w=1'],
  },
];
