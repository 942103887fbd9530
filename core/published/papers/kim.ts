import { gcsd } from '../../designs/csd/gcsd.ts';
import type { Paper } from '../paper.ts';

// The paper's figures are fractions of full scale: 8192 ulp in its Table 3 and 2048 ulp in its Table 6.
const fft = { table: 'Table 3 (converted to ulp)', widths: [14], inputBits: 16 };
const cdma = {
  table: 'Table 6 (converted to ulp)',
  widths: [10],
  inputBits: 14,
  reason:
    'Not reproduced. The paper’s text does not give the approximate carries of this coefficient set, so Fixmul derives them as it does those of the FFT set, whose figures agree.',
};

export const kim: Paper = {
  name: 'Kim, Cho and Chung 2009',
  citation: gcsd.citation,
  tables: [
    { ...fft, metric: 'maxAbsError', rows: { 'gcsd:coefficients=7568/5792/3135': '1.0508' } },
    { ...fft, metric: 'meanAbsError', rows: { 'gcsd:coefficients=7568/5792/3135': '0.3025' } },
    { ...cdma, metric: 'maxAbsError', rows: { 'gcsd:m=12,coefficients=-6/-8/-9/-4': '0.9848≠0.9824219' } },
    { ...cdma, metric: 'meanAbsError', rows: { 'gcsd:m=12,coefficients=-6/-8/-9/-4': '0.3642≠0.2885513' } },
  ],
};
