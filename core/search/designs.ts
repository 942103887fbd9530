import type { Design } from '../designs/design.ts';

export const SEARCH_DESIGNS: Design[] = [];
