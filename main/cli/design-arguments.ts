import { existsSync } from 'node:fs';
import { type Command, Option } from 'commander';
import { DESIGNS } from '../../core/designs/catalogue.ts';
import { parseSpec } from '../../core/designs/spec.ts';
import { badInput } from '../../core/errors.ts';
import type { DesignSource } from '../../core/records/source.ts';
import { collectAssignments, integerBetween } from './options.ts';
import { diagnosticLine, printWarning } from './output.ts';
import type { Session } from './session.ts';

export interface DesignOptions {
  signed?: boolean;
  unsigned?: boolean;
  top?: string;
  with?: string[];
  param?: Record<string, string>;
  shift?: number;
}

/** Adds the flags that describe a Verilog file given as a design. */
export function withDesignOptions(command: Command): Command {
  return command
    .optionsGroup('For a Verilog file:')
    .addOption(new Option('--signed', "its operands are two's complement").conflicts('unsigned'))
    .option('--unsigned', 'its operands are unsigned')
    .option('--top <module>', 'its top module')
    .option('--with <file>', 'another file that it needs (repeatable)', (file: string, earlier: string[] = []) => [
      ...earlier,
      file,
    ])
    .option('--param <name=value>', 'a parameter of the top module (repeatable)', collectAssignments)
    .option(
      '--shift <bits>',
      "the output's least bit weighs 2^bits (default: it holds the product's top bits)",
      integerBetween(0, 128),
    )
    .optionsGroup('Options:');
}

function isFile(argument: string): boolean {
  if (/\.s?vh?$/i.test(argument)) return true;
  return !DESIGNS.some(({ id }) => id === argument.split(':')[0]) && existsSync(argument);
}

/** Checks every argument before any long work starts. */
export async function readDesigns(args: string[], options: DesignOptions, session: Session): Promise<DesignSource[]> {
  const sources: DesignSource[] = [];
  for (const argument of args) {
    sources.push(isFile(argument) ? await readVerilog(argument, options, session) : readSpec(argument, options, args));
  }
  return sources;
}

function readSpec(argument: string, options: DesignOptions, args: string[]): DesignSource {
  const { spec, values } = parseSpec(argument);
  const asked = options.signed ?? (options.unsigned && false);
  if (asked !== undefined && values.signed !== asked && !args.some(isFile)) {
    const message = '--signed and --unsigned describe Verilog files only.';
    if ('signed' in values) throw badInput(message, `Put signed=${asked} in the spec instead.`);
    printWarning(`${message} ${spec} keeps its own signedness.`);
  }
  return { kind: 'catalogue', spec };
}

async function readVerilog(path: string, options: DesignOptions, session: Session): Promise<DesignSource> {
  const files = await Promise.all(
    [path, ...(options.with ?? [])].map((file) => session.call('readTextFile', { path: file })),
  );
  if (!options.signed && !options.unsigned) {
    throw badInput(`Fixmul must be told whether the operands of ${path} are signed.`, 'Add --signed or --unsigned.');
  }
  const { top, param: parameters, shift } = options;
  const source: DesignSource = { kind: 'verilog', name: path, files, signed: !!options.signed, top, parameters, shift };
  const { warnings } = await session.call('describe', { source }, path);
  for (const warning of warnings) printWarning(diagnosticLine({ ...warning, file: warning.file ?? path }));
  return source;
}
