import { type Code, sized, unsignedLeb, vector } from './encoding.ts';
import { doWhile, i32 } from './instructions.ts';

export const VALUE_TYPES = { i32: 0x7f, f64: 0x7c, v128: 0x7b };
type ValueType = keyof typeof VALUE_TYPES;

export interface Variable {
  value: Code;
  assign(value: Code): void;
}

/** One function under construction. Its parameters are integers, and it returns nothing. */
export class Routine {
  readonly parameters: Code[];
  private readonly locals: ValueType[] = [];
  private statements: Code[] = [];

  constructor(parameterCount = 0) {
    this.parameters = Array.from({ length: parameterCount }, (_, index) => [0x20, index]);
  }

  emit(statement: Code): void {
    this.statements.push(statement);
  }

  variable(initial: Code, type: ValueType = 'v128'): Variable {
    const index = unsignedLeb(this.parameters.length + this.locals.push(type) - 1);
    const assign = (value: Code): void => this.emit([value, 0x21, index]);
    assign(initial);
    return { value: [0x20, index], assign };
  }

  /** Computes `value` here, once, however often the result is used. */
  keep(value: Code, type: ValueType = 'v128'): Code {
    return this.variable(value, type).value;
  }

  /** Loops `count` times, at least once. `body` is given the iteration's number times `step`. */
  repeat(count: number, step: number, body: (position: Code) => void): void {
    const position = this.variable(i32.constant(0), 'i32');
    const outer = this.statements;
    const inner: Code[] = (this.statements = []);
    body(position.value);
    position.assign(i32.add(position.value, i32.constant(step)));
    this.statements = outer;
    this.emit(doWhile(inner, i32.notEqual(position.value, i32.constant(count * step))));
  }

  encode(): Code {
    return sized([vector(this.locals.map((type) => [1, VALUE_TYPES[type]])), this.statements, 0x0b]);
  }
}
