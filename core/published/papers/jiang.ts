import { JIANG_2016 } from '../../designs/radix8/recoding-adder.ts';
import type { Paper } from '../paper.ts';

const reason =
  'The paper simulated random operands, and the computed value covers every one. Its own formula for the pass rate of the 8-bit adder, (3/4)⁴, is the computed 31.64%.';

export const jiang: Paper = {
  name: 'Jiang et al. 2016',
  citation: JIANG_2016,
  tables: [
    {
      table: 'Table 4',
      metric: 'passRate',
      widths: [16],
      inputBits: 16,
      rows: {
        'ara:bits=8,top=none': '31.61≠31.64063',
        'ara:bits=8,top=compensate': '31.56≠31.64063',
        'ara:bits=8,top=recover': '42.19',
        'ara:bits=6,top=none': '42.19',
        'loa:bits=8': '17.37≠17.38281',
        'loa:bits=7': '21.41≠21.48438',
        'loa:bits=6': '26.55≠26.5625',
        'trca:bits=7': '0.39',
        'trca:bits=6': '0.78',
        'trca:bits=5': '1.56',
        'trca:bits=4': '3.15≠3.125',
        'etaii:segment=4': '94.13≠94.14063',
        'etaii:segment=5': '97.71',
        'etaii:segment=6': '99.28≠99.26758',
        'etaii:segment=4,modified=true': '97.08',
      },
      reason,
    },
    {
      table: 'Table 4',
      metric: 'meanAbsError',
      widths: [16],
      inputBits: 16,
      rows: {
        'ara:bits=8,top=none': '73.41≠73.78125',
        'ara:bits=8,top=compensate': '41.79',
        'ara:bits=8,top=recover': '18.37',
        'ara:bits=6,top=none': '18.37',
        'loa:bits=8': '79.78≠79.75',
        'loa:bits=7': '39.81≠39.75',
        'loa:bits=6': '19.75',
        'trca:bits=7': '254.01≠254',
        'trca:bits=6': '126.06≠126',
        'trca:bits=5': '62.01≠62',
        'trca:bits=4': '30.01≠30',
        'etaii:segment=4': '256.22≠255',
        'etaii:segment=5': '62.81≠63',
        'etaii:segment=6': '14.71≠15',
        'etaii:segment=4,modified=true': '14.98≠15',
      },
      reason,
    },
    {
      table: 'Table 7',
      metric: 'nmed',
      widths: [16],
      rows: {
        'abm:top=recover,drop=0': '1.92e-5≠1.933643e-5',
        'abm:top=compensate,drop=9': '4.43e-5',
        'abm:top=recover,drop=9': '1.97e-5',
        'abm:top=none,drop=15': '9.07e-5≠9.080582e-5',
        'abm:top=compensate,drop=15': '5.73e-5≠5.743726e-5',
        'abm:top=recover,drop=15': '3.41e-5',
      },
      reason,
    },
  ],
};
