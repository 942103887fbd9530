import { faultAt } from '../place.ts';
import type { Scanner } from './scanner.ts';

export interface Macro {
  /** Absent when it is used without brackets. */
  parameters?: { name: string; fallback?: string }[];
  body: string;
}

/** What follows a macro's name in its `define. */
export function readDefinition(scanner: Scanner): Macro {
  const parameters = scanner.take(/\(/y)
    ? readList(scanner).map((text) => {
        const [name, ...fallback] = text.split('=');
        return { name: name.trim(), fallback: fallback.length > 0 ? fallback.join('=').trim() : undefined };
      })
    : undefined;
  return { parameters, body: scanner.restOfDefinition().trim() };
}

export function readArguments(scanner: Scanner, macro: string): string[] {
  if (scanner.take(/\s*\(/y)) return readList(scanner);
  throw faultAt(scanner.place, `The macro \`${macro} has no arguments here.`, 'Give them in brackets.');
}

function readList(scanner: Scanner): string[] {
  const { place } = scanner;
  const items = [''];
  for (let depth = 0; !scanner.done;) {
    const { kind, text } = scanner.next(true);
    if (text === ')' && depth === 0) return items.map((item) => item.trim());
    if (/^[([{]$/.test(text)) depth++;
    if (/^[)\]}]$/.test(text)) depth--;
    if (text === ',' && depth === 0) items.push('');
    else items[items.length - 1] += kind === 'comment' || text === '\n' || text === '\\' ? ' ' : text;
  }
  throw faultAt(place, 'The macro’s bracket is never closed.', 'Close it.');
}

/** The macro's text, or undefined if the arguments do not suit it. `spend` hears of each piece before it is made. */
export function expandMacro(
  { parameters = [], body }: Macro,
  values: string[],
  spend: (characters: number) => void,
): string | undefined {
  const given = parameters.map(({ fallback }, index) => values[index] || (fallback ?? values[index]));
  if (values.length > parameters.length || given.some((value) => value === undefined)) return undefined;
  const byName = new Map(parameters.map(({ name }, index) => [name, given[index]]));
  spend(body.length);
  return body.replace(/``|`"|[`']?[\w$]+/g, (word) => {
    if (word === '``' || word === '`"') return word === '``' ? '' : '"';
    const value = byName.get(word);
    spend(value?.length ?? 0);
    return value ?? word;
  });
}
