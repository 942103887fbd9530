import type { Command } from 'commander';

export function addPapersCommand(program: Command): void {
  program.command('papers');
}
