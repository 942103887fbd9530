import { type Diagnostic, FixmulError } from '../errors.ts';

/** A line of one of the user's files. */
export interface Place {
  file: string;
  line: number;
}

/** Text that we made from the user's files, with where each of its lines came from. */
export interface TracedText {
  text: string;
  origins: (Place | undefined)[];
}

export function faultAt(
  place: Place | undefined,
  message: string,
  remedy: string,
  more: Diagnostic[] = [],
): FixmulError {
  const where = place ? `${place.file}:${place.line}: ` : '';
  return new FixmulError('bad-input', where + message, remedy, [{ severity: 'error', message, ...place }, ...more]);
}

export function warningAt(place: Place | undefined, message: string): Diagnostic {
  return { severity: 'warning', message, ...place };
}

/** The place that Yosys means by `design.v:12`, as in its messages and `src` attributes. */
export function placeOfSource(source: string | undefined, { origins }: Pick<TracedText, 'origins'>): Place | undefined {
  const [, line] = /design\.v:([1-9]\d*)/.exec(source ?? '') ?? [];
  return origins[Number(line) - 1];
}
