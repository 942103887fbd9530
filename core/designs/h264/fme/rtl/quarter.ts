import type { Widths } from '../widths.ts';
import { CANDIDATES } from './matching.ts';
import { memoriesOf, ramParameters } from './memory.ts';
import { bits, field } from './text.ts';

export function quarterProcessorModules(top: string, widths: Widths): string {
  return interpolator(top, widths) + processor(top, widths);
}

function interpolator(top: string, { pixel }: Widths): string {
  const line = bits(9 * pixel);
  const sample = (column: number, row: number): string =>
    field(['above', 'level', 'below'][row], `(2*k+${column})`, pixel);
  const filters = CANDIDATES.map(({ name, column, row }) => {
    const centre = sample(1, 1);
    const own = sample(column, row);
    const target = `      assign ${field('next', `(${4 * (3 * row + column)}+k)`, pixel)} =`;
    if (name === 'centre') return `${target} ${centre};  // centre`;
    if (column === 1 || row === 1) return `${target} mean(${centre}, ${own});  // ${name}`;
    return `${target} mean(through_centre ? ${centre} : ${sample(column, 1)},
        through_centre ? ${own} : ${sample(1, row)});  // ${name}`;
  });
  return `
// The bilinear filters: from two words of RAM1 in a row, four pixels of each of the nine candidates, one cycle later.
module ${top}_quarter_interpolator (
  input  wire clk,
  input  wire on_whole_row,
  input  wire [1:0] centre_column,
  input  wire ${bits(22 * pixel)} samples,
  output reg  ${bits(36 * pixel)} candidates  // row by row, from up left to down right
);
  function ${line} around(input ${bits(11 * pixel)} line, input [1:0] column);
    around = column[1] ? line[${2 * pixel} +: ${9 * pixel}] : column[0] ? line[${pixel} +: ${9 * pixel}] : line[0 +: ${9 * pixel}];
  endfunction

  // (p + q + 1) / 2, with the low bits as the carry in.
  function ${bits(pixel)} mean(input ${bits(pixel)} p, input ${bits(pixel)} q);
    mean = {1'b0, p[${pixel - 1}:1]} + {1'b0, q[${pixel - 1}:1]} + {${pixel - 1}'d0, p[0] | q[0]};
  endfunction

  wire ${line} whole_row = around(${field('samples', 1, 11 * pixel)}, centre_column);
  wire ${line} half_row  = around(${field('samples', 0, 11 * pixel)}, centre_column);
  reg  ${line} last_whole_row, last_half_row;
  always @(posedge clk) {last_whole_row, last_half_row} <= {whole_row, half_row};

  wire ${line} above = on_whole_row ? last_half_row  : last_whole_row;
  wire ${line} level = on_whole_row ? last_whole_row : half_row;
  wire ${line} below = on_whole_row ? half_row       : whole_row;

  // A diagonal sample is always the mean of an H and a V, and the centre is one of them when it is half a pixel off one way.
  wire through_centre = on_whole_row != centre_column[0];
  wire ${bits(36 * pixel)} next;
  always @(posedge clk) candidates <= next;
  genvar k;
  generate
    for (k = 0; k < 4; k = k + 1) begin : pixels
${filters.join('\n')}
    end
  endgenerate
endmodule
`;
}

function processor(top: string, widths: Widths): string {
  const { pixel, component, vector, lambda, sad, cost } = widths;
  const { ram1 } = memoriesOf(widths);
  const advance = (pointer: string): string =>
    `${pointer} <= ${pointer} == 7'd${ram1.words - 1} ? 7'd0 : ${pointer} + 7'd1`;
  const elements = CANDIDATES.slice(1).map(({ name, column, row }, k) => {
    const samples = field('candidates', 3 * row + column, 4 * pixel);
    return `  ${top}_sad ${name} (.clk(clk), .restart(restart), .valid(candidates_valid), .current(current), .candidate(${samples}), .sad(${field('sads', k, sad)}));`;
  });
  return `
// The quarter-pixel processor. A suffix or an index counts cycles since the scan: RAM1's word arrives at 1, the candidates
// are ready at 2, their sums at 4, and the best vector at 6.
module ${top}_quarter (
  input  wire clk,
  input  wire rst,
  input  wire ${bits(lambda)} lambda,
  input  wire samples_valid,
  input  wire ${bits(22 * pixel)} samples,
  input  wire half_done,
  input  wire [3:0] half_choice,
  input  wire ${bits(vector)} half_vector,
  input  wire ${bits(cost)} half_cost,
  input  wire ${bits(vector)} predicted,
  output reg  [5:0] current_address,
  input  wire ${bits(4 * pixel)} current,
  output wire candidates_valid,
  output wire ${bits(36 * pixel)} candidates,
  output wire done,
  output wire [3:0] choice,
  output wire ${bits(vector)} best_vector,
  output wire ${bits(cost)} best_cost
);
  wire begins, active, column_ends, part_ends;
  wire [5:0] part;
  wire [1:0] column, top;
  wire [4:0] row;

  // The 16x16 partition fills RAM2, so the next one waits until it is decided and starts to drain.
  reg waiting, ram2_full;
  wire fills_ram2 = part_ends && part == 6'd0;
  ${top}_scan #(.EXTRA_ROWS(5'd2)) scan (
    .clk(clk), .rst(rst), .ready((half_done || waiting) && !fills_ram2 && !ram2_full), .begins(begins), .active(active),
    .part(part), .column(column), .top(top), .row(row), .column_ends(column_ends), .part_ends(part_ends));

  reg [3:0] scanned_choice;
  reg [2:0] choice_1;
  reg ${bits(vector)} scanned_vector, scanned_predicted, centre_vector, centre_predicted;
  reg ${bits(cost)} scanned_cost, centre_cost;
  reg [6:0] write_address, read_address;
  reg [2:1] compares;
  reg [4:1] ends;

  // A centre half a pixel up needs the column's first word and not its last.
  wire early = scanned_choice[3:2] == 2'd0;
  always @(posedge clk) begin
    if (begins) {scanned_choice, scanned_vector, scanned_predicted, scanned_cost} <= {half_choice, half_vector, predicted, half_cost};
    if (part_ends) {centre_vector, centre_predicted, centre_cost} <= {scanned_vector, scanned_predicted, scanned_cost};
    choice_1 <= scanned_choice[2:0];
    current_address <= {{top, 2'd0} + row[3:0] - (early ? 4'd1 : 4'd2), column};

    waiting   <= (half_done || waiting) && !begins;
    ram2_full <= fills_ram2 || (ram2_full && !done);
    compares   <= {compares[1], early ? row >= 5'd1 && !column_ends : row >= 5'd2};
    ends      <= {ends[3:1], part_ends};
    if (samples_valid) ${advance('write_address')};
    if (active) ${advance('read_address')};
    if (rst) {waiting, ram2_full, compares, ends, write_address, read_address, scanned_choice} <= 26'd0;
  end
  assign candidates_valid = compares[2];

  wire ${bits(22 * pixel)} stored;
  ${top}_ram ${ramParameters(ram1)} ram1 (
    .clk(clk), .write(samples_valid), .write_address(write_address), .write_data(samples),
    .read_address(read_address), .read_data(stored));
  ${top}_quarter_interpolator interpolator (
    .clk(clk), .on_whole_row(choice_1[2]), .centre_column(choice_1[1:0]), .samples(stored), .candidates(candidates));

  wire restart = rst || ends[4];
  wire ${bits(8 * sad)} sads;
${elements.join('\n')}

  ${top}_best #(.STEP(${component}'d1), .CENTRE_IS_SAD(1'b0)) best (
    .clk(clk), .rst(rst), .start(ends[4]), .lambda(lambda), .centre_vector(centre_vector),
    .centre_cost(centre_cost), .predicted(centre_predicted), .sads(sads),
    .done(done), .choice(choice), .best_vector(best_vector), .best_cost(best_cost));
endmodule
`;
}
