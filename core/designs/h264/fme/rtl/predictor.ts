import { describePartition, type Partition, PARTITIONS, QUADRANT_MODES } from '../partitions.ts';
import type { Widths } from '../widths.ts';
import { bits, field } from './text.ts';

/** Bit positions in `neighbour_present` and `neighbour_inter`. */
export const NEIGHBOURS = ['left', 'top', 'topRight', 'topLeft'] as const;

/** The wire that holds a cell's vector when `partition` is searched, if any does, and the macroblock that it lies in. */
function sourceOf(partition: Partition, x: number, y: number): { wire: string; outside?: number } | undefined {
  if (y < 0 && x < 0) return { wire: 'top_left', outside: 3 };
  if (y < 0) return x < 4 ? { wire: `top[${x}]`, outside: 1 } : { wire: 'top_right', outside: 2 };
  if (x < 0) return { wire: `left[${y}]`, outside: 0 };
  if (x > 3) return undefined;
  const sibling = PARTITIONS.filter(
    ({ mode, quadrant, index }) =>
      mode === partition.mode && quadrant === partition.quadrant && index < partition.index,
  ).find((other) => x >= other.x && x < other.x + other.width && y >= other.y && y < other.y + other.height);
  if (sibling) return { wire: `{1'b1, sibling${sibling.index}}` };
  const settled = partition.mode >= QUADRANT_MODES && 2 * (y >> 1) + (x >> 1) < partition.quadrant;
  return settled ? { wire: `settled[${4 * y + x}]` } : undefined;
}

function neighboursOf(partition: Partition): string {
  const { x, y, width } = partition;
  const [a, b, d] = [sourceOf(partition, x - 1, y), sourceOf(partition, x, y - 1), sourceOf(partition, x - 1, y - 1)];
  const c = sourceOf(partition, x + width, y - 1) ?? d;
  const corner = c !== d && c?.outside ? `neighbour_present[${c.outside}] ? ${c.wire} : ${d?.wire}` : c?.wire;
  return `a <= ${a?.wire}; b <= ${b?.wire}; c <= ${corner};`;
}

export function predictorModule(top: string, { component, vector }: Widths): string {
  const [plain, tagged] = [bits(vector), bits(vector + 1)];
  const outside = (bit: number, wire: string): string => `neighbour_inter[${bit}] ? {1'b1, ${wire}} : ${vector + 1}'d0`;
  const rows = PARTITIONS.map(
    (partition, part) => `      6'd${part}: begin ${neighboursOf(partition)} end  // ${describePartition(partition)}`,
  );
  const partsWithIndex = (index: number): string =>
    PARTITIONS.flatMap((p, part) => (p.index === index && index < p.count - 1 ? [`6'd${part}`] : [])).join(', ');
  const median = (axis: number): string =>
    `median(${['a', 'b', 'c'].map((name) => field(name, axis, component)).join(', ')})`;
  return `
// The standard's vector prediction for one reference picture, two cycles after part is set. Earlier partitions of the same
// mode count with their half-pixel vectors, because their quarter-pixel search is still running.
module ${top}_predictor (
  input  wire clk,
  input  wire [5:0] part,
  input  wire half_done,
  input  wire ${plain} half_vector,
  input  wire ${bits(16 * vector)} split_vectors,  // of the quadrants decided so far
  input  wire [2:1] neighbour_present,
  input  wire [3:0] neighbour_inter,
  input  wire ${bits(4 * vector)} left_vectors,
  input  wire ${bits(4 * vector)} top_vectors,
  input  wire ${plain} top_right_vector,
  input  wire ${plain} top_left_vector,
  output reg  ${plain} predicted
);
  // Each is {has a vector, the vector or zero}.
  wire ${tagged} left [0:3];
  wire ${tagged} top [0:3];
  wire ${tagged} settled [0:15];
  wire ${tagged} top_right = ${outside(2, 'top_right_vector')};
  wire ${tagged} top_left  = ${outside(3, 'top_left_vector')};
  genvar k;
  generate
    for (k = 0; k < 4; k = k + 1) begin : edges
      assign left[k] = ${outside(0, field('left_vectors', 'k', vector))};
      assign top[k]  = ${outside(1, field('top_vectors', 'k', vector))};
    end
    for (k = 0; k < 16; k = k + 1) begin : cells
      assign settled[k] = {1'b1, ${field('split_vectors', 'k', vector)}};
    end
  endgenerate

  reg ${plain} sibling0, sibling1, sibling2;
  always @(posedge clk) begin
    if (half_done)
      case (part)
${[0, 1, 2].map((index) => `        ${partsWithIndex(index)}: sibling${index} <= half_vector;`).join('\n')}
        default: ;
      endcase
  end

  // Left, above, and above right or else above left.
  reg ${tagged} a, b, c;
  always @(posedge clk) begin
    case (part)
${rows.join('\n')}
      default: ;
    endcase
  end

  function ${bits(component)} median(input signed ${bits(component)} p, input signed ${bits(component)} q, input signed ${bits(component)} r);
    median = (p < q) == (q < r) ? q : (p < q) == (p < r) ? r : p;
  endfunction

  // The halves of a macroblock each prefer one neighbour, and so does a partition that has only one.
  wire [2:0] found = {a[${vector}], b[${vector}], c[${vector}]};
  always @(posedge clk) begin
    if      (found == 3'b100 || (found[2] && (part == 6'd2 || part == 6'd3))) predicted <= a${plain};
    else if (found == 3'b010 || (found[1] && part == 6'd1))                   predicted <= b${plain};
    else if (found == 3'b001 || (found[0] && part == 6'd4))                   predicted <= c${plain};
    else predicted <= {${median(1)}, ${median(0)}};
  end
endmodule
`;
}
