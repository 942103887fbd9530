import type { Design } from '../design.ts';
import { abm } from './abm.ts';
import { ara } from './ara.ts';
import { etaii, loa, trca } from './baseline-adders.ts';
import { booth8Exact } from './booth8-exact.ts';
import { triple } from './triple.ts';

export const RADIX8_DESIGNS: Design[] = [booth8Exact, abm, triple, ara, loa, trca, etaii];
