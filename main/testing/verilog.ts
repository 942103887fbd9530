/** A design of the user's own, from one text or from `{name: text}`. */
export function fromVerilog(texts, options = {}) {
  const named = typeof texts === 'string' ? { 'mul.v': texts } : texts;
  const files = Object.entries(named).map(([name, text]) => ({ name, text }));
  return { kind: 'verilog', name: files[0].name, files, signed: false, ...options };
}

/** A 4 × 4 module with this body, which starts on line 2. */
export const multiplierWith = (body, ports = '') =>
  `module mul (input [3:0] a, input [3:0] b, ${ports}output [7:0] p);\n${body}\nendmodule\n`;

/** Two stages, with an enable, a synchronous reset on one and an asynchronous, active-low one on the other. */
export const PIPELINE = `module pipe (input ck, input clear, input rst_n, input go, input [3:0] x, y, output reg [7:0] z);
  reg [3:0] xr, yr;
  always @(posedge ck) if (clear) {xr, yr} <= 0; else if (go) {xr, yr} <= {x, y};
  always @(posedge ck or negedge rst_n) if (!rst_n) z <= 0; else if (go) z <= xr * yr;
endmodule
`;

/**
 * An unsigned array multiplier in the manner of the public libraries: one vector for all the nets, with unused bits,
 * an assign for each gate, and helper cells. It drops the `cut` lowest columns.
 */
export function libraryStyle(n, cut, { cells = true } = {}) {
  const lines = [];
  let next = 0;
  const net = () => `N[${(next += 2)}]`;
  const columns = Array.from({ length: 2 * n + 1 }, () => []);
  for (let i = 0; i < n; i++) {
    for (let j = Math.max(0, cut - i); j < n; j++) {
      columns[i + j].push(net());
      lines.push(`assign ${columns[i + j].at(-1)} = A[${i}] & B[${j}];`);
    }
  }
  for (let column = 0; column < 2 * n; column++) {
    const bits = columns[column];
    while (bits.length > 1) {
      const pins = bits.splice(0, 3).map((bit, index) => `.${'ABC'[index]}(${bit})`);
      const [sum, carry] = [net(), net()];
      lines.push(`${pins.length === 3 ? 'FAX1' : 'HAX1'} U${next} (${pins.join(', ')}, .YS(${sum}), .YC(${carry}));`);
      bits.push(sum);
      columns[column + 1].push(carry);
    }
    lines.push(`assign O[${column}] = ${bits[0] ?? "1'b0"};`);
  }
  const helpers = `module HAX1(input A, input B, output YS, output YC); assign {YC, YS} = {A & B, A ^ B}; endmodule
module FAX1(input A, input B, input C, output YS, output YC);
  assign YS = A ^ B ^ C;
  assign YC = (A & B) | (A & C) | (B & C);
endmodule
module SPARE(input A, output Y); assign Y = ~A; endmodule`;
  return `\`timescale 1ns/100ps
module approx (A, B, O);
input [${n}-1:0] A;
input [${n}-1:0] B;
output [2*${n}-1:0] O;
wire [${next + 9}:0] N;
${lines.join('\n')}
endmodule
${cells ? helpers : ''}
`;
}
