import type { Paper, PublishedMetric, PublishedTable } from './paper.ts';
import { chenChang } from './papers/chen-chang.ts';
import { cho } from './papers/cho.ts';
import { he } from './papers/he.ts';
import { jamro } from './papers/jamro.ts';
import { jiang } from './papers/jiang.ts';
import { kim } from './papers/kim.ts';
import { kuang } from './papers/kuang.ts';
import { kumar } from './papers/kumar.ts';
import { leeRim } from './papers/lee-rim.ts';
import { van } from './papers/van.ts';

const PAPERS = [chenChang, he, kumar, cho, leeRim, van, jamro, kuang, jiang, kim];

export interface PublishedFigure {
  /** Unique among the figures. */
  id: string;
  design: string;
  width: number;
  inputBits: number;
  metric: PublishedMetric;
  unit: string;
  published: number;
  /** The figure with the digits that the paper gives. */
  printed: string;
  paper: string;
  table: string;
  citation: string;
  /** Set where the paper is wrong or is not reproduced: the value to expect instead, and why. */
  knownDifference?: { expected: number; reason: string };
}

const UNITS: Partial<Record<PublishedMetric, string>> = { variance: 'ulp²', passRate: '%', nmed: '' };

function figuresOf(
  { name: paper, citation }: Paper,
  { table, metric, unit, widths, inputBits, rows, reason }: PublishedTable,
): PublishedFigure[] {
  return Object.entries(rows).flatMap(([row, cells]) =>
    cells.split(' ').map((cell, column) => {
      const [id, ...others] = row.split(':');
      const width = widths[column];
      const design = `${id}:${[`n=${width}`, ...others].join(',')}`;
      const [printed, expected] = cell.split('≠');
      return {
        id: `${design} ${metric} ${paper}`,
        design,
        width,
        inputBits: inputBits ?? 2 * width,
        metric,
        unit: unit ?? UNITS[metric] ?? 'ulp',
        published: Number(printed),
        printed,
        paper,
        table,
        citation,
        knownDifference: expected && reason ? { expected: Number(expected), reason } : undefined,
      };
    }),
  );
}

export const PUBLISHED_FIGURES: readonly PublishedFigure[] = PAPERS.flatMap((paper) =>
  paper.tables.flatMap((table) => figuresOf(paper, table)),
);
