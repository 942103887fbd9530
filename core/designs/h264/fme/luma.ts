/** A picture as a function of whole-pixel position. */
export type Picture = (x: number, y: number) => number;

const TAPS = [1, -5, 20, 20, -5, 1];

/** The luma sample at a position in quarter pixels, named as in the H.264 standard's interpolation figure. */
export function lumaAt(picture: Picture, depth: number, quarterX: number, quarterY: number): number {
  const [x, y] = [quarterX >> 2, quarterY >> 2];
  const clip = (value: number): number => Math.min(2 ** depth - 1, Math.max(0, value));
  const filter = (at: (offset: number) => number): number => TAPS.reduce((sum, tap, k) => sum + tap * at(k - 2), 0);
  const across = (row: number): number => filter((offset) => picture(x + offset, row));
  const down = (column: number): number => filter((offset) => picture(column, y + offset));
  const samples: Record<string, () => number> = {
    G: () => picture(x, y),
    H: () => picture(x + 1, y),
    M: () => picture(x, y + 1),
    b: () => clip((across(y) + 16) >> 5),
    s: () => clip((across(y + 1) + 16) >> 5),
    h: () => clip((down(x) + 16) >> 5),
    m: () => clip((down(x + 1) + 16) >> 5),
    j: () => clip((filter((offset) => across(y + offset)) + 512) >> 10),
  };
  const [first, second] = AVERAGED[quarterY & 3][quarterX & 3];
  return (samples[first]() + samples[second]() + 1) >> 1;
}

/** The two samples whose mean lies at each fraction, by row and column. */
const AVERAGED = [
  ['GG', 'Gb', 'bb', 'Hb'],
  ['Gh', 'bh', 'bj', 'bm'],
  ['hh', 'hj', 'jj', 'jm'],
  ['Mh', 'hs', 'js', 'ms'],
];
