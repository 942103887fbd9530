import { CITATIONS } from '../../designs/citations.ts';
import type { Paper } from '../paper.ts';

export const cho: Paper = {
  name: 'Cho, Kim and Chung',
  citation: CITATIONS.choKimChung,
  tables: [
    {
      table: 'Tables 3 and 4 (converted to ulp)',
      metric: 'meanAbsError',
      widths: [10, 12],
      rows: {
        'cho-fractional': '0.3217 0.3333',
      },
    },
  ],
};
