import { applyCell } from '../../netlist/cells.ts';
import { loadLiteral } from '../slicing/gate-code.ts';
import { FALSE, type GateGraph, type Literal, type Lowered, nodeOf, TRUE } from '../slicing/gate-graph.ts';
import { v128, VECTOR_BYTES } from '../wasm/instructions.ts';
import { Program } from '../wasm/program.ts';
import { compileTileGates, inSequence } from './tile-gates.ts';
import { type InputBit, SPAN_WORDS, TILE_WORDS, type TilePlan } from './tile-plan.ts';
import { EVERY_BIT } from './tile-tables.ts';

/** Tells whether a tile has no error at all. It compares plane by plane, which spares an exact multiplier the transposition. */
export function compileExactness(
  { graph, inputs }: Lowered,
  outputs: Literal[],
  signed: boolean,
  plan: TilePlan,
): (tile: number) => boolean {
  const mismatch = addMismatch(graph, inputs, signed, outputs, plan.inner);
  const program = new Program();
  const gates = compileTileGates(program, graph, [mismatch], plan);
  const found = { offset: program.reserve(VECTOR_BYTES) };
  const gather = gates.tables.loopOver(EVERY_BIT, [nodeOf(mismatch)], (routine, addressOf) => {
    routine.emit(v128.store(found, v128.or(v128.load(found), loadLiteral(mismatch, addressOf))));
  });
  const checkSpan = inSequence(program, [...gates.spanLoops, gather]);
  const instance = program.instantiate();
  const selectTile = gates.connect(instance);
  const mismatches = new Int32Array(instance.memory, found.offset, 4);
  return (tile) => {
    mismatches.fill(0);
    selectTile(tile);
    for (let span = 0; span < TILE_WORDS; span += SPAN_WORDS) instance.routines[checkSpan](span);
    return mismatches.every((lanes) => lanes === 0);
  };
}

/**
 * A node that is set where `outputs` is not the exact product. The product is two sums of rows, each reached by only half
 * of one operand's inner bits, so that only their comparison with the outputs is evaluated for every word.
 */
function addMismatch(
  graph: GateGraph,
  operands: readonly Literal[][],
  signed: boolean,
  outputs: readonly Literal[],
  inner: readonly InputBit[],
): Literal {
  const isInner = (literal: Literal): boolean => inner.some(({ node }) => node === nodeOf(literal));
  const [x, y] = operands.toSorted((p, q) => p.filter(isInner).length - q.filter(isInner).length);

  const add = (p: readonly Literal[], q: readonly Literal[], carryIn: Literal): Literal[] => {
    let carry = carryIn;
    return p.map((bit, column) => {
      const [sum, carryOut] = applyCell('fa', graph, [bit, q[column], carry]);
      carry = carryOut;
      return sum;
    });
  };
  const addRow = (total: Literal[], row: number): Literal[] => {
    const subtract = signed && row === y.length - 1;
    const upper = total.slice(row);
    const dots = upper.map((_, bit) => graph.and(x[bit] ?? (signed ? x[x.length - 1] : FALSE), y[row]));
    const addend = subtract ? dots.map((dot) => graph.not(dot)) : dots;
    return [...total.slice(0, row), ...add(upper, addend, subtract ? TRUE : FALSE)];
  };
  const sumOf = (rows: number[]): Literal[] => rows.reduce(addRow, new Array<Literal>(outputs.length).fill(FALSE));

  const rows = [...y.keys()];
  const innerRows = rows.filter((row) => isInner(y[row]));
  const half = innerRows.length >> 1;
  const lower = sumOf([...rows.filter((row) => !isInner(y[row])), ...innerRows.slice(0, half)]);
  const upper = sumOf(innerRows.slice(half));
  // If the sum is right so far, the outputs give each column's carry, so no carry has to ripple.
  let [differs, carry] = [FALSE, FALSE];
  outputs.forEach((output, column) => {
    const either = graph.xor(lower[column], upper[column]);
    differs = graph.or(differs, graph.xor(graph.xor(either, output), carry));
    carry = graph.or(graph.and(lower[column], upper[column]), graph.and(either, graph.not(output)));
  });
  return differs;
}
