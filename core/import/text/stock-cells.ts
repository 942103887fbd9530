/**
 * Cells of the FreePDK45 library that files of EvoApproxLib instantiate and do not always define. Its multiplexer is
 * not here: that inverts in the cell library and does not in those files.
 */
const OUTPUTS: Record<string, Record<string, string>> = {
  BUFX2: { Y: 'A' },
  INVX1: { Y: '~A' },
  AND2X1: { Y: 'A & B' },
  OR2X1: { Y: 'A | B' },
  XOR2X1: { Y: 'A ^ B' },
  XNOR2X1: { Y: '~(A ^ B)' },
  NAND2X1: { Y: '~(A & B)' },
  NOR2X1: { Y: '~(A | B)' },
  NAND3X1: { Y: '~(A & B & C)' },
  NOR3X1: { Y: '~(A | B | C)' },
  AOI21X1: { Y: '~((A & B) | C)' },
  OAI21X1: { Y: '~((A | B) & C)' },
  HAX1: { YS: 'A ^ B', YC: 'A & B' },
  FAX1: { YS: 'A ^ B ^ C', YC: '(A & B) | ((A ^ B) & C)' },
};

/** The definition of such a cell, on one line. */
export function stockCell(name: string): string | undefined {
  const key = name.replace(/^PDKGEN/, '');
  if (!Object.hasOwn(OUTPUTS, key)) return undefined;
  const outputs = Object.entries(OUTPUTS[key]);
  const inputs = new Set(outputs[0][1].match(/[A-C]/g));
  const ports = [...[...inputs].map((pin) => `input ${pin}`), ...outputs.map(([pin]) => `output ${pin}`)];
  const body = outputs.map(([pin, formula]) => `assign ${pin} = ${formula};`);
  return `module ${name} (${ports.join(', ')}); ${body.join(' ')} endmodule`;
}
