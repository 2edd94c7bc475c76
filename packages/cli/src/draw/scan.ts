import type { Figure, ScanView } from '@egps/figures';
import { completeScanView, regionFromText, ScanLayout } from '@egps/figures/internal';
import { readScanTable } from '@egps/popgen';
import type { ScanTable } from '@egps/popgen';
import { tailOf } from '@egps/popgen/internal';
import { UsageError } from '@egps/runtime';
import { listed, quoted } from '@egps/runtime/internal';
import type { Drawer } from './drawer.ts';

interface ScanFlags {
  region?: string;
  columns?: readonly string[];
  outliers?: string;
  percent?: number;
  tail?: 'top' | 'bottom';
}

function scanView(
  table: ScanTable,
  saved: ScanView,
  { region, columns, outliers, percent, tail }: ScanFlags,
): ScanView {
  const names = table.series.map(({ name }) => name);
  const unknown = [...(columns ?? []), outliers].find((name) => name !== undefined && !names.includes(name));
  if (unknown !== undefined)
    throw new UsageError(`The table has no column ${quoted(unknown)}. It has ${listed(names, 20)}.`);
  const view = { ...saved };
  if (region) view.region = regionFromText(region, new ScanLayout(table).axis);
  if (columns) view.hidden = names.filter((name) => name !== outliers && !columns.includes(name));
  const series = table.series.find(({ name }) => name === outliers);
  if (series) view.outliers = { series: series.name, tail: tailOf(series.statistic), percent: 1 };
  if (view.outliers)
    view.outliers = { ...view.outliers, ...(tail && { tail }), ...(percent !== undefined && { percent }) };
  else if (tail ?? percent)
    throw new UsageError('--percent and --tail need a column, named with --outliers.');
  return view;
}

const group = 'For a scan';

export const SCAN_DRAWER: Drawer<object, ScanFlags> = {
  kind: 'scan',
  noun: 'scan',
  options: {
    region: {
      type: 'text',
      group,
      placeholder: 'REGION',
      label: 'Region',
      help: 'Draw only this contig or range, such as chr1:1Mb-2Mb.',
    },
    columns: { type: 'names', group, label: 'Columns', help: 'Draw only these columns.' },
    outliers: {
      type: 'text',
      group,
      placeholder: 'COLUMN',
      label: 'Outliers',
      help: 'Draw a line at a percentile of this column, and mark the windows beyond it.',
    },
    percent: {
      type: 'number',
      group,
      min: 0.0001,
      max: 100,
      label: 'Percent',
      help: 'The share of windows beyond the line.',
      whenAbsent: '1',
    },
    tail: {
      type: 'choice',
      group,
      label: 'Tail',
      help: 'The end at which the line lies.',
      choices: [
        { value: 'top', label: 'Top' },
        { value: 'bottom', label: 'Bottom' },
      ],
      whenAbsent: 'the end at which a sweep shows',
    },
  },
  open: async (format, { file }, _, task) =>
    format === 'scan-table'
      ? { kind: 'scan', data: await readScanTable(file, task), view: completeScanView() }
      : undefined,
  adjust: (figure: Figure & { kind: 'scan' }, _, options) => ({
    ...figure,
    view: scanView(figure.data, figure.view, options),
  }),
};
