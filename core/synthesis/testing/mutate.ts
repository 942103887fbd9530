/** The text after a few random cuts, repeats and insertions of `pieces`. */
export function mutate(text, pieces, random) {
  for (let edits = 1 + random.below(4); edits > 0; edits--) {
    const at = random.below(text.length);
    const end = at + random.below(12);
    const middle = random.pick(['', text.slice(at, end).repeat(2), random.pick(pieces) + text.slice(at, end)]);
    text = text.slice(0, at) + middle + text.slice(end);
  }
  return text;
}
