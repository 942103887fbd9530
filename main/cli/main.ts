#!/usr/bin/env node
import { CommanderError } from 'commander';
import { type ErrorCode, toErrorData } from '../../core/errors.ts';
import { diagnosticLine, printable } from './output.ts';
import { createProgram } from './program.ts';

const BAD_INPUT: ErrorCode[] = ['bad-input', 'too-large', 'missing-file', 'newer-version'];

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  await createProgram().parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  } else {
    const { code, message, remedy, diagnostics = [] } = toErrorData(error);
    const places = diagnostics
      .filter((diagnostic) => diagnostic.file && !message.includes(diagnostic.message))
      .map(diagnosticLine);
    process.stderr.write(printable(`${[`error: ${message}`, ...places, remedy].filter(Boolean).join('\n')}\n`));
    process.exitCode = BAD_INPUT.includes(code) ? 2 : 1;
  }
}
