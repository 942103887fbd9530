import type { Widths } from '../widths.ts';
import { decisionModule } from './decision.ts';
import { halfInterpolatorModules } from './half-interpolator.ts';
import { halfProcessorModule } from './half.ts';
import { matchingModules } from './matching.ts';
import { ramModule } from './memory.ts';
import { portsOf } from './ports.ts';
import { predictorModule } from './predictor.ts';
import { quarterProcessorModules } from './quarter.ts';
import { residualModule } from './residual.ts';
import { scanModule } from './scan.ts';
import { bits } from './text.ts';

export function estimatorVerilog(top: string, widths: Widths): string {
  const parts = [
    topModule,
    halfProcessorModule,
    halfInterpolatorModules,
    predictorModule,
    quarterProcessorModules,
    decisionModule,
    residualModule,
    matchingModules,
    scanModule,
    ramModule,
  ];
  return `/* verilator lint_off DECLFILENAME */\n${parts.map((part) => part(top, widths)).join('')}`;
}

function topModule(top: string, widths: Widths): string {
  const { pixel, vector, cost } = widths;
  const ports = portsOf(widths).map(({ direction, name, width, meaning }, index, all) => {
    const declaration = `${direction.padEnd(6)} wire ${(width > 1 ? bits(width) : '').padEnd(7)} ${name}`;
    return `  ${`${declaration}${index < all.length - 1 ? ',' : ''}`.padEnd(40)} // ${meaning}`;
  });
  return `
// Fractional motion estimation of one H.264 macroblock, in three pipelined processors.
// A vector is {y, x}, signed, in quarter pixels. In a list of pixels or vectors the first takes the lowest bits.
// Lambda, the neighbours and the memories' contents must hold while busy.
module ${top} (
${ports.join('\n')}
);
  reg running;
  always @(posedge clk) running <= !rst && (running ? !(residual_valid && residual_address == 6'd63) : start);
  assign busy = running;

  wire samples_valid, half_done, candidates_valid, subtracting;
  wire ${bits(22 * pixel)} samples;
  wire ${bits(36 * pixel)} candidates;
  wire [3:0] half_choice, choice;
  wire [5:0] half_part, quarter_address, residual_read_address;
  wire ${bits(vector)} predicted, half_vector;
  wire ${bits(cost)} half_cost;
  wire ${bits(16 * vector)} split_vectors;
  wire [1:0] slot, trial_bank;
  wire [7:0] best_banks;

  ${top}_half half_pixel (
    .clk(clk), .rst(rst), .start(start && !running), .lambda(lambda),
    .integer_part(integer_part), .integer_vector(integer_vector), .integer_sad(integer_sad),
    .reference_read(reference_read), .reference_x(reference_x), .reference_y(reference_y), .reference_pixels(reference_pixels),
    .current_address(current_address_a), .current(current_pixels_a), .deciding_part(half_part), .predicted(predicted),
    .samples_valid(samples_valid), .samples(samples),
    .done(half_done), .choice(half_choice), .best_vector(half_vector), .best_cost(half_cost));

  // Whether the left and top left macroblocks exist changes no prediction, once it is known that they hold no vectors.
  wire unused_presence = neighbour_present[0] & neighbour_present[3];
  ${top}_predictor predictor (
    .clk(clk), .part(half_part), .half_done(half_done), .half_vector(half_vector), .split_vectors(split_vectors),
    .neighbour_present(neighbour_present[2:1]), .neighbour_inter(neighbour_inter),
    .left_vectors(left_vectors), .top_vectors(top_vectors),
    .top_right_vector(top_right_vector), .top_left_vector(top_left_vector), .predicted(predicted));

  ${top}_quarter quarter_pixel (
    .clk(clk), .rst(rst), .lambda(lambda), .samples_valid(samples_valid), .samples(samples),
    .half_done(half_done), .half_choice(half_choice), .half_vector(half_vector), .half_cost(half_cost), .predicted(predicted),
    .current_address(quarter_address), .current(current_pixels_b),
    .candidates_valid(candidates_valid), .candidates(candidates),
    .done(part_done), .choice(choice), .best_vector(part_vector), .best_cost(part_cost));

  ${top}_decision mode_decision (
    .clk(clk), .rst(rst), .part_done(part_done), .part_vector(part_vector), .part_cost(part_cost), .slot(slot),
    .trial_bank(trial_bank), .best_banks(best_banks), .split_vectors(split_vectors),
    .decided(decided), .mode(mode), .sub_modes(sub_modes), .vectors(vectors), .cost(cost));

  ${top}_residual mode_residual (
    .clk(clk), .rst(rst), .candidates_valid(candidates_valid), .candidates(candidates),
    .part_done(part_done), .slot(slot), .choice(choice), .trial_bank(trial_bank), .decided(decided), .best_banks(best_banks),
    .reading(subtracting), .address(residual_read_address), .current(current_pixels_b),
    .residual_valid(residual_valid), .residual_address(residual_address), .residual(residual));

  assign current_address_b = subtracting ? residual_read_address : quarter_address;
endmodule
`;
}
