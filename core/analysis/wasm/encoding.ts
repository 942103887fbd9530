/** Bytes of WebAssembly, nested so that instructions compose like expressions. */
export type Code = number | readonly Code[];

export function unsignedLeb(value: number): number[] {
  return value < 0x80 ? [value] : [(value & 0x7f) | 0x80, ...unsignedLeb(value >>> 7)];
}

export function signedLeb(value: number): number[] {
  return value >= -0x40 && value < 0x40 ? [value & 0x7f] : [(value & 0x7f) | 0x80, ...signedLeb(value >> 7)];
}

export function flatten(code: Code, bytes: number[] = []): number[] {
  if (typeof code === 'number') bytes.push(code);
  else for (const part of code) flatten(part, bytes);
  return bytes;
}

export function vector(items: readonly Code[]): Code {
  return [unsignedLeb(items.length), items];
}

export function sized(code: Code): Code {
  return vector(flatten(code));
}
