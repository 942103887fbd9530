import type { Design } from '../design.ts';

export const CSD_DESIGNS: Design[] = [];
