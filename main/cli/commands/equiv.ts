import type { Command } from 'commander';

export function addEquivCommand(program: Command): void {
  program.command('equiv');
}
