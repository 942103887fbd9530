import type { Design } from '../design.ts';
import { h264Fme } from './fme/design.ts';
import { h264Quantiser } from './quantiser/design.ts';

export const H264_DESIGNS: Design[] = [h264Quantiser, h264Fme];
