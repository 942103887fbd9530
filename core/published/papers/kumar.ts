import { CITATIONS } from '../../designs/citations.ts';
import type { Paper } from '../paper.ts';

export const kumar: Paper = {
  name: 'Kumar et al. 2025',
  citation: CITATIONS.kumar,
  tables: [
    {
      table: 'Table 4c',
      metric: 'meanAbsError',
      widths: [8, 10, 12],
      rows: {
        'mlcp:w=2': '0.2621 0.2681 0.2713',
        'mlcp:w=3': '0.2528 0.2549 0.2559',
        'acf:w=1,variant=1': '0.2989 0.3154 0.3284',
        'acf:w=2,variant=1': '0.2592 0.2640 0.2677',
        'acf:w=3,variant=1': '0.2514 0.2529 0.2541',
        'acf:w=1,variant=2': '0.3144≠0.3244023 0.3236 0.3309',
        'acf:w=2,variant=2': '0.2673≠0.2717438 0.2684 0.2691',
        'acf:w=3,variant=2': '0.2538≠0.2549591 0.2542 0.2545',
        'acf:w=1,variant=3': '0.3397≠0.5500972 0.3428≠0.4501269 0.3692≠0.3921646',
        'acf:w=2,variant=3': '0.2695≠0.3845367 0.2705≠0.3347864 0.2812≠0.3030277',
        'acf:w=3,variant=3': '0.2542≠0.2820587 0.2555≠0.2713022 0.2583≠0.2637745',
      },
      reason:
        'Not reproduced. Equation 7 takes, for each b, the carry in 0..3 with the least mean absolute error. Read that way it gives the table’s other 15 ACF figures, and no choice of carries reaches these with the base carries of Table 3.',
    },
    {
      table: 'Table 4b',
      metric: 'maxAbsError',
      widths: [8],
      rows: {
        'acf:w=1,variant=1': '1.450≠1.167969',
        'acf:w=2,variant=1': '0.700≠0.75',
        'acf:w=3,variant=1': '0.580≠0.625',
      },
      reason:
        'Not reproduced, although the same circuit gives the paper’s mean absolute error. At 8 bits every error is a multiple of 1/256 ulp, and no such multiple rounds to the paper’s figure.',
    },
  ],
};
