import { UsageError } from '@egps/runtime';
import { counted, grouped } from '@egps/runtime/internal';
import { isRecord, isTextList, isWithin } from '../checks.ts';
import type { Scene } from '../scene/scene.ts';
import { completeView, numberRule, switchRule, wholeRule } from '../view-state.ts';
import type { ViewRules } from '../view-state.ts';
import { drawTable } from './draw-table.ts';

/** Some records of a VCF. */
export interface VcfRows {
  samples: readonly string[];
  lines: readonly string[];
}

export interface VcfView {
  /** Where in the file the rows start, from 0 to 100. A region takes its place. */
  percent: number;
  /** As typed, such as `chr1:10,000-20,000`; empty for none. */
  region: string;
  rows: number;
  /** The names of the fixed columns that are not shown. */
  hidden: readonly string[];
  /** How many of the first samples are shown. */
  samples: number | 'all';
  /** Whether POS has thousands separators. */
  separators: boolean;
  /** In pixels, by the name of a fixed column. `samples` is that of every sample. */
  widths: Readonly<Record<string, number>>;
}

export const VCF_COLUMNS: readonly string[] = [
  'CHROM',
  'POS',
  'ID',
  'REF',
  'ALT',
  'QUAL',
  'FILTER',
  'INFO',
  'FORMAT',
];
export const MOST_VCF_ROWS = 1000;

const RULES: ViewRules<VcfView> = {
  percent: numberRule(0, 0, 100),
  region: ['', (value) => typeof value === 'string', 'text'],
  rows: wholeRule(100, 1, MOST_VCF_ROWS),
  hidden: [[], isTextList, 'a list of names'],
  samples: [
    'all',
    (value) => value === 'all' || (Number.isInteger(value) && isWithin(value, 0, Infinity)),
    '"all" or a whole number',
  ],
  separators: switchRule(true),
  widths: [
    {},
    (value) => isRecord(value) && Object.values(value).every((width) => isWithin(width, 20, 4000)),
    'widths from 20 to 4,000 by name',
  ],
};

export function completeVcfView(given: unknown = {}): VcfView {
  return completeView(RULES, given);
}

export function checkVcfRows(data: unknown): VcfRows {
  if (isRecord(data) && isTextList(data['samples']) && isTextList(data['lines']))
    return { samples: data['samples'], lines: data['lines'] };
  throw new UsageError('The rows must be { samples, lines }, both lists of text.');
}

/** The numbers of the fixed columns that a view shows, and how many samples follow them. */
export function shownColumns({ samples }: VcfRows, view: VcfView): { fixed: number[]; samples: number } {
  const fixed = VCF_COLUMNS.flatMap((name, at) =>
    view.hidden.includes(name) || (name === 'FORMAT' && samples.length === 0) ? [] : at,
  );
  return { fixed, samples: Math.min(samples.length, view.samples === 'all' ? Infinity : view.samples) };
}

export function cellText(cells: readonly string[], column: number, { separators }: VcfView): string {
  const text = cells[column] ?? '';
  return column === 1 && separators && /^[1-9]\d{3,14}$/.test(text) ? grouped(Number(text)) : text;
}

/** More than fit any figure. */
const MOST_DRAWN = 1000;

export function drawVcfRows(data: VcfRows, view: VcfView): Scene {
  const { fixed, samples } = shownColumns(data, view);
  const rows = data.lines.map((line) => line.split('\t', MOST_DRAWN));
  return drawTable(`${counted(rows.length, 'record')} of a VCF`, fixed.length + samples, (index) => {
    const column = fixed[index] ?? VCF_COLUMNS.length + index - fixed.length;
    const name = VCF_COLUMNS[column];
    return {
      title: name ?? data.samples[column - VCF_COLUMNS.length]!,
      cells: rows.map((cells) => cellText(cells, column, view)),
      isNumber: name === 'POS' || name === 'QUAL',
      width: view.widths[name ?? 'samples'],
    };
  });
}
