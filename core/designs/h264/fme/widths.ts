/** Word widths, in bits. */
export interface Widths {
  pixel: number;
  /** One component of a vector, in quarter pixels. */
  component: number;
  /** A vector, packed as {y, x}. */
  vector: number;
  lambda: number;
  sad: number;
  cost: number;
}

export function widthsOf(pixel: number, component: number, lambda: number): Widths {
  const sad = pixel + 8;
  // Sixteen vectors, whose codes take under 64 bits each.
  const rate = lambda + 10;
  return { pixel, component, vector: 2 * component, lambda, sad, cost: Math.max(sad, rate) + 1 };
}
