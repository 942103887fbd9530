import type { Code } from '../wasm/encoding.ts';
import { type Address, v128, VECTOR_BYTES } from '../wasm/instructions.ts';
import type { Program } from '../wasm/program.ts';
import type { Routine } from '../wasm/routine.ts';
import { type GateGraph, isInverted, type Literal, nodeOf } from './gate-graph.ts';

/** The optimising compiler's time grows faster than a function's length. */
const GATES_PER_ROUTINE = 400;
/** V8 keeps memory accesses in order but lets gates drift to the end, spilling their operands. A store pins them. */
const MAX_GATES_BETWEEN_STORES = 3;

export function splitIntoRuns(nodes: readonly number[]): number[][] {
  const runs: number[][] = [];
  for (let start = 0; start < nodes.length; start += GATES_PER_ROUTINE) {
    runs.push(nodes.slice(start, start + GATES_PER_ROUTINE));
  }
  return runs;
}

/** The nodes that must go through memory: the outputs, and those read outside the run that computes them. */
export function crossingNodes(graph: GateGraph, runs: readonly number[][], outputs: readonly Literal[]): Set<number> {
  const crossing = new Set(outputs.map(nodeOf));
  for (const run of runs) {
    const own = new Set(run);
    for (const node of run) {
      const { x, y } = graph.gates[node]!;
      for (const operand of [x, y]) if (!own.has(operand)) crossing.add(operand);
    }
  }
  return crossing;
}

/** Emits a run of gates. Nodes with an address are stored there, or loaded from there if another run computes them. */
type GateEmitter = (routine: Routine, run: readonly number[], addressOf: (node: number) => Address | undefined) => void;

export function gateEmitter(program: Program, graph: GateGraph): GateEmitter {
  const unread = { offset: program.reserve(VECTOR_BYTES) };
  return (routine, run, addressOf) => {
    const values = new Map<number, Code>();
    const valueOf = (node: number): Code => values.get(node) ?? v128.load(addressOf(node)!);
    let unstored = 0;
    for (const node of run) {
      const { operation, x, y } = graph.gates[node]!;
      const value = routine.keep(v128[operation](valueOf(x), valueOf(y)));
      values.set(node, value);
      const address = addressOf(node) ?? (++unstored > MAX_GATES_BETWEEN_STORES ? unread : undefined);
      if (!address) continue;
      routine.emit(v128.store(address, value));
      unstored = 0;
    }
  };
}

export function loadLiteral(literal: Literal, addressOf: (node: number) => Address | undefined): Code {
  const value = v128.load(addressOf(nodeOf(literal))!);
  return isInverted(literal) ? v128.not(value) : value;
}
