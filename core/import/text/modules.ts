import { badInput } from '../../errors.ts';
import { faultAt, type Place } from '../place.ts';
import { afterBracket, joinTokens, nameOfToken, nesting, type Token } from './tokens.ts';

export interface Module {
  name: string;
  place?: Place;
  tokens: Token[];
  /** The modules that it seems to instantiate, by their first such token. It may hold other words too. */
  uses: Map<string, { token: Token; byName: boolean }>;
}

export interface Outline {
  modules: Module[];
  /** What stands outside every module, such as packages. */
  loose: Token[];
}

const ENDINGS = new Map([
  ['module', 'endmodule'],
  ['macromodule', 'endmodule'],
  ['primitive', 'endprimitive'],
]);

export function outlineOf(tokens: Token[]): Outline {
  const outline: Outline = { modules: [], loose: [] };
  for (let at = 0; at < tokens.length; at++) {
    const { text, place } = tokens[at];
    const ending = ENDINGS.get(text);
    if (!ending) {
      // Many tools let a semicolon follow `endmodule`.
      if (text !== ';' || tokens[at - 1]?.text !== 'endmodule') outline.loose.push(tokens[at]);
      continue;
    }
    const start = at++;
    while (at < tokens.length && tokens[at].text !== ending && !ENDINGS.has(tokens[at].text)) at++;
    if (tokens[at]?.text !== ending) throw faultAt(place, `This ${text} has no ${ending}.`, 'Add it.');
    if (tokens[at + 1]?.text === ':') at += 2;
    const own = tokens.slice(start, at + 1);
    outline.modules.push({ name: nameOfToken(own[1]), place, tokens: own, uses: instancesIn(own) });
  }
  return outline;
}

/** An instance is a name followed by `#` or by another name. */
function instancesIn(tokens: Token[]): Module['uses'] {
  const uses: Module['uses'] = new Map();
  for (let at = 2; at < tokens.length - 1; at++) {
    const [token, next] = [tokens[at], tokens[at + 1]];
    if (token.kind !== 'name' || !(next.kind === 'name' || next.text === '#' || next.text === '(')) continue;
    const earlier = uses.get(nameOfToken(token));
    const byName = tokens[at + 2]?.text === '(' && tokens[at + 3]?.text === '.';
    uses.set(nameOfToken(token), { token: earlier?.token ?? token, byName: byName && (earlier?.byName ?? true) });
  }
  return uses;
}

function hasPorts({ tokens }: Module): boolean {
  const list = tokens[2]?.text === '#' ? afterBracket(tokens, 3) : 2;
  return tokens[0].text !== 'primitive' && tokens[list]?.text !== ';' && tokens[list + 1]?.text !== ')';
}

/** The modules that could be the design: not testbenches, which have no ports. */
export function candidatesIn({ modules }: Outline): Module[] {
  return [...new Map(modules.filter(hasPorts).map((module) => [module.name, module])).values()];
}

/** The modules that no other uses, narrowed to the likeliest. One is left unless the user must choose. */
export function likelyTops(outline: Outline, firstFile: string): Module[] {
  const candidates = candidatesIn(outline);
  const used = new Set(candidates.flatMap(({ name, uses }) => [...uses.keys()].filter((other) => other !== name)));
  const preferences: ((module: Module) => boolean)[] = [
    ({ name }) => !used.has(name),
    // A library's unused cells have no vectors.
    ({ tokens }) => tokens.some(({ text }) => text === '['),
    ({ place }) => place?.file === firstFile,
    ({ name }) => name === firstFile.replace(/\.\w+$/, ''),
  ];
  return preferences.reduce((left, prefers) => (left.some(prefers) ? left.filter(prefers) : left), candidates);
}

export function chooseTop(outline: Outline, wanted: string | undefined, firstFile: string): Module {
  const found = wanted ? outline.modules.filter(({ name }) => name === wanted) : likelyTops(outline, firstFile);
  if (found.length === 1 || (wanted && found.length > 0)) return found[0];
  const names = (found.length > 0 ? found : candidatesIn(outline)).map(({ name }) => name);
  if (names.length === 0)
    throw badInput(`${firstFile} holds no module with ports.`, 'Choose the file of a multiplier.');
  const choices = `${names.slice(0, 12).join(', ')}${names.length > 12 ? ' and others' : ''}`;
  throw badInput(
    wanted ? `There is no module ${wanted}.` : 'More than one module could be the top.',
    `Choose the top (on the command line, with --top) from ${choices}.`,
  );
}

/** The top and every module under it, once each. A testbench or an unused cell is left behind, whatever it holds. */
export function modulesUnder(top: Module, { modules }: Outline): Module[] {
  const definitions = new Map<string, Module[]>();
  for (const module of modules) {
    if (!definitions.get(module.name)?.push(module)) definitions.set(module.name, [module]);
  }
  const names = new Set([top.name]);
  const kept: Module[] = [];
  const spelling = ({ tokens }: Module): string => tokens.map(({ text }) => text).join(' ');
  for (const name of names) {
    const [first, ...repeats] = definitions.get(name) ?? [];
    if (!first) continue;
    const different = repeats.find((repeat) => spelling(repeat) !== spelling(first));
    if (different) {
      const message = `The module ${name} is also defined, differently, at ${first.place?.file}:${first.place?.line}.`;
      throw faultAt(different.place, message, 'Remove or rename one of them.');
    }
    kept.push(first);
    for (const used of first.uses.keys()) names.add(used);
  }
  return kept;
}

/** The parameters that can be set from outside, with the text of their defaults. */
export function parametersOf({ tokens }: Module): { name: string; value: string }[] {
  // A list in the header makes those in the body local.
  const [start, end] = tokens[2]?.text === '#' ? [4, afterBracket(tokens, 3) - 1] : [2, tokens.length];
  const parameters: { name: string; value: string }[] = [];
  let declaring = start === 4;
  for (let at = start; at < end; at++) {
    const { text } = tokens[at];
    if (['parameter', 'localparam', ';'].includes(text)) declaring = text === 'parameter';
    if (!declaring || text !== '=') continue;
    const from = at + 1;
    for (let depth = 0; at + 1 < end && (depth > 0 || ![',', ';'].includes(tokens[at + 1].text));) {
      depth += nesting(tokens[++at]);
    }
    const value = joinTokens(tokens.slice(from, at + 1))
      .text.replace(/\s+/g, ' ')
      .trim();
    parameters.push({ name: nameOfToken(tokens[from - 2]), value });
  }
  return parameters;
}
