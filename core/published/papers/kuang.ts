import { rbsd } from '../../designs/redundant/rbsd.ts';
import type { Paper } from '../paper.ts';

export const kuang: Paper = {
  name: 'Kuang et al.',
  citation: rbsd.citation,
  tables: [
    {
      table: 'Table 4',
      metric: 'meanAbsError',
      unit: 'lsb',
      widths: [8, 10, 12],
      rows: {
        'rbsd-direct': '149.1 675.4 2982.9',
        rbsd: '101.1 425.5 1786.0',
      },
    },
    {
      table: 'Table 5',
      metric: 'maxAbsError',
      unit: 'lsb',
      widths: [8, 10, 12],
      rows: {
        'rbsd-direct': '938 4778 23210',
        rbsd: '459 2219 10923',
      },
    },
  ],
};
