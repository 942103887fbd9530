import { badInput } from '../errors.ts';
import { range } from '../numbers.ts';
import { type Expression, evaluate } from './expression.ts';

/** A delay table: `x` is the input's slew and `y` the load. A setup table: the data's slew and the clock's. */
export interface Table {
  x: number[];
  y: number[];
  values: number[][];
}

export const EDGES = ['rise', 'fall'] as const;
export type Edge = (typeof EDGES)[number];
export type Sense = 'positive_unate' | 'negative_unate' | 'non_unate';

export interface Arc {
  /** Index of the input pin. */
  from: number;
  sense: Sense;
  /** By the edge of the output. */
  tables: Partial<Record<Edge, { delay: Table; slew: Table }>>;
}

export interface InputPin {
  name: string;
  capacitance: Record<Edge, number>;
}

export interface OutputPin {
  name: string;
  /** Of a gate's inputs, or of a flip-flop's state. */
  logic: Expression;
  arcs: Arc[];
}

/** An input pin's index, and whether it acts when low or falling. */
export interface ControlPin {
  pin: number;
  inverted: boolean;
}

export interface FlipFlopPins {
  data: number;
  clock: ControlPin;
  clear?: ControlPin;
  preset?: ControlPin;
  /** By the edge of the data. */
  setup: Partial<Record<Edge, Table>>;
}

/** A gate with one output, or a D flip-flop. */
export interface LibraryCell {
  name: string;
  area: number;
  inputs: InputPin[];
  outputs: OutputPin[];
  flipFlop?: FlipFlopPins;
}

/** The cells that synthesis may use, in nanoseconds, femtofarads and volts. */
export interface CellLibrary {
  name: string;
  voltage?: number;
  cells: LibraryCell[];
}

/** Bilinear, and extrapolated beyond the table's edges as timing tools do. */
export function lookUp({ x, y, values }: Table, atX: number, atY: number): number {
  const [row, nextRow, down] = bracket(x, atX);
  const [column, nextColumn, across] = bracket(y, atY);
  const along = (line: number[]): number => line[column] + (line[nextColumn] - line[column]) * across;
  return along(values[row]) * (1 - down) + along(values[nextRow]) * down;
}

function bracket(axis: number[], at: number): [low: number, high: number, fraction: number] {
  if (axis.length === 1) return [0, 0, 0];
  let low = 0;
  while (low < axis.length - 2 && at > axis[low + 1]) low++;
  return [low, low + 1, (at - axis[low]) / (axis[low + 1] - axis[low])];
}

/** The output for each combination of the inputs, the first input changing fastest. */
function truthTable(logic: Expression, inputCount: number): number[] {
  return range(2 ** inputCount).map((row) => evaluate(logic, (pin) => row >> pin) & 1);
}

export function senseOf(logic: Expression, inputCount: number, pin: number): Sense {
  const table = truthTable(logic, inputCount);
  const steps = table.map((value, row) => table[row | (1 << pin)] - value);
  if (!steps.includes(-1)) return 'positive_unate';
  return steps.includes(1) ? 'non_unate' : 'negative_unate';
}

/** The gates that every mapping needs, each the smallest of its kind. */
export function basicGates(library: CellLibrary): Record<'inverter' | 'buffer' | 'twoInput', LibraryCell> {
  const gates = library.cells
    .filter((cell) => !cell.flipFlop && cell.inputs.length <= 2)
    .toSorted((x, y) => x.area - y.area || x.inputs[0].capacitance.rise - y.inputs[0].capacitance.rise);
  const smallest = (what: string, ...tables: string[]): LibraryCell => {
    const found = gates.find((cell) => tables.includes(truthTable(cell.outputs[0].logic, cell.inputs.length).join('')));
    if (found) return found;
    throw badInput(
      `The library ${library.name} has no usable ${what}.`,
      'Use a standard-cell library that is whole in one file, with areas and delay tables, and not marked dont_use.',
    );
  };
  return {
    inverter: smallest('inverter', '10'),
    buffer: smallest('buffer', '01'),
    twoInput: smallest('two-input NAND, NOR, AND or OR gate', '1110', '1000', '0001', '0111'),
  };
}

/** What surrounds the block: the cell that drives each input, and the load on each output. */
export interface Surroundings {
  driver: LibraryCell;
  load: number;
}

export function surroundingsIn(library: CellLibrary): Surroundings {
  const { inverter, buffer } = basicGates(library);
  return { driver: buffer, load: 4 * inverter.inputs[0].capacitance.rise };
}
