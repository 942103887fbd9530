import { faultAt, type Place } from '../place.ts';

export interface Piece {
  kind: 'code' | 'comment' | 'directive';
  text: string;
}

const LINE_COMMENT = /\/\/[^\n]*/y;
const DIRECTIVE = /`[A-Za-z_][\w$]*/y;
const ESCAPED_NAME = /\\\S*/y;
const PLAIN = /[^\n"`/\\]+/y;
const PLAIN_IN_LIST = /[^\n"`/\\()[\]{},]+/y;

/** Where the string that opens at `start` ends, just past its quote; -1 if its line ends first. */
export function endOfString(text: string, start: number): number {
  for (let at = start + 1; at < text.length && text[at] !== '\n'; at++) {
    if (text[at] === '"') return at + 1;
    if (text[at] === '\\' && text[at + 1] !== '\n') at++;
  }
  return -1;
}

/** Cuts Verilog into the pieces that a preprocessor tells apart. No piece of code runs over a line's end. */
export class Scanner {
  private at = 0;

  constructor(
    private readonly text: string,
    public place: Place,
  ) {}

  get done(): boolean {
    return this.at >= this.text.length;
  }

  /** What the sticky pattern matches here, which may be nothing. */
  take(pattern: RegExp): string {
    pattern.lastIndex = this.at;
    return this.advance(pattern.test(this.text) ? pattern.lastIndex : this.at);
  }

  /** With `inList`, each bracket and comma is a piece of its own. */
  next(inList = false): Piece {
    const { text, at } = this;
    if (text.startsWith('//', at)) return { kind: 'comment', text: this.take(LINE_COMMENT) };
    if (text.startsWith('/*', at)) {
      const end = text.indexOf('*/', at + 2);
      if (end < 0) throw faultAt(this.place, 'This comment is never closed.', 'End it with */.');
      return { kind: 'comment', text: this.advance(end + 2) };
    }
    const directive = text[at] === '`' && this.take(DIRECTIVE);
    if (directive) return { kind: 'directive', text: directive };
    // An unclosed quote may be in text that a condition leaves out, so it is not an error yet.
    const end = text[at] === '"' ? endOfString(text, at) : at;
    if (end < 0) return { kind: 'code', text: this.take(/[^\n]*/y) };
    const code = this.advance(end) || this.take(ESCAPED_NAME) || this.take(inList ? PLAIN_IN_LIST : PLAIN);
    return { kind: 'code', text: code || this.advance(at + 1) };
  }

  /** The rest of the line and those that backslashes join to it, without comments. */
  restOfDefinition(): string {
    let body = '';
    while (!this.done && this.text[this.at] !== '\n') {
      const { kind, text } = this.take(/\\[ \t]*\n/y) ? { kind: 'comment', text: '' } : this.next();
      if (kind === 'comment' && text.endsWith('\\')) this.take(/\n/y);
      body += kind === 'comment' ? ' ' : text;
    }
    return body;
  }

  private advance(end: number): string {
    const taken = this.text.slice(this.at, end);
    this.at = end;
    if (taken.includes('\n')) this.place = { ...this.place, line: this.place.line + taken.split('\n').length - 1 };
    return taken;
  }
}
