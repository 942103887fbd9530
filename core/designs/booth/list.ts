import type { Design } from '../design.ts';
import { acf } from './acf.ts';
import { acpe } from './acpe.ts';
import { boothDirect, boothExact, boothRound } from './baselines.ts';
import { cho, choFractional } from './cho.ts';
import { jou } from './jou.ts';
import { leeRim } from './lee-rim.ts';
import { mlcp } from './mlcp.ts';
import { peb } from './peb.ts';
import { ppf } from './ppf.ts';
import { song } from './song.ts';
import { wang } from './wang.ts';

export const BOOTH_DESIGNS: Design[] = [
  boothExact,
  boothRound,
  boothDirect,
  jou,
  leeRim,
  peb,
  cho,
  choFractional,
  wang,
  acpe,
  mlcp,
  ppf,
  song,
  acf,
];
