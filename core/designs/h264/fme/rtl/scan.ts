import { describePartition, PARTITIONS } from '../partitions.ts';

export function scanModule(top: string): string {
  const rows = PARTITIONS.map((partition, part) => {
    const { x, y, width, height } = partition;
    const values = [x, y, width - 1, height - 1].map((value) => `2'd${value}`).join(', ');
    return `      6'd${part}: shape = {${values}};  // ${describePartition(partition)}`;
  });
  return `
// Walks the 41 partitions, each in columns four pixels wide, a row a cycle.
module ${top}_scan #(parameter [4:0] EXTRA_ROWS = 5'd0) (
  input  wire       clk,
  input  wire       rst,
  input  wire       ready,       // the next partition may begin
  output wire       begins,      // it does, in the next cycle
  output reg        active,
  output reg  [5:0] part,
  output wire [1:0] column,      // in the macroblock, in cells of four pixels
  output wire [1:0] top,         // the partition's first row, in cells
  output reg  [4:0] row,         // from 0 in each column
  output wire       column_ends,
  output wire       part_ends
);
  reg [7:0] shape;  // {left, top, width - 1, height - 1}, in cells
  always @* begin
    case (part)
${rows.join('\n')}
      default: shape = 8'd0;
    endcase
  end

  reg [1:0] offset;
  assign column      = shape[7:6] + offset;
  assign top         = shape[5:4];
  assign column_ends = active && row == {1'b0, shape[1:0], 2'b11} + EXTRA_ROWS;
  assign part_ends   = column_ends && offset == shape[3:2];
  assign begins      = ready && (!active || part_ends);

  always @(posedge clk) begin
    if (active)      row    <= column_ends ? 5'd0 : row + 5'd1;
    if (column_ends) offset <= part_ends ? 2'd0 : offset + 2'd1;
    if (part_ends)   part   <= part == 6'd40 ? 6'd0 : part + 6'd1;
    active <= begins || (active && !part_ends);
    if (rst) {active, part, offset, row} <= 14'd0;
  end
endmodule
`;
}
