import type { Design } from '../design.ts';

export const REDUNDANT_DESIGNS: Design[] = [];
