import type { Widths } from '../widths.ts';
import { bits, field } from './text.ts';

export function halfInterpolatorModules(top: string, { pixel }: Widths): string {
  const [narrow, wide] = [pixel + 1, pixel + 7];
  const taps = [5, 4, 3, 2, 1, 0].map((tap) => `1'b0, ${field('pixels', `(k+${tap})`, pixel)}`);
  return `
// The filter (1, -5, 20, 20, -5, 1) on signed samples, as outer + 5 (4 inner - middle).
module ${top}_six_tap #(parameter WIDTH = 2) (
  input  wire [6*WIDTH-1:0] taps,
  output wire [WIDTH+5:0]   sum
);
  function [WIDTH:0] add(input [WIDTH-1:0] p, input [WIDTH-1:0] q);
    add = {p[WIDTH-1], p} + {q[WIDTH-1], q};
  endfunction

  wire [WIDTH:0]   outer  = add(taps[0*WIDTH +: WIDTH], taps[5*WIDTH +: WIDTH]);
  wire [WIDTH:0]   middle = add(taps[1*WIDTH +: WIDTH], taps[4*WIDTH +: WIDTH]);
  wire [WIDTH:0]   inner  = add(taps[2*WIDTH +: WIDTH], taps[3*WIDTH +: WIDTH]);
  wire [WIDTH+3:0] fifth  = {inner[WIDTH], inner, 2'd0} - {{3{middle[WIDTH]}}, middle};
  assign sum = {{5{outer[WIDTH]}}, outer} + {{2{fifth[WIDTH+3]}}, fifth} + {fifth, 2'd0};
endmodule

// Rounds a filter's signed sum by SHIFT bits, and clips it to a pixel.
module ${top}_clip #(parameter WIDTH = ${wide}, parameter SHIFT = 5) (
  input  wire [WIDTH-1:0] sum,
  output wire ${bits(pixel)} pixel
);
  wire [WIDTH-1:0] half    = {{(WIDTH-1){1'b0}}, 1'b1} << (SHIFT - 1);
  wire [WIDTH-1:0] rounded = $signed(sum + half) >>> SHIFT;
  assign pixel = rounded[WIDTH-1] ? ${pixel}'d0 : |rounded[WIDTH-2:${pixel}] ? {${pixel}{1'b1}} : rounded${bits(pixel)};
endmodule

// Takes a row of ten pixels a cycle, three either side of the column's four. Two cycles after row r+2 comes in, it gives
// eleven samples half a pixel apart, from x = -1 to 4, for row r (I and H in turn) and for row r-1/2 (V and D in turn).
module ${top}_half_interpolator (
  input  wire clk,
  input  wire ${bits(10 * pixel)} pixels,
  output reg  ${bits(11 * pixel)} whole_row,
  output reg  ${bits(11 * pixel)} half_row
);
  wire ${bits(11 * pixel)} next_whole, next_half;
  always @(posedge clk) {whole_row, half_row} <= {next_whole, next_half};

  genvar k;
  generate
    for (k = 0; k < 6; k = k + 1) begin : on_pixel
      reg  ${bits(6 * narrow)} history;
      wire ${bits(wide)} vertical;
      always @(posedge clk) history <= {1'b0, ${field('pixels', '(k+2)', pixel)}, history[${6 * narrow - 1}:${narrow}]};
      ${top}_six_tap #(.WIDTH(${narrow})) fir_v (.taps(history), .sum(vertical));
      ${top}_clip clip_v (.sum(vertical), .pixel(${field('next_half', '(2*k)', pixel)}));
      assign ${field('next_whole', '(2*k)', pixel)} = history[${3 * narrow} +: ${pixel}];
    end

    // The diagonal samples filter the horizontal sums before these are rounded.
    for (k = 0; k < 5; k = k + 1) begin : between_pixels
      reg  ${bits(6 * wide)} history;
      wire ${bits(wide)} horizontal;
      wire ${bits(wide + 6)} diagonal;
      ${top}_six_tap #(.WIDTH(${narrow})) fir_h (
        .taps({${taps.slice(0, 3).join(', ')},
               ${taps.slice(3).join(', ')}}),
        .sum(horizontal));
      always @(posedge clk) history <= {horizontal, history[${6 * wide - 1}:${wide}]};
      ${top}_six_tap #(.WIDTH(${wide})) fir_d (.taps(history), .sum(diagonal));
      ${top}_clip clip_h (.sum(${field('history', 3, wide)}), .pixel(${field('next_whole', '(2*k+1)', pixel)}));
      ${top}_clip #(.WIDTH(${wide + 6}), .SHIFT(10)) clip_d (.sum(diagonal), .pixel(${field('next_half', '(2*k+1)', pixel)}));
    end
  endgenerate
endmodule
`;
}
