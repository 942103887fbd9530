import type { Command } from 'commander';

export function addWorkloadCommand(program: Command): void {
  program.command('workload');
}
