import type { Cell } from '../netlist/netlist.ts';
import type { Dot } from './matrix.ts';
import type { Reduction } from './summation.ts';

/** `estimated`: below the cut, but an input of the compensation. `dropped`: never built. */
export type DotFate = 'kept' | 'estimated' | 'dropped';

export interface DotDiagram {
  width: number;
  /** The column of the output's least bit. */
  cut: number;
  dots: (Dot & { fate: DotFate; inverted?: boolean })[];
  /** Absent where the rows are not summed on a bit heap. */
  reduction?: Reduction;
  /** The netlist's cells before sweeping, so that dropped dots can show their values too. */
  cells: Cell[];
}
