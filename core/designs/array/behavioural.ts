import type { MatrixShape } from '../../arith/matrix.ts';
import { roundingOverflows } from '../../arith/overflow.ts';
import { pow2 } from '../../numbers.ts';
import { defineDesign } from '../design.ts';
import { anyFormat, arrayFormat, SATURATES } from './shape.ts';

function statements(shape: MatrixShape, cut: number, out: number): string[] {
  if (cut === 0) return ['assign p = a * b;'];
  // Lint tools leave a signal alone when its name says that it is unused.
  const fraction = `wire [${cut - 1}:0] unused_fraction;`;
  const rounded = (width: number): string => `a * b + ${width}'${shape.signed ? 's' : ''}d${pow2(cut - 1)}`;
  if (!roundingOverflows(shape, cut)) return [fraction, `assign {p, unused_fraction} = ${rounded(out + cut)};`];
  return [
    'wire overflow;',
    `wire [${out - 1}:0] unclamped;`,
    fraction,
    `assign {overflow, unclamped, unused_fraction} = ${rounded(out + cut + 1)};`,
    `assign p = overflow ? {${out}{1'b1}} : unclamped;`,
  ];
}

export const behavioural = defineDesign({
  id: 'behavioural',
  title: 'Behavioural a * b',
  family: 'General',
  kind: 'multiplier',
  citation: 'IEEE 1364-2001, Verilog hardware description language: the * operator',
  rule: `A plain a * b plus half an ulp, cut to the output width, with its structure left to Yosys. ${SATURATES}`,
  whenToChoose: 'As the baseline that you would otherwise write.',
  parameters: anyFormat,
  check: arrayFormat,
  build(values) {
    const { shape, cut } = arrayFormat(values);
    const { widthA, widthB, signed } = shape;
    const out = widthA + widthB - cut;
    const wire = (width: number): string => `wire ${signed ? 'signed ' : ''}[${width - 1}:0]`;
    const ports = [`input  ${wire(widthA)} a,`, `input  ${wire(widthB)} b,`, `output ${wire(out)} p`];
    const indented = (lines: string[]): string => lines.map((line) => `  ${line}\n`).join('');
    return {
      form: 'source',
      signed,
      shift: cut,
      verilog: (module) =>
        `module ${module} (\n${indented(ports)});\n${indented(statements(shape, cut, out))}endmodule\n`,
    };
  },
});
