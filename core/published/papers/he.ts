import { CITATIONS } from '../../designs/citations.ts';
import type { Paper } from '../paper.ts';

export const he: Paper = {
  name: 'He et al. 2020',
  citation: CITATIONS.he,
  tables: [
    {
      table: 'Table VI',
      metric: 'meanError',
      widths: [8, 12, 16],
      rows: {
        ppf: '0.000 0.000 0.000',
        'mlcp:w=1': '0.133 0.127 0.125',
      },
    },
    {
      table: 'Table VI',
      metric: 'maxAbsError',
      widths: [8, 12, 16],
      rows: {
        ppf: '1.246 1.750 2.250',
        'mlcp:w=1': '1.500 2.000 2.500',
      },
    },
    {
      table: 'Table VI',
      metric: 'meanAbsError',
      widths: [8, 12, 16],
      rows: {
        ppf: '0.343 0.405 0.461',
        'mlcp:w=1': '0.330 0.357 0.381',
        wang: '0.302 0.332 0.358',
        peb: '0.347 0.404 0.477',
        jou: '0.418 0.509 0.585',
      },
    },
  ],
};
