import type { Circuit } from '../../circuit.ts';
import { inputBitCount } from '../../netlist/netlist.ts';
import { range } from '../../numbers.ts';
import type { BitProbabilities } from '../bit-chances.ts';
import { HALF_BINS } from '../histogram.ts';
import { productsFit } from '../product-format.ts';
import { FALSE, lower } from '../slicing/gate-graph.ts';
import { LANES, ROWS } from '../slicing/transpose.ts';
import { VECTOR_BYTES } from '../wasm/instructions.ts';
import { Program } from '../wasm/program.ts';
import { CELLS, CODES_BYTES, compileCodeCount } from './bin-codes.ts';
import { compileNarrowCount, NARROW_SQUARES, narrowReader } from './narrow-count.ts';
import { compileMatch, type SpanContext, type SpanSums } from './span-loop.ts';
import { compileTileGates } from './tile-gates.ts';
import { BLOCK, type OperandSums, TileOperands, WORD } from './tile-operands.ts';
import { planTiles } from './tile-plan.ts';
import { compileWideCount, setBinWidth, wideReader } from './wide-count.ts';

const PRODUCT_BITS = 32;
const INNER_BITS = 8;
export const TILE_WORDS = 2 ** INNER_BITS;
/** A smaller space is enumerated in batches before a kernel would be compiled. */
const MIN_INPUT_BITS = 17;
const MAX_RESULTS = 8;
const NARROW_EXPONENTS = Math.log2(Math.sqrt(NARROW_SQUARES) / HALF_BINS) + 1;

/** Whether this is a multiplier whose products fit the kernel's lanes. */
export function suitsTiles(circuit: Circuit): boolean {
  const { netlist } = circuit;
  const alike = [...netlist.inputs, ...netlist.outputs].every((port) => port.signed === netlist.inputs[0].signed);
  return alike && productsFit(circuit, PRODUCT_BITS) && inputBitCount(netlist) >= MIN_INPUT_BITS;
}

/** A multiplier, compiled for enumeration. Spans are named by their first word within the selected tile. */
export interface TileKernel {
  /** The netlist's input port for x, then y. */
  ports: number[];
  operands: TileOperands;
  selectTile(tile: number): OperandSums;
  /** Computes a span's outputs, which the functions below then look at. */
  evaluate(span: number): void;
  isExact(span: number): boolean;
  /** Undefined if the errors are too large for it. */
  countNarrow(span: number, exponent: number): SpanSums | undefined;
  countWide(span: number, exponent: number): SpanSums;
  /** The approximate product, by the word's place in the span. */
  outputAt(word: number, lane: number): number;
  /** The last count's histogram codes. They are valid only if its largest error fits the bins. */
  codes: Uint16Array;
  addCodesToCells(): void;
  cells: Int32Array;
}

export function compileTiles({ netlist, behaviour }: Circuit, probabilities?: BitProbabilities): TileKernel {
  const lowered = lower(netlist);
  const plan = planTiles(lowered, INNER_BITS);
  const { signed } = netlist.outputs[0];
  const [bits] = lowered.outputs;
  const outputs = range(PRODUCT_BITS).map((column) =>
    column < behaviour.shift ? FALSE : (bits[column - behaviour.shift] ?? (signed ? bits[bits.length - 1] : FALSE)),
  );

  const program = new Program();
  const gates = compileTileGates(program, lowered.graph, outputs, plan);
  const blockCount = 2 ** plan.inner.filter((bit) => bit.operand === 0).length;
  const layout = { words: program.reserve(TILE_WORDS * WORD.bytes), blocks: program.reserve(blockCount * BLOCK.bytes) };
  const [results, codes, cells, binning] = [MAX_RESULTS * VECTOR_BYTES, CODES_BYTES, 4 * CELLS, 2 * VECTOR_BYTES].map(
    (bytes) => program.reserve(bytes),
  );
  const context: SpanContext = { program, gates, operands: layout, signed, results, codes };
  const match = compileMatch(context);
  // A shift by a constant is cheaper, and a routine that is never called is never compiled.
  const narrow = range(NARROW_EXPONENTS).map((exponent) => compileNarrowCount(context, exponent));
  const wide = compileWideCount(context, binning, !!probabilities);
  const countCodes = compileCodeCount(program, codes, cells);

  const { memory, routines } = program.instantiate();
  const [bytes, integers] = [new Uint8Array(memory), new Int32Array(memory)];
  for (const { bit, node } of plan.lanes) {
    for (const lane of range(LANES).filter((lane) => (lane >> bit) & 1)) {
      bytes[gates.offsetOf(node) + (lane % VECTOR_BYTES)] |= 1 << Math.floor(lane / VECTOR_BYTES);
    }
  }
  const fillVector = (offset: number, bit: number): void =>
    void integers.fill(-bit, offset / 4, (offset + VECTOR_BYTES) / 4);
  for (const { node } of plan.inner) fillVector(gates.offsetOf(node, TILE_WORDS - 1), 1);
  const outerOffsets = plan.outer.map(({ node }) => gates.offsetOf(node));
  const operands = new TileOperands(memory, layout, plan, {
    widths: plan.ports.map((port) => netlist.inputs[port].nets.length),
    signed,
    probabilities: probabilities && plan.ports.map((port) => probabilities[port]),
  });
  const [readNarrow, readWide] = [narrowReader(memory, results), wideReader(memory, results, !!probabilities)];
  const differences = new Int32Array(memory, results, 4);

  return {
    ports: plan.ports,
    operands,
    selectTile(tile) {
      outerOffsets.forEach((offset, index) => fillVector(offset, (tile >> index) & 1));
      routines[gates.prepareTile]();
      return operands.select(tile);
    },
    evaluate: routines[gates.finishSpan],
    isExact(span) {
      routines[match](span);
      return (differences[0] | differences[1] | differences[2] | differences[3]) === 0;
    },
    countNarrow(span, exponent) {
      if (exponent >= NARROW_EXPONENTS) return undefined;
      routines[narrow[exponent]](span);
      return readNarrow();
    },
    countWide(span, exponent) {
      setBinWidth(memory, binning, 2 ** exponent);
      routines[wide](span);
      return readWide();
    },
    outputAt(word, lane) {
      const row = gates.rows + (word * ROWS + Math.floor(lane / VECTOR_BYTES)) * gates.bytes.length * VECTOR_BYTES;
      const at = row + (lane % VECTOR_BYTES);
      const value = gates.bytes.reduce(
        (value, byte, place) => value | (bytes[at + place * VECTOR_BYTES] << (8 * byte)),
        0,
      );
      return signed ? value : value >>> 0;
    },
    codes: new Uint16Array(memory, codes, CODES_BYTES / 2),
    addCodesToCells: routines[countCodes],
    cells: new Int32Array(memory, cells, CELLS),
  };
}
