import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { fromSpec, testCli, testService } from '../../testing/harness.ts';

const { fixmul, folder } = testCli();
const service = testService({ configFolder: join(folder, 'config') });
// The native Yosys starts seconds sooner than the bundled one.
beforeAll(() => service.call('setPreferences', { yosysPath: 'yosys' }));

it('compares specs and Verilog files, and writes a report', async () => {
  writeFileSync(join(folder, 'exact.v'), 'module exact(input [3:0] x, y, output [7:0] z); assign z = x * y; endmodule');
  const args = [
    'compare',
    'booth-round:n=4',
    'exact.v',
    '--unsigned',
    '--threads',
    '1',
    '--report',
    'out/r.html',
    '--json',
  ];
  const { code, json } = await fixmul(args);
  expect(code).toBe(0);
  expect(json).toMatchObject([
    {
      design: 'booth-round:n=4',
      ulp: 16,
      metrics: { maxAbsError: { value: 0.5, method: 'exhaustive' } },
      generic: true,
    },
    { design: 'exact.v', ulp: 1, metrics: { mse: { value: 0 } } },
  ]);
  for (const row of json) {
    expect(Object.keys(row)).toEqual(
      expect.arrayContaining(['worstCase', 'area', 'delay', 'energy', 'cells', 'library', 'tool']),
    );
  }
  expect(readFileSync(join(folder, 'out/r.html'), 'utf8')).toContain('exact.v, SHA-256');
});

it('compares a project under its own settings', async () => {
  const settings = { operands: { kind: 'bits', a: [0], b: [] }, columns: ['maxAbsError', 'area'] };
  const designs = [{ id: 'd1', label: 'Rounded', source: fromSpec('booth-round:n=4') }];
  writeFileSync(join(folder, 'p.fixmul'), JSON.stringify({ format: 'fixmul-project', version: 1, settings, designs }));
  const { stdout } = await fixmul(['compare', 'p.fixmul']);
  // With a always zero there is no error.
  expect(stdout).toMatch(/^Design +Worst case \(ulp\) +Area \(GE\)\nRounded \(4×4→4 signed\) +0 +[\d.]+\n/);
  expect(stdout).toContain('no real process');
});

it.each([
  [['wang:n=8', '--report', 'r.docx'], /\.html, \.pdf, \.csv or \.tex/],
  [['p.fixmul', 'wang:n=8'], /one project/],
  [['absent.fixmul'], /does not exist/],
])('refuses %j', async (args, message) => {
  expect(await fixmul(['compare', ...args])).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});
