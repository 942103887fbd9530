import { createRequire } from 'node:module';
import type { PdfFonts } from '../../../core/formats/report/pdf-type.ts';
import type { Report } from '../../../core/formats/report/report.ts';

export const REPORT_FORMATS = ['html', 'pdf', 'csv', 'tex'] as const;
export type ReportFormat = (typeof REPORT_FORMATS)[number];

function pdfFonts(): PdfFonts {
  const locate = createRequire(import.meta.url).resolve;
  return {
    regular: locate('dejavu-fonts-ttf/ttf/DejaVuSansCondensed.ttf'),
    bold: locate('dejavu-fonts-ttf/ttf/DejaVuSansCondensed-Bold.ttf'),
    mono: locate('dejavu-fonts-ttf/ttf/DejaVuSansMono.ttf'),
    fallback: locate('dejavu-fonts-ttf/ttf/DejaVuSans.ttf'),
  };
}

async function renderReport({
  report,
  format,
}: {
  report: Report;
  format: ReportFormat;
}): Promise<string | Uint8Array> {
  if (format === 'csv') return (await import('../../../core/formats/report/csv.ts')).csvReport(report);
  if (format === 'tex') return (await import('../../../core/formats/report/latex.ts')).latexReport(report);
  const blocks = (await import('../../../core/formats/report/contents.ts')).contentsOf(report);
  if (format === 'html') return (await import('../../../core/formats/report/html.ts')).htmlReport(report.title, blocks);
  const { pdfReport } = await import('../../../core/formats/report/pdf.ts');
  return Buffer.concat(await pdfReport(report.title, blocks, pdfFonts()));
}

export const reportTasks = { renderReport };
