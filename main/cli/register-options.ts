import type { Command } from 'commander';
import type { Registers } from '../../core/records/verification.ts';
import { integerBetween } from './options.ts';

export interface RegisterOptions {
  registerInputs?: boolean;
  registerOutputs?: boolean;
  pipeline?: number;
}

export function withRegisterOptions(command: Command): Command {
  return command
    .option('--register-inputs', 'put registers on the inputs')
    .option('--register-outputs', 'put registers on the outputs')
    .option('--pipeline <ranks>', 'cut the logic with this many ranks of registers', integerBetween(0, 16));
}

export function registersOf({
  registerInputs = false,
  registerOutputs = false,
  pipeline = 0,
}: RegisterOptions): Registers {
  return { inputs: registerInputs, outputs: registerOutputs, pipeline };
}
