import { CITATIONS } from '../../designs/citations.ts';
import type { Paper } from '../paper.ts';

export const leeRim: Paper = {
  name: 'Lee and Rim',
  citation: CITATIONS.leeRim,
  tables: [
    {
      table: 'Table 1',
      metric: 'meanError',
      widths: [8],
      rows: {
        'lee-rim': '-0.124',
      },
    },
    {
      table: 'Table 1',
      metric: 'variance',
      widths: [8],
      rows: { 'lee-rim': '0.550≠0.6073942' },
      reason:
        'Not reproduced, although the same circuit gives the paper’s mean error. The paper does not say how it measured the variance.',
    },
  ],
};
