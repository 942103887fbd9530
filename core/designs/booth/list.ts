import type { Design } from '../design.ts';
import { boothDirect, boothExact, boothRound } from './baselines.ts';
import { jou } from './jou.ts';

export const BOOTH_DESIGNS: Design[] = [boothExact, boothRound, boothDirect, jou];
