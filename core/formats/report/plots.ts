import { type EChartsOption, init } from 'echarts';
import { type Column, plotColumns } from '../../presentation/columns.ts';
import { CHART_THEMES } from '../../presentation/palette.ts';
import { paretoOption, plottedPoints } from '../../presentation/pareto-plot.ts';
import type { Picture } from './document.ts';
import { availableColumns, methodsIn, type Report, type ReportRow } from './report.ts';

const [WIDTH, HEIGHT] = [760, 320];
const theme = CHART_THEMES.light;

function picture(option: EChartsOption, caption: string): Picture {
  const chart = init(null, null, { renderer: 'svg', ssr: true, width: WIDTH, height: HEIGHT });
  try {
    chart.setOption(option);
    // The style sheet holds only hover effects, and in a PDF a label's halo would be painted over its letters.
    const svg = chart
      .renderToSVGString()
      .replace(/<style[^]*?<\/style>/g, '')
      .replace(/<text\b[^>]*>/g, (tag) => tag.replace(/ (stroke[\w-]*|paint-order)="[^"]*"/g, ''));
    return { kind: 'picture', svg, width: WIDTH, height: HEIGHT, caption };
  } finally {
    chart.dispose();
  }
}

/** The project's own plot, the same error against delay, and each workload's score against the plot's cost. */
function axesOf(report: Report): { x: Column; y: Column }[] {
  const { x, y } = plotColumns(report.settings);
  const others = availableColumns(report).filter(({ id }) => id !== x.id && id !== y.id);
  return [
    { x, y },
    ...others.filter(({ id }) => id === 'delay').map((delay) => ({ x: delay, y })),
    ...others.filter(({ group }) => group === 'Workload').map((score) => ({ x, y: score })),
  ];
}

/** Trade-off plots for designs of one kind. */
export function plotsOf(report: Report, rows: ReportRow[]): Picture[] {
  return axesOf(report).flatMap(({ x, y }) => {
    const plotted = plottedPoints({ rows, x, y }).length;
    if (plotted < 2) return [];
    const [up, across] = [y, x].map((column) => `${column.label} (${methodsIn(column, rows).join(' or ')})`);
    const isSampled = [x, y].some((column) => methodsIn(column, rows).includes('sampled'));
    const caption = [
      `${up} against ${across}. Colours are the table’s, and diamonds lie on the Pareto front.`,
      isSampled && 'Hollow points rest on a sample.',
      plotted < rows.length &&
        `Not shown, for want of a fresh and finite figure: ${rows.length - plotted} of ${rows.length} designs.`,
    ];
    return [picture(paretoOption({ rows, x, y, theme }), caption.filter(Boolean).join(' '))];
  });
}
