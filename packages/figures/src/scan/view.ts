import type { OutlierRule } from '@egps/popgen';
import { isRecord, isTextList } from '../checks.ts';
import { completeView } from '../view-state.ts';
import type { ViewRules } from '../view-state.ts';

export interface Locus {
  chrom: string;
  /** Counts from 1. It may have a fraction, so that panning is smooth. */
  position: number;
}

export interface ScanView {
  /** The first and last base in view, which may be on different contigs; null for everything. */
  region: { from: Locus; to: Locus } | null;
  /** The names of the series that are not drawn. */
  hidden: readonly string[];
  /** A line at a percentile of the series of this name. */
  outliers: (OutlierRule & { series: string }) | null;
}

function isLocus(value: unknown): boolean {
  return isRecord(value) && typeof value['chrom'] === 'string' && Number.isFinite(value['position']);
}

function isOutlierRule(value: unknown): boolean {
  if (!isRecord(value)) return false;
  const { series, tail, percent } = value;
  const isShare = typeof percent === 'number' && percent > 0 && percent <= 100;
  return typeof series === 'string' && (tail === 'top' || tail === 'bottom') && isShare;
}

const RULES: ViewRules<ScanView> = {
  region: [
    null,
    (value) => isRecord(value) && isLocus(value['from']) && isLocus(value['to']),
    '{ from, to }, each with a chrom and a position',
  ],
  hidden: [[], isTextList, 'a list of names'],
  outliers: [null, isOutlierRule, '{ series, tail: "top" or "bottom", percent: above 0 and up to 100 }'],
};

export function completeScanView(given: unknown = {}): ScanView {
  return completeView(RULES, given);
}
