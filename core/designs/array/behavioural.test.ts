import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { buildBlock, parseSpec } from '../spec.ts';
import { run } from '../testing/check-design.ts';
import { arrayModel, formatOf } from './testing/model.ts';

const FORMATS = [
  'n=4',
  'n=4,m=5,signed',
  'n=5,m=4,out=2',
  'n=4,out=2,signed',
  'n=4,out=8,signed',
  'n=64,m=33,out=9',
  'n=64,signed',
];

it.each(FORMATS)('behavioural:%s is clean Verilog that Icarus finds to be the rounded product', (format) => {
  const folder = mkdtempSync(join(tmpdir(), 'fixmul-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const { values } = parseSpec(`behavioural:${format}`);
  const { n, m, out, cut, signed } = formatOf(values);
  const block = buildBlock(`behavioural:${format}`);
  expect(block).toMatchObject({ signed, shift: cut });

  const pairs = run(`array-exact:n=${n},m=${m},signed=${signed}`).results;
  const steps = pairs.map(
    ({ a, b }) => `a = ${m}'d${BigInt.asUintN(m, a)}; b = ${n}'d${BigInt.asUintN(n, b)}; #1 $display("%0d", p);`,
  );
  const wires = `reg [${m - 1}:0] a; reg [${n - 1}:0] b; wire ${signed ? 'signed' : ''} [${out - 1}:0] p;`;
  writeFileSync(join(folder, 'unit.v'), block.verilog('unit'));
  writeFileSync(
    join(folder, 'bench.v'),
    `module bench; ${wires} unit u(a, b, p); initial begin ${steps.join('\n')} end endmodule`,
  );

  const tool = (name, ...args) => execFileSync(name, args, { cwd: folder, encoding: 'utf8' });
  tool('verilator', '--lint-only', '-Wall', 'unit.v');
  tool('iverilog', '-g2001', '-o', 'bench', 'bench.v', 'unit.v');
  expect(tool('vvp', 'bench').trim().split('\n').map(BigInt)).toEqual(
    pairs.map(({ a, b }) => arrayModel('array-round', values, a, b)),
  );
});
