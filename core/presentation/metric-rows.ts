import type { Analysis, MetricName } from '../records/analysis.ts';
import { allColumns, type Cell } from './columns.ts';
import { formatDecibels, formatNumber, formatPercent } from './format.ts';

export interface MetricRow extends Cell {
  name: MetricName;
  label: string;
  description: string;
  /** A sampled figure's 95% interval in words; else empty. */
  interval: string;
}

/** An analysis as the lines of a table, in the comparison's own words. */
export function metricRows(analysis: Analysis): MetricRow[] {
  const results = { analysis: { inputs: '', fixmul: '', result: analysis } };
  return allColumns({ workloads: [] })
    .filter((column) => column.group === 'Error')
    .flatMap((column) => {
      const { label, description } = column;
      const [name, cell] = [column.id as MetricName, column.read(results)];
      return cell ? [{ ...cell, name, label, description, interval: intervalText(analysis, name) }] : [];
    });
}

function intervalText({ metrics }: Analysis, name: MetricName): string {
  const { ci95, lowerBound } = metrics[name];
  if (lowerBound) return 'lower bound';
  if (!ci95) return '';
  const [low, high] = ci95;
  const format = name === 'snrDb' ? formatDecibels : name === 'errorRate' ? formatPercent : formatNumber;
  return low === null || high === null ? 'too few errors seen' : `${format(low)} to ${format(high)}`;
}
