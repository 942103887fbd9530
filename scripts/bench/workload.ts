import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { formatCount, formatDecibels } from '../../core/presentation/format.ts';
import { Service } from '../../main/service/service.ts';
import { table } from '../docs/page.ts';

const TARGET_SECONDS = 2;
const RUNS = [
  ...['wang:n=16', 'acpe:n=14,w=3', 'booth-exact:n=16', 'array-round:n=32', 'wang:n=64'].map((spec) => ['dct', spec]),
  ...['dwt', 'rgb-yuv', 'edge', 'smooth', 'fir', 'lms', 'fft'].map((name) => [name, 'wang:n=16']),
];

// The cache is empty, and the first row also pays for starting the workers and painting the sample.
const folder = await mkdtemp(join(tmpdir(), 'fixmul-bench-'));
const service = new Service({ cacheFolder: join(folder, 'cache'), configFolder: join(folder, 'config') });
try {
  const rows = [];
  for (const [name, spec] of RUNS) {
    const [start, cpuStart] = [performance.now(), process.cpuUsage()];
    const score = await service.call('scoreWorkload', { source: { kind: 'catalogue', spec }, workload: { name } });
    const seconds = (performance.now() - start) / 1000;
    const { user, system } = process.cpuUsage(cpuStart);
    rows.push([
      `\`${name}\``,
      `\`${spec}\``,
      formatCount(score.multiplications),
      formatDecibels(score.psnrDb ?? score.snrDb ?? null),
      seconds.toFixed(2),
      ((user + system) / 1e6).toFixed(2),
      name === 'dct' ? `${TARGET_SECONDS} s: ${seconds < TARGET_SECONDS ? 'met' : 'missed'}` : '',
    ]);
  }
  console.log(table(['Workload', 'Design', 'Products', 'dB', 'Seconds', 'CPU seconds', 'Target'], rows));
} finally {
  await service.close();
  await rm(folder, { recursive: true, force: true });
}
