import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { testCli } from '../../testing/harness.ts';

const { fixmul, folder } = testCli();
const read = (path) => readFileSync(path, 'utf8');

it('exports RTL with its figures, a testbench that runs alone, and a C model', async () => {
  const { code, json } = await fixmul(['export', 'acpe:n=8,w=2', '--out', 'dossier é 1', '--json']);
  expect(code).toBe(0);
  expect(json).toMatchObject({ module: 'acpe_n8_w2', verification: { passed: true, exhaustive: true } });
  expect(json.files.map((file) => basename(file))).toEqual(['acpe_n8_w2.v', 'acpe_n8_w2_tb.v', 'acpe_n8_w2.c']);
  const rtl = read(json.files[0]);
  expect(rtl).toMatch(/Design: +acpe:n=8,w=2\n\/\/ Source: +.*Chen[^]*?2012/);
  // Chen and Chang 2012, Table V.
  expect(rtl).toMatch(/worst case +0\.75 ulp \((exhaustive|analytic)\)/);
  execFileSync('iverilog', ['-o', 'simulation', ...json.files.slice(0, 2)], { cwd: folder });
  expect(execFileSync('vvp', ['simulation'], { cwd: folder, encoding: 'utf8' })).toContain('vectors=65536 failures=0');

  const again = await fixmul(['export', 'acpe:w=2,n=8', '--out', 'again', '--json'], {
    FIXMUL_CACHE: join(folder, 'other'),
  });
  expect(again.json.files.map(read)).toEqual(json.files.map(read));
});

it('states the latency of a pipeline', async () => {
  const { json } = await fixmul([
    'export',
    'wang:n=6',
    '--register-inputs',
    '--pipeline',
    '1',
    '--out',
    'piped',
    '--json',
  ]);
  expect(json).toMatchObject({ latency: 2, verification: { passed: true, latency: 2 } });
  expect(read(json.files[0])).toContain('Latency:  2 clock cycles');
});

it('exports an imported design with the standard ports, and its author’s file beside it', async () => {
  const text = '// Copyright notice\nmodule mul (input [3:0] x, y, output [7:0] z);\n  assign z = x * y;\nendmodule\n';
  writeFileSync(join(folder, 'My mul.v'), text);
  const { json } = await fixmul(['export', 'My mul.v', '--unsigned', '--out', 'own', '--json'], {
    FIXMUL_YOSYS: 'yosys',
  });
  expect(json).toMatchObject({ module: 'mul_fixmul', verification: { passed: true } });
  expect(read(json.files[0])).toContain('output wire [7:0] p');
  expect(read(json.files.at(-1))).toBe(text);
});

it('names the cause when the folder cannot be made', async () => {
  writeFileSync(join(folder, 'taken'), '');
  const { code, stderr } = await fixmul(['export', 'wang:n=6', '--out', 'taken']);
  expect(code).toBe(1);
  expect(stderr).toContain('a part of the path is a file');
});

it.each([
  [['export', 'wang:n=7', '--out', 'never'], /even number/],
  [['export', 'wang:n=8'], /--out/],
  [['verify', 'absent.v', '--signed'], /absent\.v: it does not exist/],
  [['verify', 'wang:n=8', '--pipeline', 'two'], /whole number from 0 to 16/],
  [['verify', 'array-exact:n=4', '--signed'], /signed=true in the spec/],
  [['frobnicate'], /unknown command/],
])('exits with 2 on bad input: %j', async (args, message) => {
  expect(await fixmul(args)).toMatchObject({ code: 2, stdout: '', stderr: expect.stringMatching(message) });
  expect(existsSync(join(folder, 'never'))).toBe(false);
});

describe('without Icarus', () => {
  const env = { FIXMUL_ICARUS: join(folder, 'nowhere') };

  it('verify and doctor say how to get it', async () => {
    const remedy = expect.stringContaining('apt-get install iverilog');
    expect(await fixmul(['verify', 'wang:n=6'], env)).toMatchObject({ code: 1, stderr: remedy });
    const { code, json } = await fixmul(['doctor', '--json'], env);
    expect(code).toBe(0);
    expect(json.filter(({ ok }) => !ok)).toMatchObject([{ name: 'Icarus Verilog', remedy }]);
  });

  it('export works, and says that nothing was verified', async () => {
    const { code, json, stderr } = await fixmul(['export', 'wang:n=6', '--out', 'unchecked', '--json'], env);
    expect([code, json.files.length, json.verification]).toEqual([0, 3, undefined]);
    expect(stderr).toContain('The RTL was not verified');
  });
});
