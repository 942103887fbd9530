/** The range of a word of `width` bits. */
export function bits(width: number): string {
  return `[${width - 1}:0]`;
}

/** An unsigned expression, widened with zeros. */
export function widen(expression: string, from: number, to: number): string {
  return to > from ? `{${to - from}'d0, ${expression}}` : expression;
}

/** Field `index` of a bus of equal fields. A string is a Verilog expression. */
export function field(bus: string, index: number | string, width: number): string {
  return typeof index === 'number' ? `${bus}[${index * width} +: ${width}]` : `${bus}[${width}*${index} +: ${width}]`;
}
