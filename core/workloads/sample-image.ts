import { range } from '../numbers.ts';
import { Random } from '../random.ts';
import type { Image } from './image.ts';

type Colour = readonly number[];

const SIZE = 512;
const LATTICE = 64;
const SHORE = 0.66;
const RIDGES: { level: number; relief: number; colour: Colour }[] = [
  { level: 0.42, relief: 0.34, colour: [126, 136, 168] },
  { level: 0.53, relief: 0.24, colour: [84, 104, 116] },
  { level: 0.62, relief: 0.12, colour: [48, 78, 50] },
];

/** A generated landscape with a photograph's ingredients: smooth sky, hard edges, fine texture and sensor noise. */
export function sampleImage(): Image {
  const random = new Random(1);
  const noise = fractalNoise(random);
  const crests = RIDGES.map(({ level, relief }, ridge) =>
    range(SIZE).map((column) => level + relief * noise((4 * column) / SIZE, 9.5 * ridge + 3, 6)),
  );

  function land(column: number, y: number): Colour {
    const x = column / SIZE;
    const ridge = crests.findLastIndex((crest) => y > crest[column]);
    if (ridge >= 0) {
      const light = 1 + (0.45 + 0.4 * ridge) * noise(x * (14 + 14 * ridge), y * (10 + 18 * ridge), 4);
      const snow = ridge === 0 && y < 0.41 + 0.12 * noise(x * 30, y * 12, 3);
      return (snow ? [226, 228, 238] : RIDGES[ridge].colour).map((value) => value * light);
    }
    const sky = mix([52, 104, 190], [250, 206, 160], y / 0.55);
    const clouded = mix(sky, [244, 238, 236], 3 * noise(x * 4, y * 14, 5));
    return mix(clouded, [255, 250, 224], Math.min(1, (0.045 / Math.hypot(x - 0.72, y - 0.17)) ** 3));
  }

  function scene(column: number, y: number): Colour {
    if (y < SHORE) return land(column, y);
    const ripple = noise((9 * column) / SIZE, y * 110, 2);
    const mirrored = Math.min(SIZE - 1, Math.max(0, Math.round(column + 60 * (y - SHORE) * ripple)));
    return mix(land(mirrored, SHORE - 1.5 * (y - SHORE) + 0.03 * ripple), [14, 44, 72], 0.35 + 0.25 * ripple);
  }

  const planes = range(3).map(() => new Uint8Array(SIZE * SIZE));
  for (let at = 0; at < SIZE * SIZE; at++) {
    const colour = scene(at % SIZE, Math.floor(at / SIZE) / SIZE);
    for (let plane = 0; plane < 3; plane++) {
      planes[plane][at] = Math.min(255, Math.max(0, Math.round(colour[plane] + 5 * (random.fraction() - 0.5))));
    }
  }
  return { width: SIZE, height: SIZE, planes };
}

function mix(from: Colour, to: Colour, share: number): Colour {
  const t = Math.min(1, Math.max(0, share));
  return [from[0] + t * (to[0] - from[0]), from[1] + t * (to[1] - from[1]), from[2] + t * (to[2] - from[2])];
}

/** Octaves of interpolated random values, within ±1/2. */
function fractalNoise(random: Random): (x: number, y: number, octaves: number) => number {
  const lattice = Float64Array.from({ length: LATTICE * LATTICE }, () => random.fraction() - 0.5);
  const corner = (x: number, y: number): number => lattice[(y & (LATTICE - 1)) * LATTICE + (x & (LATTICE - 1))];
  return (x, y, octaves) => {
    let total = 0;
    for (let scale = 1; scale < 1 << octaves; scale *= 2) {
      const left = Math.floor(x * scale);
      const top = Math.floor(y * scale);
      const u = x * scale - left;
      const v = y * scale - top;
      const upper = corner(left, top) * (1 - u) + corner(left + 1, top) * u;
      const lower = corner(left, top + 1) * (1 - u) + corner(left + 1, top + 1) * u;
      total += (upper * (1 - v) + lower * v) / (2 * scale);
    }
    return total;
  };
}
