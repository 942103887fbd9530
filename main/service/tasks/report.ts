import type { Report } from '../../../core/formats/report/report.ts';
import { reportFonts } from '../report-fonts.ts';

export const REPORT_FORMATS = ['html', 'pdf', 'csv', 'tex'] as const;
export type ReportFormat = (typeof REPORT_FORMATS)[number];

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
  return Buffer.concat(await pdfReport(report.title, blocks, reportFonts()));
}

export const reportTasks = { renderReport };
