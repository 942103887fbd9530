import { chmodSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { fromSpec, scratchFolder, testService } from '../testing/harness.ts';
import { runYosys, yosysVersion } from './yosys.ts';

const folder = scratchFolder();
const service = testService({ threads: 1 });
const choose = (yosysPath) => service.call('setPreferences', { yosysPath });

const ENDLESS = {
  files: { 'design.v': 'module m; function f(input x); while (1) f = x; endfunction localparam P = f(0); endmodule' },
  script: ['read_verilog design.v'],
};

/** A program that answers to -V as Yosys does, and otherwise runs this script. */
function fakeYosys(name, script) {
  const path = join(folder, name);
  writeFileSync(path, `#!/bin/sh\nif [ "$1" = -V ]; then echo "Yosys 9.9"; exit; fi\n${script}\n`);
  chmodSync(path, 0o755);
  return choose(path);
}

describe.each([
  ['bundled', ''],
  ['native', 'yosys'],
])('the %s Yosys', (kind, path) => {
  it('names itself, and is stopped at its time limit', async () => {
    await choose(path);
    expect(await service.withJob(yosysVersion)).toMatch(new RegExp(`^Yosys 0\\.\\d+\\S* \\(${kind}\\)$`));
    const endless = service.withJob((job) => runYosys({ ...ENDLESS, timeoutSeconds: 0.5 }, job));
    await expect(endless).rejects.toThrow('did not finish in 0.5 s');
  });
});

it.each([
  ['crashes', 'kill -SEGV $$', /crashed \(SIGSEGV\)/],
  ['floods', 'yes', /printed without end/],
  ['fails', 'echo "ERROR: out of luck"; exit 1', /Yosys failed: out of luck/],
  ['writes nothing', 'true', /without writing its result/],
])('explains a Yosys that %s', async (name, script, message) => {
  await fakeYosys(name, script);
  await expect(service.call('synthesize', { source: fromSpec('wang:n=4') })).rejects.toThrow(message);
});

it('explains a path that is not Yosys', async () => {
  await choose(join(folder, 'absent'));
  await expect(service.withJob(yosysVersion)).rejects.toMatchObject({ code: 'missing-tool' });
  await choose('true');
  await expect(service.withJob(yosysVersion)).rejects.toThrow('does not answer as Yosys does');
});

it('leaves no process or folder after a cancel, and frees its turn for the next run', async () => {
  const trace = join(folder, 'trace');
  await fakeYosys('hangs', `echo "$$ $PWD" > ${trace}.part; mv ${trace}.part ${trace}; exec sleep 600`);
  const controller = new AbortController();
  const start = (options) => service.withJob((job) => runYosys({ ...ENDLESS, timeoutSeconds: 600 }, job), options);
  const runningAndQueued = Promise.allSettled([0, 1].map(() => start({ signal: controller.signal })));
  const [pid, workspace] = await vi.waitFor(() => readFileSync(trace, 'utf8').trim().split(' '), 60_000);
  controller.abort();
  expect((await runningAndQueued).map(({ status }) => status)).toEqual(['rejected', 'rejected']);
  expect(() => process.kill(Number(pid), 0)).toThrow();
  expect(existsSync(workspace)).toBe(false);
  await fakeYosys('quick', 'true');
  expect(await start()).toMatchObject({ ok: true });
});
