import type { Widths } from '../widths.ts';
import { CANDIDATES } from './matching.ts';
import { bits, field, widen } from './text.ts';

export function halfProcessorModule(top: string, { pixel, component, vector, lambda, sad, cost }: Widths): string {
  const whole = component - 2;
  const position = component + 1;
  const extended = (axis: number): string =>
    `{{3{integer_vector[${whole * (axis + 1) - 1}]}}, ${field('integer_vector', axis, whole)}}`;
  const elements = CANDIDATES.slice(1).map(({ name, column, row }, k) => {
    const feed = row === 2 ? '.valid(compares[6]), .current(current_above)' : '.valid(compares[5]), .current(current)';
    const samples = `every_other(${row === 1 ? 'whole_row' : 'half_row'}, ${column + 1})`;
    return `  ${top}_sad ${name} (.clk(clk), .restart(restart), ${feed}, .candidate(${samples}), .sad(${field('sads', k, sad)}));`;
  });
  return `
// The half-pixel processor. A suffix or an index counts cycles since the scan: the integer vector arrives at 1, the
// reference is addressed at 2 and arrives at 3, the half samples are ready at 5, their sums at 7, and the best vector at 9.
module ${top}_half (
  input  wire clk,
  input  wire rst,
  input  wire start,
  input  wire ${bits(lambda)} lambda,
  output wire [5:0] integer_part,
  input  wire ${bits(2 * whole)} integer_vector,
  input  wire ${bits(sad)} integer_sad,
  output wire reference_read,
  output reg  ${bits(position)} reference_x,
  output reg  ${bits(position)} reference_y,
  input  wire ${bits(10 * pixel)} reference_pixels,
  output reg  [5:0] current_address,
  input  wire ${bits(4 * pixel)} current,
  output reg  [5:0] deciding_part,
  input  wire ${bits(vector)} predicted,
  output wire samples_valid,
  output wire ${bits(22 * pixel)} samples,
  output wire done,
  output wire [3:0] choice,
  output wire ${bits(vector)} best_vector,
  output wire ${bits(cost)} best_cost
);
  wire active, column_ends, part_ends, unused_begins;
  wire [1:0] column, top;
  wire [4:0] row;
  ${top}_scan #(.EXTRA_ROWS(5'd6)) scan (
    .clk(clk), .rst(rst), .ready(active ? integer_part != 6'd40 : start), .begins(unused_begins), .active(active),
    .part(integer_part), .column(column), .top(top), .row(row), .column_ends(column_ends), .part_ends(part_ends));

  // The first rows of a column only fill the vertical filters.
  reg [2:1] reads;
  reg [5:1] stores;
  reg [6:1] compares;
  reg [7:1] ends;
  always @(posedge clk) begin
    reads   <= {reads[1], active};
    stores  <= {stores[4:1], row >= 5'd4};
    compares <= {compares[5:1], row >= 5'd5 && !column_ends};
    ends    <= {ends[6:1], part_ends};
    if (rst) {reads, stores, compares, ends} <= 20'd0;
  end
  assign reference_read = reads[2];
  assign samples_valid  = stores[5];

  reg [5:0] part_1, address_2, address_3;
  reg [1:0] column_1;
  reg [4:0] row_1;
  reg ${bits(vector)} centre_vector;
  reg ${bits(sad)} centre_sad;
  reg ${bits(4 * pixel)} current_above;
  always @(posedge clk) begin
    {part_1, column_1, row_1} <= {integer_part, column, {1'b0, top, 2'd0} + row};
    reference_x <= ${extended(0)} + ${widen("column_1, 2'd0", 4, position)} - ${position}'d3;
    reference_y <= ${extended(1)} + ${widen('row_1', 5, position)} - ${position}'d3;
    {current_address, address_3, address_2} <= {address_3, address_2, row_1[3:0] - 4'd5, column_1};
    current_above <= current;
    if (ends[1]) begin
      deciding_part <= part_1;
      centre_vector <= {${field('integer_vector', 1, whole)}, 2'd0, ${field('integer_vector', 0, whole)}, 2'd0};
      centre_sad    <= integer_sad;
    end
  end

  wire ${bits(11 * pixel)} whole_row, half_row;
  ${top}_half_interpolator interpolator (.clk(clk), .pixels(reference_pixels), .whole_row(whole_row), .half_row(half_row));
  assign samples = {whole_row, half_row};

  function ${bits(4 * pixel)} every_other(input ${bits(11 * pixel)} line, input integer first);
    every_other = {${[6, 4, 2].map((k) => field('line', `(first+${k})`, pixel)).join(', ')}, ${field('line', 'first', pixel)}};
  endfunction

  // The half row above one row of pixels lies below the one before.
  wire restart = rst || ends[7];
  wire ${bits(8 * sad)} sads;
${elements.join('\n')}

  ${top}_best #(.STEP(${component}'d2), .CENTRE_IS_SAD(1'b1)) best (
    .clk(clk), .rst(rst), .start(ends[7]), .lambda(lambda), .centre_vector(centre_vector),
    .centre_cost(${widen('centre_sad', sad, cost)}), .predicted(predicted), .sads(sads),
    .done(done), .choice(choice), .best_vector(best_vector), .best_cost(best_cost));
endmodule
`;
}
