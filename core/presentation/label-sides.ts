export type Side = 'top' | 'bottom' | 'right' | 'left';

/** In pixels, with y upwards. */
export interface Labelled {
  x: number;
  y: number;
  width: number;
}

type Box = [x: number, y: number, halfWidth: number, halfHeight: number];

const HALF_LINE = 7;
const MARK = 7;
const GAP = 12;

function boxAt({ x, y, width }: Labelled, side: Side): Box {
  const [across, up] = [GAP + width / 2, GAP + HALF_LINE];
  const [dx, dy] = { top: [0, up], bottom: [0, -up], right: [across, 0], left: [-across, 0] }[side];
  return [x + dx, y + dy, width / 2, HALF_LINE];
}

const overlap = (p: Box, q: Box): boolean => Math.abs(p[0] - q[0]) < p[2] + q[2] && Math.abs(p[1] - q[1]) < p[3] + q[3];

/** For each point, the first side on which its label covers no point and no earlier label. */
export function labelSides(points: Labelled[]): Side[] {
  const taken = points.map(({ x, y }): Box => [x, y, MARK, MARK]);
  const sides: Side[] = ['top', 'bottom', 'right', 'left'];
  return points.map((point) => {
    if (point.width === 0) return 'top';
    const side = sides.find((each) => !taken.some((box) => overlap(box, boxAt(point, each)))) ?? 'top';
    taken.push(boxAt(point, side));
    return side;
  });
}
