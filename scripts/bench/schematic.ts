import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { SCREEN_INKS } from '../../core/presentation/drawing/ink.ts';
import { drawSchematic } from '../../core/presentation/drawing/schematic.ts';
import { type DesignSource, nameOf } from '../../core/records/source.ts';
import { Service } from '../../main/service/service.ts';
import { fillTable } from '../docs/measured-table.ts';
import { table } from '../docs/page.ts';

const SPECS = [
  'wang:n=16',
  'acpe:n=16,w=3',
  'booth-exact:n=16,adder=kogge-stone',
  'array-exact:n=16,tree=array',
  'rbsd:n=16',
  'abm',
  'h264-fme',
  'wang:n=64',
];
/** Past this, a design's remaining sheets are not visited. */
const MAX_SHEETS = 30;

const imported: DesignSource = {
  kind: 'verilog',
  name: '16-bit a * b, imported',
  signed: false,
  files: [{ name: 'm.v', text: 'module m(input [15:0] a, b, output [31:0] p); assign p = a * b; endmodule' }],
};

/** The seconds from each request to its drawing, for every sheet that holds more than one adder's gates. */
async function timeSheets(
  service: Service,
  source: DesignSource,
): Promise<Record<'seconds' | 'cpuSeconds' | 'symbols', number>[]> {
  const times = [];
  const paths: string[][] = [[]];
  for (let path; times.length < MAX_SHEETS && (path = paths.shift());) {
    const [start, cpuStart] = [performance.now(), process.cpuUsage()];
    const sheet = await service.call('schematic', { source, path });
    drawSchematic(sheet, SCREEN_INKS.light, {}, true);
    const { user, system } = process.cpuUsage(cpuStart);
    times.push({
      cpuSeconds: (user + system) / 1e6,
      seconds: (performance.now() - start) / 1000,
      symbols: sheet.nodes.length,
    });
    for (const { key = '', symbol, opens } of sheet.nodes) if (opens && symbol === 'block') paths.push([...path, key]);
  }
  return times;
}

const folder = mkdtempSync(join(tmpdir(), 'fixmul-bench-'));
const rows: string[][] = [];
for (const source of [...SPECS.map((spec): DesignSource => ({ kind: 'catalogue', spec })), imported]) {
  // A new service each time, so that the first sheet pays for starting a worker and loading ELK.
  const service = new Service({ cacheFolder: folder, configFolder: folder });
  if (source === imported) await service.call('describe', { source });
  const times = await timeSheets(service, source);
  await service.close();
  const sorted = times.map(({ seconds }) => seconds).sort((x, y) => x - y);
  const seconds = [
    times[0].seconds,
    sorted[sorted.length >> 1],
    sorted[sorted.length - 1],
    Math.max(...times.map((time) => time.cpuSeconds)),
  ];
  rows.push([
    `\`${nameOf(source)}\``,
    String(times.length),
    String(Math.max(...times.map(({ symbols }) => symbols))),
    ...seconds.map((each) => each.toFixed(2)),
  ]);
}
rmSync(folder, { recursive: true, force: true });
const text = table(
  ['Design', 'Sheets', 'Most symbols', 'First (s)', 'Median (s)', 'Slowest (s)', 'Most CPU (s)'],
  rows,
);
console.log(text);
if (process.argv.includes('--write')) await fillTable('schematics.md', 'speed', text);
