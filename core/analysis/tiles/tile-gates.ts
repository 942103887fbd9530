import { range } from '../../numbers.ts';
import { crossingNodes, emitGates, loadLiteral, splitIntoRuns } from '../slicing/gate-code.ts';
import { FALSE, type GateGraph, type Literal, nodeOf } from '../slicing/gate-graph.ts';
import { bitTransposer, ROWS } from '../slicing/transpose.ts';
import type { Code } from '../wasm/encoding.ts';
import { type Address, call, i32, v128, VECTOR_BYTES } from '../wasm/instructions.ts';
import type { Program } from '../wasm/program.ts';
import { Routine } from '../wasm/routine.ts';
import { countOnes, type TilePlan } from './tile-plan.ts';

/** A tile is finished and counted a *span* of words at a time, which stays in the first-level cache. */
export const SPAN_WORDS = 32;

export interface TileGates {
  /** Routine (): evaluates the gates that some inner bit does not reach. */
  prepareTile: number;
  /** Routine (first word): evaluates the other gates for a span, and leaves the outputs in `rows`. */
  finishSpan: number;
  /** The offset of a span's outputs: by word, then row, then each of `bytes`. */
  rows: number;
  /** Which of the 32-bit output's four bytes are not always zero. */
  bytes: number[];
  /** Where the value of a node that is fixed within a tile lies. */
  offsetOf(node: number, innerValue?: number): number;
}

/** The values of the nodes that depend on one set of inner bits: an entry for each value of those bits. */
interface Table {
  offset: number;
  entries: number;
  nodes: number[];
}

/** The bits of `word` that `mask` selects, packed together. */
function extract(word: number, mask: number): number {
  let packed = 0;
  for (let rest = mask, place = 0; rest !== 0; rest &= rest - 1, place++) if (word & rest & -rest) packed |= 1 << place;
  return packed;
}

function groupBy(nodes: Iterable<number>, masks: Int32Array): Map<number, number[]> {
  const groups = new Map<number, number[]>();
  for (const node of nodes) groups.get(masks[node])?.push(node) ?? groups.set(masks[node], [node]);
  return groups;
}

/** `outputs` holds the 32 bits of the approximate product. */
export function compileTileGates(program: Program, graph: GateGraph, outputs: Literal[], plan: TilePlan): TileGates {
  const { masks } = plan;
  const words = range(2 ** plan.inner.length);
  const everyBit = words.length - 1;
  // A gate's operands depend on a subset of its own bits, so ascending masks are in topological order.
  const groups = [...groupBy(graph.schedule(outputs), masks)].sort(([x], [y]) => x - y);
  const runs = groups.flatMap(([, nodes]) => splitIntoRuns(nodes));
  const inputs = [...plan.lanes, ...plan.inner, ...plan.outer].map(({ node }) => node);

  const tables = new Map<number, Table>();
  const places = new Map<number, number>();
  for (const [mask, nodes] of groupBy(new Set([...inputs, ...crossingNodes(graph, runs, outputs)]), masks)) {
    const entries = mask === everyBit ? SPAN_WORDS : 2 ** countOnes(mask);
    tables.set(mask, { offset: program.reserve(entries * nodes.length * VECTOR_BYTES), entries, nodes });
    nodes.forEach((node, index) => places.set(node, index * VECTOR_BYTES));
  }
  const entryOffset = (mask: number, word: number): number => {
    const { offset, entries, nodes } = tables.get(mask)!;
    return offset + (extract(word, mask) % entries) * nodes.length * VECTOR_BYTES;
  };

  /** A routine that runs `body` for each value of the inner bits in `mask`, with the table entries of `nodes` at hand. */
  function loopOver(
    mask: number,
    nodes: number[],
    body: (routine: Routine, addressOf: (node: number) => Address | undefined, iteration: Code) => void,
  ): number {
    const sources = [...new Set(nodes.map((node) => masks[node]))].filter((source) => source && tables.has(source));
    const visited = words.filter((word) => (word & mask) === word);
    const entries = program.table(visited.flatMap((word) => sources.map((source) => entryOffset(source, word))));
    const routine = new Routine(1);
    routine.repeat(mask === everyBit ? SPAN_WORDS : visited.length, 1, (iteration) => {
      const line = routine.keep(
        i32.multiply(i32.add(routine.parameters[0], iteration), i32.constant(4 * sources.length)),
        'i32',
      );
      const bases = new Map<number, Code>();
      const addressOf = (node: number): Address | undefined => {
        const [offset, source] = [places.get(node), masks[node]];
        if (offset === undefined) return undefined;
        if (source === 0) return { offset: entryOffset(0, 0) + offset };
        if (!bases.has(source)) {
          bases.set(
            source,
            routine.keep(i32.load({ base: line, offset: entries + 4 * sources.indexOf(source) }), 'i32'),
          );
        }
        return { base: bases.get(source), offset };
      };
      body(routine, addressOf, iteration);
    });
    return program.add(routine);
  }

  const [prepare, finish] = [new Routine(), new Routine(1)];
  for (const run of runs) {
    const mask = masks[run[0]];
    const touched = run.flatMap((node) => [node, graph.gates[node]!.x, graph.gates[node]!.y]);
    const loop = loopOver(mask, touched, (routine, addressOf) => emitGates(routine, graph, run, addressOf));
    if (mask === everyBit) finish.emit(call(loop, finish.parameters[0]));
    else prepare.emit(call(loop, i32.constant(0)));
  }

  const planesOf = (byte: number): Literal[] => outputs.slice(byte * ROWS, (byte + 1) * ROWS);
  const bytes = range(4).filter((byte) => byte === 3 || planesOf(byte).some((literal) => literal !== FALSE));
  const rowBytes = bytes.length * VECTOR_BYTES;
  const rows = program.reserve(SPAN_WORDS * ROWS * rowBytes);
  const transpose = bitTransposer(program);
  bytes.forEach((byte, place) => {
    const loop = loopOver(everyBit, planesOf(byte).map(nodeOf), (routine, addressOf, word) => {
      const base = routine.keep(i32.multiply(word, i32.constant(ROWS * rowBytes)), 'i32');
      const planes = planesOf(byte).map((literal) => loadLiteral(literal, addressOf));
      transpose(routine, planes).forEach((value, row) => {
        routine.emit(v128.store({ base, offset: rows + row * rowBytes + place * VECTOR_BYTES }, value));
      });
    });
    finish.emit(call(loop, finish.parameters[0]));
  });

  return {
    prepareTile: program.add(prepare),
    finishSpan: program.add(finish),
    rows,
    bytes,
    offsetOf: (node, word = 0) => entryOffset(masks[node], word) + places.get(node)!,
  };
}
