/** Sums over a set of points (x, y): of 1, x, y, x², xy and y². */
export interface Moments {
  count: bigint;
  x: bigint;
  y: bigint;
  xx: bigint;
  xy: bigint;
  yy: bigint;
}

export function momentsAtOrigin(count: bigint): Moments {
  return { count, x: 0n, y: 0n, xx: 0n, xy: 0n, yy: 0n };
}

/** The sums once slope·x is added to every y. */
export function shearMoments(moments: Moments, slope: bigint): Moments {
  if (slope === 0n) return moments;
  const { count, x, y, xx, xy, yy } = moments;
  const sheared = xy + slope * xx;
  return { count, x, y: y + slope * x, xx, xy: sheared, yy: yy + slope * (xy + sheared) };
}

/** Adds to `target` the points of `source`, moved by (dx, dy). */
export function addMovedMoments(target: Moments, source: Moments, dx: bigint, dy: bigint): void {
  const x = source.x + dx * source.count;
  const y = source.y + dy * source.count;
  target.count += source.count;
  target.x += x;
  target.y += y;
  target.xx += source.xx + dx * (source.x + x);
  target.xy += source.xy + dy * source.x + dx * y;
  target.yy += source.yy + dy * (source.y + y);
}
