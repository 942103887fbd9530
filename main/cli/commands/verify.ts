import type { Command } from 'commander';
import { nameOf } from '../../../core/records/source.ts';
import type { Verification } from '../../../core/records/verification.ts';
import { type DesignOptions, readDesigns, withDesignOptions } from '../design-arguments.ts';
import { jsonOption } from '../options.ts';
import { printJson, printLines } from '../output.ts';
import { type RegisterOptions, registersOf, withRegisterOptions } from '../register-options.ts';
import { withSession } from '../session.ts';

export function describeVerification({
  design,
  passed,
  coverage,
  latency,
  failures,
  measurements = {},
  tool,
}: Verification): string[] {
  return [
    `${passed ? 'PASS' : 'FAIL'} ${design}: ${coverage}${latency ? `; latency ${latency}` : ''} (${tool})`,
    ...Object.entries(measurements).map(([name, value]) => `  ${name}: ${value}`),
    ...failures.map((line) => `  ${line}`),
  ];
}

export function addVerifyCommand(program: Command): void {
  const command = program
    .command('verify')
    .description('Have Icarus Verilog run a self-checking testbench against the RTL.')
    .argument('<design...>', 'specs or Verilog files');
  withDesignOptions(withRegisterOptions(command))
    .addOption(jsonOption())
    .action((args: string[], options: DesignOptions & RegisterOptions & { json?: boolean }) =>
      withSession({}, async (session) => {
        const results: Verification[] = [];
        for (const source of await readDesigns(args, options, session)) {
          const result = await session.call('verify', { source, registers: registersOf(options) }, nameOf(source));
          if (!options.json) printLines(...describeVerification(result));
          results.push(result);
        }
        if (options.json) printJson(results);
        if (results.some((result) => !result.passed)) process.exitCode = 1;
      }),
    );
}
