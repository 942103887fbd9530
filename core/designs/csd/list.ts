import type { Design } from '../design.ts';
import { gcsd } from './gcsd.ts';
import { csdRecoder } from './recoder.ts';

export const CSD_DESIGNS: Design[] = [csdRecoder, gcsd];
