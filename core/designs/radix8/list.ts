import type { Design } from '../design.ts';

export const RADIX8_DESIGNS: Design[] = [];
