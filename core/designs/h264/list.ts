import type { Design } from '../design.ts';

export const H264_DESIGNS: Design[] = [];
