import type { ScatterView } from './view.ts';

/** The outcome of a test of each of many genes or proteins. NaN is undefined. */
export interface Findings {
  names: readonly string[];
  /** The log2 fold change, and the mean log2 level. */
  change: Float64Array;
  level: Float64Array;
  statistic: Float64Array;
  p: Float64Array;
  pAdjusted: Float64Array;
}

export type Thresholds = Pick<ScatterView, 'significance' | 'adjusted' | 'minChange'>;

export const thresholdsOf = ({ significance, adjusted, minChange }: Thresholds): Thresholds => ({
  significance,
  adjusted,
  minChange,
});

const rankings = new WeakMap<Float64Array, number[]>();

/** All the rows by their P values, and where those are equal by their statistics. Untested ones come last. */
export function ranking({ p, statistic }: Findings): number[] {
  const key = (row: number): number => (Number.isNaN(p[row]) ? 2 : p[row]!);
  const rows =
    rankings.get(p) ??
    [...p.keys()].sort((a, b) => key(a) - key(b) || Math.abs(statistic[b]!) - Math.abs(statistic[a]!) || 0);
  rankings.set(p, rows);
  return rows;
}

/** The rows that pass the thresholds, the best first. */
export function hitsOf(findings: Findings, { significance, adjusted, minChange }: Thresholds): number[] {
  const p = adjusted ? findings.pAdjusted : findings.p;
  return ranking(findings).filter(
    (row) => p[row]! < significance && Math.abs(findings.change[row]!) >= minChange,
  );
}

export const nameOfP = (adjusted: boolean): string => (adjusted ? 'adjusted P' : 'P');

export function shortP(p: number, digits: number = 3): string {
  if (Number.isNaN(p)) return 'NA';
  const rounded = Number(p.toPrecision(digits));
  return rounded > 0 && rounded < 1e-3 ? rounded.toExponential() : String(rounded);
}

export function describeThresholds({ significance, adjusted, minChange }: Thresholds): string {
  return `${nameOfP(adjusted)} < ${shortP(significance, 12)}${minChange > 0 ? ` and |log2 fold change| ≥ ${minChange}` : ''}`;
}
