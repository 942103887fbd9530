import { CITATIONS } from '../../designs/citations.ts';
import type { Paper } from '../paper.ts';

export const van: Paper = {
  name: 'Van, Wang and Feng 2000',
  citation: CITATIONS.van,
  tables: [
    {
      table: 'Table I',
      metric: 'maxAbsError',
      unit: 'lsb',
      widths: [4, 6, 8, 10, 12],
      rows: {
        kidambi: '33 193 1281 6145 32769',
        'jou-kuang': '21 107 515 2403 10979',
        van: '17 89 441 2105 9785',
      },
    },
    {
      table: 'Table II',
      metric: 'meanAbsError',
      unit: 'lsb',
      widths: [4, 6, 8, 10, 12],
      rows: {
        kidambi: '6.96 41.01 188.29 906.40≠906.3887 3842.06≠3905.335',
        'jou-kuang': '7.20 37.27 170.46 736.62≠736.6428 3065.25≠3094.208',
        van: '5.17 24.07 105.96 456.14≠456.2624 1907.36≠1943.428',
      },
      reason:
        'The paper’s averages lose precision from 10 bits up. Summing the same errors in single-precision floating point gives five of its six differing figures digit for digit.',
    },
  ],
};
