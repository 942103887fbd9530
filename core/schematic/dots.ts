import type { DotDiagram } from '../arith/dot-diagram.ts';
import type { HeapBit } from '../arith/heap.ts';
import { type Net, ONE } from '../netlist/netlist.ts';
import { range } from '../numbers.ts';
import type { Bit, DotModel, PlacedBit } from '../presentation/drawing/dot-model.ts';
import { type Anatomy, bitName, nameOfNet } from './anatomy.ts';

const placeOf = ({ net, column }: { net: Net; column: number }): string => `${net} ${column}`;

/** The diagram with every bit named and the matrix's bits on their lines. */
export function dotModelOf(anatomy: Anatomy, diagram: DotDiagram): DotModel {
  const { width, cut, reduction } = diagram;
  const nameOf = (net: Net): string => anatomy.gates.netNames[net] ?? nameOfNet(anatomy, net);
  const dots = diagram.dots.map(({ kind, row, column, net, fate, inverted }): PlacedBit => {
    // The papers put a row's neg bit under its lowest dot, where the next row leaves room.
    const neg = kind === 'neg';
    return { net, name: nameOf(net), column, style: fate, neg, inverted, line: neg ? row + 1 : row };
  });
  const dotsByPlace = new Map(dots.map((dot) => [placeOf(dot), dot]));
  const { cells, scopes } = anatomy.gates;
  const corrected = new Set(
    cells.flatMap(({ scope, outputs }) => (scopes[scope].role === 'compensation' ? outputs : [])),
  );
  const bitOf = (bit: HeapBit): Bit => {
    const { net, column, origin } = bit;
    const dot = origin === 'array' ? dotsByPlace.get(placeOf(bit)) : undefined;
    const arrayStyle = dot?.style ?? (corrected.has(net) ? 'compensation' : 'kept');
    const style = net <= ONE ? 'constant' : origin === 'array' ? arrayStyle : origin;
    return { net, name: nameOf(net), column, style, neg: dot?.neg, inverted: dot?.inverted };
  };

  const heap = reduction?.bits.filter(({ stage }) => stage === 0) ?? [];
  const onHeap = new Set(heap.map(placeOf));
  const grid = new Map(dots.map((dot) => [`${dot.line} ${dot.column}`, dot]));
  const added: Bit[] = [];
  for (const bit of heap.filter((bit) => bit.origin !== 'array' || !dotsByPlace.has(placeOf(bit)))) {
    // A row's folded sign bits take the places of the dots that they stand for.
    const position = `${bit.row} ${bit.column}`;
    const held = grid.get(position);
    const isFree = !held || (held.style === 'kept' && !onHeap.has(placeOf(held)));
    if (bit.row !== undefined && isFree && (bit.origin === 'array' || bit.column > cut)) {
      grid.set(position, { ...bitOf(bit), line: bit.row });
    } else added.push(bitOf(bit));
  }

  const matrix = [...grid.values()].filter(({ column }) => column < width);
  const rowCount = Math.max(...diagram.dots.map(({ row }) => row)) + 1;
  const lineLabels = range(Math.max(...matrix.map(({ line }) => line)) + 1).map((line) =>
    line < rowCount ? `row ${line}` : '',
  );
  for (const isConstant of [false, true]) {
    const heights = new Array<number>(width).fill(lineLabels.length);
    for (const bit of added.filter(({ style }) => (style === 'constant') === isConstant)) {
      matrix.push({ ...bit, line: heights[bit.column]++ });
    }
    const lines = Math.max(...heights) - lineLabels.length;
    lineLabels.push(...range(lines).map((line) => (line > 0 ? '' : isConstant ? 'constant' : 'added')));
  }

  const [port] = anatomy.gates.outputs;
  // Where more logic follows the sum, the output's bits are not the columns'.
  const isSum = anatomy.circuit.behaviour.kind !== 'quantiser' && cut + port.nets.length <= width;
  const fates = { kept: 0, estimated: 0, dropped: 0 };
  for (const { fate } of diagram.dots) fates[fate]++;
  return {
    width,
    cut,
    fates,
    matrix,
    lineLabels,
    output: isSum
      ? port.nets.map((net, bit) => ({ net, name: bitName(port, bit), column: cut + bit, style: 'output' }))
      : [],
    bits: reduction?.bits.map((bit) => ({ ...bitOf(bit), stage: bit.stage })) ?? [],
    adders: reduction?.adders.map(({ stage, inputs }) => ({ stage, inputs })) ?? [],
    stageCount: reduction?.adders.reduce((most, { stage }) => Math.max(most, stage), 0),
  };
}
