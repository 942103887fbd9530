import type { Widths } from '../widths.ts';

export interface Port {
  direction: 'input' | 'output';
  name: string;
  width: number;
  meaning: string;
}

/** The top module's ports, for the RTL, the testbench and the manual. */
export function portsOf({ pixel, component, vector, lambda, sad, cost }: Widths): Port[] {
  const port = (direction: Port['direction']) => (name: string, width: number, meaning: string) => {
    return { direction, name, width, meaning };
  };
  const [input, output] = [port('input'), port('output')];
  return [
    input('clk', 1, 'rising edge'),
    input('rst', 1, 'synchronous; hold it for two cycles'),
    input('start', 1, 'begins a macroblock, unless busy'),
    output('busy', 1, 'high until the last word of the residual'),
    input('lambda', lambda, 'the Lagrangian multiplier'),
    input('neighbour_present', 4, 'bits 0 to 3: the left, top, top right and top left macroblocks exist'),
    input('neighbour_inter', 4, 'the same bits: they exist and are inter-coded'),
    input('left_vectors', 4 * vector, 'along the left edge, from the top'),
    input('top_vectors', 4 * vector, 'along the top edge, from the left'),
    input('top_right_vector', vector, 'at the top right corner'),
    input('top_left_vector', vector, 'at the top left corner'),
    output('integer_part', 6, 'a partition, 0 to 40'),
    input(
      'integer_vector',
      vector - 4,
      'its vector in whole pixels, a cycle later; neither part the most negative value',
    ),
    input('integer_sad', sad, 'the SAD at that vector'),
    output('reference_read', 1, 'asks for a row of the reference picture'),
    output('reference_x', component + 1, 'its leftmost pixel, signed, from the corner of the macroblock'),
    output('reference_y', component + 1, 'its row, likewise'),
    input('reference_pixels', 10 * pixel, 'ten pixels, a cycle later'),
    output('current_address_a', 6, 'a word of the current macroblock: 4 * row + column / 4'),
    input('current_pixels_a', 4 * pixel, 'four pixels, a cycle later'),
    output('current_address_b', 6, 'a second read port of the same memory'),
    input('current_pixels_b', 4 * pixel, 'four pixels, a cycle later'),
    output('part_done', 1, 'pulses for each of the 41 partitions, in order'),
    output('part_vector', vector, 'its best vector'),
    output('part_cost', cost, 'its Lagrangian cost'),
    output('decided', 1, 'pulses when the next four are ready; they hold until the next start'),
    output('mode', 2, '0 to 3: 16x16, 16x8, 8x16, 8x8'),
    output('sub_modes', 8, 'for each quadrant, 0 to 3: 8x8, 8x4, 4x8, 4x4'),
    output('vectors', 16 * vector, 'of the sixteen 4x4 cells, row by row'),
    output('cost', cost, 'of the chosen mode'),
    output('residual_valid', 1, 'high for the 64 words of the residual'),
    output('residual_address', 6, '4 * row + column / 4'),
    output('residual', 4 * (pixel + 1), 'four signed values: current minus predicted'),
  ];
}
