// Measures the tables of docs/workloads.md: all of them, or those named as arguments.
import { parseSpec } from '../../core/designs/spec.ts';
import { sum } from '../../core/numbers.ts';
import type { WorkloadRequest } from '../../core/records/workload.ts';
import { Service } from '../../main/service/service.ts';
import { fillTable } from './measured-table.ts';
import { table } from './page.ts';
import { WORKLOAD_TABLES, type WorkloadTable } from './workload-tables.ts';

type Column = WorkloadTable['columns'][number];

const service = new Service();

async function fitted(spec: string, workload: WorkloadRequest): Promise<string> {
  const { design, values } = parseSpec(spec);
  if (design.id !== 'isb') return spec;
  const formats = { widthA: Number(values.n), widthB: Number(values.n), signed: values.signed === true };
  const { a, b } = await service.call('operandStatistics', { operands: { kind: 'workload', workload }, ...formats });
  return `${spec},pa=${a.join('/')},pb=${b.join('/')}`;
}

async function meanScore(spec: string, { workload: plain, inputs }: Column): Promise<string> {
  const scores = [];
  for (const path of inputs ?? [undefined]) {
    const input = path === undefined ? undefined : await service.call('registerFile', { path, remember: false });
    const workload = { ...plain, input };
    const source = { kind: 'catalogue', spec: await fitted(spec, workload) } as const;
    scores.push(await service.call('scoreWorkload', { source, workload }));
  }
  const mean = sum(scores.map(({ psnrDb, snrDb }) => psnrDb ?? snrDb ?? Infinity)) / scores.length;
  const overflows = sum(scores.map((score) => score.overflows));
  return `${mean.toFixed(2)}${overflows > 0 ? ` (${overflows} overflows)` : ''}`;
}

function heading({ workload: { name, options = {} } }: Column): string {
  return `\`${[name, ...Object.entries(options).map((option) => option.join('='))].join(' ')}\``;
}

try {
  const asked = process.argv.slice(2);
  for (const { name, columns, designs, published } of WORKLOAD_TABLES) {
    if (asked.length > 0 && !asked.includes(name)) continue;
    process.stderr.write(`${name}\n`);
    const rows = [];
    for (const [index, spec] of designs.entries()) {
      const scores = await Promise.all(columns.map((column) => meanScore(spec, column)));
      rows.push([`\`${spec}\``, ...(published ? [published[index].toFixed(2)] : []), ...scores]);
    }
    await fillTable(
      'workloads.md',
      name,
      table(['Design', ...(published ? ['Paper'] : []), ...columns.map(heading)], rows),
    );
  }
} finally {
  await service.close();
}
