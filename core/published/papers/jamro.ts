import { CITATIONS } from '../../designs/citations.ts';
import type { Paper } from '../paper.ts';

export const jamro: Paper = {
  name: 'Jamro et al. 2010',
  citation: CITATIONS.jamro,
  tables: [
    {
      table: 'Table 2',
      metric: 'meanError',
      widths: [4, 5, 7, 8, 10, 12],
      rows: {
        'array-direct': '0.766 1.008 1.502 1.750 2.250 2.750',
        'array-jou': '0.449 0.521 0.618 0.651 0.694 0.718',
        vctm: '-0.235 -0.242 -0.248 -0.249 -0.250 -0.250',
        ivctm: '0.015 0.008 0.002 0.002≠0.0009765625 0.000 0.000',
      },
      reason:
        'The table disagrees with the paper’s own equation 18, whose mean error of 1/(4·2ⁿ) is the computed value.',
    },
    {
      table: 'Table 3',
      metric: 'rmse',
      widths: [4, 5, 7, 8, 10, 12],
      rows: {
        'array-direct': '0.984 1.240 1.750 2.004 2.511 3.016',
        'array-jou': '0.559 0.629 0.733 0.774 0.837 0.883',
        vctm: '0.416 0.444 0.492 0.513 0.553 0.589',
        ivctm: '0.416 0.444 0.492 0.513 0.553 0.590',
      },
    },
  ],
};
