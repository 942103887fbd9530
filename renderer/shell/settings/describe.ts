import type { Operands } from '../../../core/records/analysis.ts';
import type { Registers } from '../../../core/records/verification.ts';

export function describeOperands(operands: Operands): string {
  if (operands.kind === 'samples') return operands.file.name;
  if (operands.kind === 'workload') return `from ${operands.workload.name}`;
  return operands.kind === 'bits' ? 'per-bit probabilities' : 'uniform';
}

export function describeRegisters({ inputs, outputs, pipeline }: Registers): string {
  return (
    [inputs && 'inputs', pipeline > 0 && `${pipeline} inside`, outputs && 'outputs'].filter(Boolean).join(', ') ||
    'none'
  );
}
