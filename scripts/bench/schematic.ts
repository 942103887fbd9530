import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { SCREEN_INKS } from '../../core/presentation/drawing/ink.ts';
import { drawSchematic } from '../../core/presentation/drawing/schematic.ts';
import type { DesignSource } from '../../core/records/source.ts';
import { Service } from '../../main/service/service.ts';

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
const MAX_SHEETS = 60;

const imported: DesignSource = {
  kind: 'verilog',
  name: 'imported a * b, 16 bits',
  signed: false,
  files: [{ name: 'm.v', text: 'module m(input [15:0] a, b, output [31:0] p); assign p = a * b; endmodule' }],
};

/** The seconds from each request to its drawing, for every sheet that holds more than one adder's gates. */
async function timeSheets(service: Service, source: DesignSource): Promise<{ seconds: number; symbols: number }[]> {
  const times = [];
  const paths: string[][] = [[]];
  for (let path; times.length < MAX_SHEETS && (path = paths.shift());) {
    const start = performance.now();
    const sheet = await service.call('schematic', { source, path });
    drawSchematic(sheet, SCREEN_INKS.light, {}, true);
    times.push({ seconds: (performance.now() - start) / 1000, symbols: sheet.nodes.length });
    for (const { key = '', symbol, opens } of sheet.nodes) if (opens && symbol === 'block') paths.push([...path, key]);
  }
  return times;
}

const folder = mkdtempSync(join(tmpdir(), 'fixmul-bench-'));
console.log('| design | sheets | first sheet (s) | median (s) | slowest (s) | most symbols |');
console.log('| --- | --: | --: | --: | --: | --: |');
for (const source of [...SPECS.map((spec): DesignSource => ({ kind: 'catalogue', spec })), imported]) {
  // A new service each time, so that the first sheet pays for starting a worker and loading ELK.
  const service = new Service({ cacheFolder: folder, configFolder: folder });
  if (source === imported) await service.call('describe', { source });
  const times = await timeSheets(service, source);
  await service.close();
  const sorted = times.map(({ seconds }) => seconds).sort((x, y) => x - y);
  const figures = [times[0].seconds, sorted[sorted.length >> 1], sorted[sorted.length - 1]].map((each) =>
    each.toFixed(2),
  );
  const name = source.kind === 'catalogue' ? `\`${source.spec}\`` : source.name;
  console.log(`| ${[name, times.length, ...figures, Math.max(...times.map(({ symbols }) => symbols))].join(' | ')} |`);
}
rmSync(folder, { recursive: true, force: true });
