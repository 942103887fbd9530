import type { Design } from '../design.ts';
import { arrayJou } from './array-jou.ts';
import { arrayDirect, arrayExact, arrayRound } from './baselines.ts';
import { behavioural } from './behavioural.ts';
import { cct } from './cct.ts';
import { faithful } from './faithful.ts';
import { isb } from './isb.ts';
import { ivctm } from './ivctm.ts';
import { jouKuang } from './jou-kuang.ts';
import { kidambi } from './kidambi.ts';
import { linear } from './linear.ts';
import { van } from './van.ts';
import { vctm } from './vctm.ts';

export const ARRAY_DESIGNS: Design[] = [
  arrayExact,
  arrayRound,
  arrayDirect,
  arrayJou,
  vctm,
  ivctm,
  kidambi,
  jouKuang,
  van,
  cct,
  isb,
  linear,
  faithful,
  behavioural,
];
