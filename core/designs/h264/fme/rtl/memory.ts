import type { Widths } from '../widths.ts';

/** The three memories' shapes. RAM1 and RAM2 are rings for the 16×16 partition; RAM1's spare words keep its writer behind. */
export function memoriesOf({ pixel }: Widths): Record<'ram1' | 'ram2' | 'ram3', { words: number; width: number }> {
  return {
    ram1: { words: 4 * 18 + 2, width: 22 * pixel },
    ram2: { words: 64, width: 36 * pixel },
    ram3: { words: 3 * 64, width: 4 * pixel },
  };
}

export function ramParameters({ words, width }: { words: number; width: number }): string {
  return `#(.WORDS(${words}), .WIDTH(${width}), .ADDRESS(${Math.ceil(Math.log2(words))}))`;
}

export function ramModule(top: string): string {
  return `
// One write port and one synchronous read port: the place for a memory macro. No word is used in the cycle it is written.
module ${top}_ram #(parameter WORDS = 2, parameter WIDTH = 1, parameter ADDRESS = 1) (
  input  wire               clk,
  input  wire               write,
  input  wire [ADDRESS-1:0] write_address,
  input  wire [WIDTH-1:0]   write_data,
  input  wire [ADDRESS-1:0] read_address,
  output reg  [WIDTH-1:0]   read_data
);
  reg [WIDTH-1:0] words [0:WORDS-1];
  always @(posedge clk) begin
    if (write) words[write_address] <= write_data;
    read_data <= words[read_address];
  end
endmodule
`;
}
