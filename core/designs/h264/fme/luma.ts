/** A picture as a function of position. */
export type Picture = (x: number, y: number) => number;

const TAPS = [1, -5, 20, 20, -5, 1];

/** The two samples whose mean lies at each fraction, by row and column, named as in the H.264 standard. */
const AVERAGED = [
  ['GG', 'Gb', 'bb', 'Hb'],
  ['Gh', 'bh', 'bj', 'bm'],
  ['hh', 'hj', 'jj', 'jm'],
  ['Mh', 'hs', 'js', 'ms'],
];

/** The standard's luma interpolation: the same picture at quarter pixels. */
export function interpolate(picture: Picture, depth: number): Picture {
  const clip = (value: number): number => Math.min(2 ** depth - 1, Math.max(0, value));
  const across: Picture = (x, y) => TAPS.reduce((sum, tap, k) => sum + tap * picture(x + k - 2, y), 0);
  const down = (samples: Picture, x: number, y: number): number =>
    TAPS.reduce((sum, tap, k) => sum + tap * samples(x, y + k - 2), 0);
  const b = remembered((x, y) => clip((across(x, y) + 16) >> 5));
  const h = remembered((x, y) => clip((down(picture, x, y) + 16) >> 5));
  const samples: Record<string, Picture> = {
    G: picture,
    H: (x, y) => picture(x + 1, y),
    M: (x, y) => picture(x, y + 1),
    b,
    s: (x, y) => b(x, y + 1),
    h,
    m: (x, y) => h(x + 1, y),
    j: remembered((x, y) => clip((down(across, x, y) + 512) >> 10)),
  };
  return (x, y) => {
    const pair = AVERAGED[y & 3][x & 3];
    return (samples[pair[0]](x >> 2, y >> 2) + samples[pair[1]](x >> 2, y >> 2) + 1) >> 1;
  };
}

/** The picture with each pixel worked out once. */
function remembered(picture: Picture): Picture {
  const known = new Map<number, number>();
  return (x, y) => {
    const key = y * 2 ** 16 + x;
    let value = known.get(key);
    if (value === undefined) known.set(key, (value = picture(x, y)));
    return value;
  };
}
