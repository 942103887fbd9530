import type { Design } from '../design.ts';
import { rbsdHybrid } from './hybrid.ts';
import { rbsd, rbsdDirect } from './rbsd.ts';

export const REDUNDANT_DESIGNS: Design[] = [rbsdDirect, rbsd, rbsdHybrid];
