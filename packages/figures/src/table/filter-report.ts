import { filterAnalysis } from '@egps/popgen';
import type { FilterAnalysisOptions, FilterReport } from '@egps/popgen';
import { UsageError } from '@egps/runtime';
import { grouped, resolveOptions } from '@egps/runtime/internal';
import { isRecord } from '../checks.ts';
import type { Scene } from '../scene/scene.ts';
import { drawTable } from './draw-table.ts';

export interface FilterStep {
  label: string;
  /** Undefined for the first step, which is the input. */
  removed: number | undefined;
  left: number;
  /** Of the input, as shown. */
  percent: string;
}

/** The view of a filter is its options. */
export function completeFilterView(given: unknown = {}): FilterAnalysisOptions {
  if (!isRecord(given)) throw new UsageError('A view must be an object.');
  return resolveOptions(filterAnalysis.options, given);
}

export function checkFilterReport(data: unknown): FilterReport {
  const isStep = (step: unknown): boolean =>
    isRecord(step) && typeof step['filter'] === 'string' && Number.isInteger(step['sites']);
  const hasCounts =
    isRecord(data) && ['records', 'kept', 'maskedCalls'].every((key) => Number.isInteger(data[key]));
  if (hasCounts && Array.isArray(data['removed']) && data['removed'].every(isStep))
    return data as unknown as FilterReport;
  throw new UsageError('The report must have records, kept, removed and maskedCalls.');
}

export function filterSteps({ records, removed }: FilterReport): FilterStep[] {
  let left = records;
  return [{ filter: 'Input', sites: undefined }, ...removed].map(({ filter, sites }) => {
    left -= sites ?? 0;
    // Rounding must not show a loss as none.
    const percent = left === records ? 100 : Math.min(99.9, (100 * left) / records);
    return { label: filter, removed: sites, left, percent: `${percent.toFixed(1)}%` };
  });
}

export const FILTER_STEP_TITLES: readonly string[] = [
  'Filter',
  'Sites removed',
  'Sites left',
  'Of the input',
];

export function filterStepCells({ label, removed, left, percent }: FilterStep): string[] {
  return [label, removed === undefined ? '' : grouped(removed), grouped(left), percent];
}

export function drawFilterReport(report: FilterReport): Scene {
  const rows = filterSteps(report).map(filterStepCells);
  return drawTable('The sites that each filter removed', FILTER_STEP_TITLES.length, (at) => ({
    title: FILTER_STEP_TITLES[at]!,
    cells: rows.map((cells) => cells[at]!),
    isNumber: at > 0,
  }));
}
