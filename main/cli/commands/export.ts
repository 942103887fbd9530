import type { Command } from 'commander';
import { type DesignOptions, readDesigns, withDesignOptions } from '../design-arguments.ts';
import { jsonOption } from '../options.ts';
import { printJson, printLines, printWarning } from '../output.ts';
import { type RegisterOptions, registersOf, withRegisterOptions } from '../register-options.ts';
import { withSession } from '../session.ts';
import { describeVerification } from './verify.ts';

type ExportOptions = DesignOptions & RegisterOptions & { out: string; verify: boolean; json?: boolean };

export function addExportCommand(program: Command): void {
  const command = program
    .command('export')
    .description('Write the RTL, its testbench and a C model, once Icarus has checked them.')
    .argument('<design>', 'a spec or a Verilog file')
    .requiredOption('--out <folder>', 'where to write the files')
    .option('--no-verify', 'do not run Icarus first');
  withDesignOptions(withRegisterOptions(command))
    .addOption(jsonOption())
    .action((design: string, options: ExportOptions) =>
      withSession({}, async (session) => {
        const sources = await readDesigns([design], options, session);
        const request = { sources, folder: options.out, registers: registersOf(options), verify: options.verify };
        const [result] = await session.call('exportDesigns', request, design);
        result.warnings.forEach(printWarning);
        if (options.json) printJson(result);
        else printLines(...(result.verification ? describeVerification(result.verification) : []), ...result.files);
      }),
    );
}
