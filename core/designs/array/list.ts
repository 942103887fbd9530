import type { Design } from '../design.ts';

export const ARRAY_DESIGNS: Design[] = [];
