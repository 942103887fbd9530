// npm run bench [-- SECTION...]: each section is a script here that prints Markdown tables.
import { spawnSync } from 'node:child_process';
import { availableParallelism, cpus } from 'node:os';
import { join } from 'node:path';

const SECTIONS: Record<string, string> = {
  exhaustive: 'Enumeration beside gcc and Verilator',
  analysis: 'Other ways of analysing',
  analytic: 'The analytic engine',
  workload: 'Workloads',
  import: 'Verilog import and Liberty reading against size',
  schematic: 'Schematic layout',
  interface: 'The window',
};

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !Object.hasOwn(SECTIONS, name));
if (unknown !== undefined) {
  console.error(`There is no section "${unknown}". Choose from ${Object.keys(SECTIONS).join(', ')}.`);
  process.exit(2);
}

console.log(`${cpus()[0]?.model}, ${availableParallelism()} cores, Node ${process.versions.node}`);
for (const name of asked.length > 0 ? asked : Object.keys(SECTIONS)) {
  console.log(`\n## ${SECTIONS[name]}\n`);
  // A process of its own, so that no section warms or burdens the next.
  const script = join(import.meta.dirname, `${name}.ts`);
  const { status } = spawnSync(process.execPath, [...process.execArgv, script], { stdio: 'inherit' });
  if (status !== 0) process.exitCode = 1;
}
