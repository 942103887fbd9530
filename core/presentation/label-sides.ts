export type Side = 'top' | 'bottom' | 'right' | 'left';

/** In pixels, with y upwards. */
export interface Spot {
  x: number;
  y: number;
}

/** A point, with the width of its label: 0 for none. */
export type Labelled = Spot & { width: number };

type Box = [x: number, y: number, halfWidth: number, halfHeight: number];

const SIDES: Side[] = ['top', 'right', 'left', 'bottom'];
const HALF_LINE = 6;
const MARK = 6;
const GAP = 12;
/** How far a label may reach into the plot's margin. */
const OVERHANG = 30;
const DOTS_PER_SEGMENT = 12;

function boxAt({ x, y, width }: Labelled, side: Side): Box {
  const [across, up] = [GAP + width / 2, GAP + HALF_LINE];
  const [dx, dy] = { top: [0, up], bottom: [0, -up], right: [across, 0], left: [-across, 0] }[side];
  return [x + dx, y + dy, width / 2, HALF_LINE];
}

const overlap = (p: Box, q: Box): boolean => Math.abs(p[0] - q[0]) < p[2] + q[2] && Math.abs(p[1] - q[1]) < p[3] + q[3];

function dotsAlong(line: Spot[]): Box[] {
  return line.slice(1).flatMap((to, index) =>
    Array.from({ length: DOTS_PER_SEGMENT }, (_, dot): Box => {
      const [from, share] = [line[index], dot / DOTS_PER_SEGMENT];
      return [from.x + (to.x - from.x) * share, from.y + (to.y - from.y) * share, 0, 0];
    }),
  );
}

/** For each point, the side on which its label stays inside the plot, and covers least: labels and points, then lines. */
export function labelSides(points: Labelled[], lines: Spot[][], plotWidth: number): Side[] {
  const taken = points.map(({ x, y }): Box => [x, y, MARK, MARK]);
  const drawn = lines.flatMap(dotsAlong);
  const cost = (box: Box): number => {
    const isOutside = box[0] - box[2] < 0 || box[0] + box[2] > plotWidth + OVERHANG;
    const covers = (others: Box[]): number => Number(others.some((other) => overlap(other, box)));
    return 4 * Number(isOutside) + 2 * covers(taken) + covers(drawn);
  };
  return points.map((point) => {
    if (point.width === 0) return 'top';
    const costs = SIDES.map((side) => cost(boxAt(point, side)));
    const side = SIDES[costs.indexOf(Math.min(...costs))];
    taken.push(boxAt(point, side));
    return side;
  });
}
