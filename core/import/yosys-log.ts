import type { Diagnostic, FixmulError } from '../errors.ts';
import { faultAt, type Place, placeOfSource, type TracedText, warningAt } from './place.ts';
import { WRAPPER } from './text/prepare.ts';

const MAX_WARNINGS = 20;
/** What does not concern the user, or what we examine ourselves, bit by bit and only where it reaches the output. */
const UNHELPFUL = new RegExp(
  `has no driver|logic loop|Replacing memory|tri-state|conflict|Deep recursion|^found \\d+ problems|${WRAPPER}`,
);

/** Yosys's words without its marks: `\name' becomes name. */
function tidy(message: string): string {
  const plain = message
    .replace(/\$paramod(\$[0-9a-f]+)?\\([^\\\s']+)[^\s']*/g, '$2')
    .replace(/`\\?([^'`]*)'/g, '$1')
    .replace(/(^|[\s.])\\/g, '$1')
    .replace(/\bTOK_ID\b/g, 'name')
    .replace(/\bTOK_(\w+)/g, (_, word: string) => word.toLowerCase())
    .trim()
    .slice(0, 400);
  return `${plain.charAt(0).toUpperCase()}${plain.slice(1)}`.replace(/[.!:]*$/, '.');
}

/** The first line that has this word, for the messages that Yosys gives without a line. */
function placeOfWord(word: string | undefined, { text, origins }: TracedText): Place | undefined {
  if (!word) return undefined;
  const pattern = new RegExp(`(?<![\\w$])${word.replace(/\W/g, '\\$&')}(?![\\w$])`);
  return origins[text.split('\n').findIndex((line) => pattern.test(line))];
}

export function warningsInLog(log: string, traced: TracedText): Diagnostic[] {
  const found = [...log.matchAll(/^(\S*) ?Warning: (.*)/gm)].filter(([, , message]) => !UNHELPFUL.test(message));
  const distinct = [...new Map(found.map((match) => [match[0], match])).values()];
  const warnings = distinct.slice(0, MAX_WARNINGS).map(([whole, , message]) => {
    const instance = /^Resizing cell port \S*?([^.\s]+)\.[^.\s]+ /.exec(message)?.[1];
    const place = placeOfSource(whole, traced) ?? placeOfWord(instance, traced);
    return warningAt(place, tidy(message.replace(/ at design\.v:[\d.-]*\d/, '')));
  });
  const rest = distinct.length - warnings.length;
  return rest > 0 ? [...warnings, warningAt(undefined, `Yosys gave ${rest} more warnings.`)] : warnings;
}

export function isSyntaxError(log: string): boolean {
  return /ERROR: .*(syntax error|SystemVerilog)/.test(log);
}

/** Why Yosys stopped, at the user's own file and line. */
export function errorInLog(log: string, traced: TracedText): FixmulError {
  const [whole = '', message = log.trim().split('\n').at(-1) ?? ''] = /^.*ERROR: (.*)/m.exec(log) ?? [];
  const warnings = warningsInLog(log, traced);
  const [, missing] = /^Module `\\(\S+)' referenced .* is not part of the design/.exec(message) ?? [];
  if (missing) {
    const remedy = 'Import the file that defines it too (on the command line, with --with).';
    return faultAt(placeOfWord(missing, traced), `The module ${missing} is not defined.`, remedy, warnings);
  }
  const named = /in cell `\\(\S+)'/.exec(message) ?? /`\\(\S+)'/.exec(message);
  const place = placeOfSource(whole, traced) ?? placeOfWord(named?.[1], traced);
  return faultAt(place, tidy(message), 'Correct the Verilog: Yosys reads its synthesisable subset.', warnings);
}

/** Yosys only warns of a net with two drivers, and then silently picks one. */
export function conflictInLog(log: string, traced: TracedText): FixmulError | undefined {
  const [, net] = /multiple conflicting drivers for \S*?\.\\?(\S+(?: \[\d+\])?):$/m.exec(log) ?? [];
  if (!net) return undefined;
  const place = placeOfWord(net.split(' ')[0], traced);
  return faultAt(place, `The net ${net.replace(' ', '')} has more than one driver.`, 'Assign it in one place only.');
}
