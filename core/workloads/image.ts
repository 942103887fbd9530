/** An 8-bit picture, row by row: one plane of grey, or three of red, green and blue. */
export interface Image {
  width: number;
  height: number;
  planes: Uint8Array[];
}

/** Red, green and blue's shares of luma (ITU-R BT.601). */
export const LUMA_WEIGHTS = [0.299, 0.587, 0.114] as const;

export function lumaOf({ planes }: Image): Uint8Array {
  if (planes.length === 1) return planes[0];
  const [red, green, blue] = planes;
  const [r, g, b] = LUMA_WEIGHTS;
  return red.map((_, at) => Math.round(r * red[at] + g * green[at] + b * blue[at]));
}
