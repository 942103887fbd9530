import type { Widths } from '../widths.ts';
import { bits, field, widen } from './text.ts';

/** The parts that the half-pixel and quarter-pixel processors share. */
export function matchingModules(top: string, widths: Widths): string {
  return sadElement(top, widths) + rate(top, widths) + bestVector(top, widths);
}

function sadElement(top: string, { pixel, sad }: Widths): string {
  const difference = (k: number): string => `distance(${field('current', k, pixel)}, ${field('candidate', k, pixel)})`;
  return `
// A processing element: the sum of absolute differences, four pixels a cycle. A row shows in it two cycles later.
module ${top}_sad (
  input  wire clk,
  input  wire restart,  // the sum is being taken: begin the next
  input  wire valid,
  input  wire ${bits(4 * pixel)} current,
  input  wire ${bits(4 * pixel)} candidate,
  output reg  ${bits(sad)} sad
);
  function ${bits(pixel + 2)} distance(input ${bits(pixel)} p, input ${bits(pixel)} q);
    reg ${bits(pixel + 1)} difference;
    begin
      difference = {1'b0, p} - {1'b0, q};
      distance = {2'd0, difference${bits(pixel)} ^ {${pixel}{difference[${pixel}]}}} + ${widen(`difference[${pixel}]`, 1, pixel + 2)};
    end
  endfunction

  reg ${bits(pixel + 2)} row_sad;
  always @(posedge clk) begin
    if (valid)
      row_sad <= ${difference(0)} + ${difference(1)}
               + ${difference(2)} + ${difference(3)};
    else
      row_sad <= ${pixel + 2}'d0;
    sad <= restart ? ${sad}'d0 : sad + ${widen('row_sad', pixel + 2, sad)};
  end
endmodule
`;
}

function rate(top: string, { component, lambda }: Widths): string {
  return `
// Lambda times the length of the signed Exp-Golomb code of one component's difference from its prediction, two cycles later.
module ${top}_rate (
  input  wire clk,
  input  wire ${bits(lambda)} lambda,
  input  wire ${bits(component)} value,
  input  wire ${bits(component)} predicted,
  output reg  ${bits(lambda + 5)} rate
);
  wire ${bits(component + 1)} difference = {value[${component - 1}], value} - {predicted[${component - 1}], predicted};
  wire ${bits(component)} magnitude = difference[${component}] ? -difference${bits(component)} : difference${bits(component)};

  reg [3:0] digits, digits_1;
  integer k;
  always @* begin
    digits = 4'd0;
    for (k = 1; k <= ${component}; k = k + 1) if (magnitude[k-1]) digits = k[3:0];
  end

  always @(posedge clk) begin
    digits_1 <= digits;
    rate <= {5'd0, lambda} * ${widen("digits_1, 1'b1", 5, lambda + 5)};
  end
endmodule
`;
}

/** Each candidate's column and row among the nine, in the paper's order of processing elements, after the centre. */
export const CANDIDATES = [
  { name: 'centre', column: 1, row: 1 },
  { name: 'left', column: 0, row: 1 },
  { name: 'right', column: 2, row: 1 },
  { name: 'up', column: 1, row: 0 },
  { name: 'down', column: 1, row: 2 },
  { name: 'up_left', column: 0, row: 0 },
  { name: 'up_right', column: 2, row: 0 },
  { name: 'down_left', column: 0, row: 2 },
  { name: 'down_right', column: 2, row: 2 },
] as const;

function bestVector(top: string, { component, vector, lambda, sad, cost }: Widths): string {
  const entry = bits(cost + 4);
  const entries = CANDIDATES.map(({ name, column, row }, k) => {
    const rates = `rate_x[${column}] + rate_y[${row}]`;
    const total =
      k === 0
        ? `centre_cost + (CENTRE_IS_SAD ? ${rates} : ${cost}'d0)`
        : `${widen(field('sads', k - 1, sad), sad, cost)} + ${rates}`;
    return `  wire ${entry} ${name.padEnd(10)} = {2'd${row}, 2'd${column}, ${total}};`;
  });
  return `
// Picks the least Lagrangian cost among a centre and the eight vectors a step around it, in two cycles.
// The centre and the prediction must hold from two cycles before start to the cycle after.
module ${top}_best #(parameter ${bits(component)} STEP = ${component}'d1, parameter [0:0] CENTRE_IS_SAD = 1'b0) (
  input  wire clk,
  input  wire rst,
  input  wire start,
  input  wire ${bits(lambda)} lambda,
  input  wire ${bits(vector)} centre_vector,
  input  wire ${bits(cost)} centre_cost,
  input  wire ${bits(vector)} predicted,
  input  wire ${bits(8 * sad)} sads,
  output reg  done,
  output reg  [3:0] choice,  // {row, column} of the winner, each 0 to 2
  output reg  ${bits(vector)} best_vector,
  output reg  ${bits(cost)} best_cost
);
  wire ${bits(component)} centre_x = ${field('centre_vector', 0, component)};
  wire ${bits(component)} centre_y = ${field('centre_vector', 1, component)};
  wire ${bits(3 * component)} xs = {centre_x + STEP, centre_x, centre_x - STEP};
  wire ${bits(3 * component)} ys = {centre_y + STEP, centre_y, centre_y - STEP};

  wire ${bits(cost)} rate_x [0:2];
  wire ${bits(cost)} rate_y [0:2];
  genvar k;
  generate
    for (k = 0; k < 3; k = k + 1) begin : rates
      wire ${bits(lambda + 5)} x, y;
      ${top}_rate across (.clk(clk), .lambda(lambda), .value(${field('xs', 'k', component)}), .predicted(${field('predicted', 0, component)}), .rate(x));
      ${top}_rate upright (.clk(clk), .lambda(lambda), .value(${field('ys', 'k', component)}), .predicted(${field('predicted', 1, component)}), .rate(y));
      assign rate_x[k] = ${widen('x', lambda + 5, cost)};
      assign rate_y[k] = ${widen('y', lambda + 5, cost)};
    end
  endgenerate

  // {choice, cost}
${entries.join('\n')}

  // A tie goes to the first.
  function ${entry} cheaper(input ${entry} first, input ${entry} second);
    cheaper = second${bits(cost)} < first${bits(cost)} ? second : first;
  endfunction

  function ${bits(component)} pick(input ${bits(3 * component)} values, input [1:0] index);
    pick = index[1] ? ${field('values', 2, component)} : index[0] ? ${field('values', 1, component)} : ${field('values', 0, component)};
  endfunction

  reg comparing;
  reg ${entry} finalist0, finalist1, finalist2;
  wire ${entry} winner = cheaper(cheaper(finalist0, finalist1), finalist2);
  always @(posedge clk) begin
    finalist0 <= cheaper(cheaper(centre, left), right);
    finalist1 <= cheaper(cheaper(up, down), up_left);
    finalist2 <= cheaper(cheaper(up_right, down_left), down_right);
    if (comparing) begin
      {choice, best_cost} <= winner;
      best_vector <= {pick(ys, winner[${cost + 2} +: 2]), pick(xs, winner[${cost} +: 2])};
    end
    {done, comparing} <= rst ? 2'd0 : {comparing, start};
  end
endmodule
`;
}
