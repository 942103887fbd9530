import { range } from '../../numbers.ts';
import { type Code, flatten, sized, unsignedLeb, vector } from './encoding.ts';
import { type Routine, VALUE_TYPES } from './routine.ts';

const HEADER = [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
const SECTIONS = { type: 1, function: 3, memory: 5, export: 7, code: 10 };
const PAGE_BYTES = 65_536;
const CACHE_LINE_BYTES = 64;

export interface Instance {
  memory: ArrayBuffer;
  /** By the numbers that `Program.add` gave. */
  routines: ((...parameters: number[]) => void)[];
}

/** A WebAssembly module under construction, with a memory of fixed layout. */
export class Program {
  private readonly routines: Routine[] = [];
  private readonly tables: { offset: number; words: ArrayLike<number> }[] = [];
  private size = 0;

  /** The offset of `bytes` of zeroed memory. */
  reserve(bytes: number): number {
    const offset = this.size;
    this.size += Math.ceil(bytes / CACHE_LINE_BYTES) * CACHE_LINE_BYTES;
    return offset;
  }

  /** The offset of memory that starts out holding these 32-bit words. */
  table(words: ArrayLike<number>): number {
    const offset = this.reserve(4 * words.length);
    this.tables.push({ offset, words });
    return offset;
  }

  /** The offset of a vector of four copies of `word`. Loading it is cheaper than building a vector constant. */
  constant(word: number): number {
    return this.table([word, word, word, word]);
  }

  add(routine: Routine): number {
    return this.routines.push(routine) - 1;
  }

  instantiate(): Instance {
    const { exports } = new WebAssembly.Instance(new WebAssembly.Module(this.encode()));
    const memory = (exports.memory as WebAssembly.Memory).buffer;
    for (const { offset, words } of this.tables) new Int32Array(memory, offset).set(words);
    return { memory, routines: this.routines.map((_, index) => exports[index] as Instance['routines'][number]) };
  }

  private encode(): Uint8Array<ArrayBuffer> {
    const { routines } = this;
    const section = (id: keyof typeof SECTIONS, items: Code[]): Code => [SECTIONS[id], sized(vector(items))];
    const name = (text: string): Code => vector([...text].map((letter) => letter.charCodeAt(0)));
    const counts = routines.map((routine) => routine.parameters.length);
    // Type k is that of a routine with k parameters.
    const types = range(Math.max(...counts) + 1).map((k) => [0x60, vector(range(k).map(() => VALUE_TYPES.i32)), 0]);
    const exported = routines.map((_, index) => [name(String(index)), 0, unsignedLeb(index)]);
    const bodies = routines.map((routine) => routine.encode());
    return Uint8Array.from(
      flatten([
        HEADER,
        section('type', types),
        section('function', counts),
        section('memory', [[0, unsignedLeb(Math.ceil(this.size / PAGE_BYTES))]]),
        section('export', [[name('memory'), 2, 0], ...exported]),
        section('code', bodies),
      ]),
    );
  }
}
