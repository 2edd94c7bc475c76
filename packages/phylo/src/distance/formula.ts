import { rowStart } from '@egps/formats/internal/worker';
import { ALL_COUNTS, asFrequencies, COMPARED, pairFrequencies } from './counts.ts';
import { MODELS } from './models.ts';
import type { DistanceSettings } from './options.ts';

export interface Rows {
  firstRow: number;
  endRow: number;
}

export interface UndefinedPair {
  /** The places of the two sequences in the alignment; `first` is the lower. */
  first: number;
  second: number;
  reason: 'saturated' | 'no shared sites' | 'no differences';
}

/** Consecutive rows of the lower triangle. */
export interface Band extends Rows {
  values: Float64Array<ArrayBuffer>;
  undefinedCount: number;
  /** The first few. */
  undefinedPairs: UndefinedPair[];
}

const PAIRS_NAMED = 5;

/** Whether the bases of the whole alignment must be counted. */
export function needsBases({ model, frequencies }: DistanceSettings): boolean {
  return MODELS[model].width !== undefined && frequencies === 'alignment';
}

/** How many counts a pair needs. */
export function widthOf({ model, frequencies }: DistanceSettings): number {
  const { width } = MODELS[model];
  return width === undefined ? 3 : frequencies === 'pair' ? ALL_COUNTS : width;
}

export function pairsIn({ firstRow, endRow }: Rows): number {
  return rowStart(endRow) - rowStart(firstRow);
}

/** `bases` has the alignment's counts of A, C, G and T. */
export function distancesOf(
  counts: Float64Array,
  rows: Rows,
  settings: DistanceSettings,
  bases: readonly number[],
): Band {
  const model = MODELS[settings.model];
  const [width, overall] = [widthOf(settings), asFrequencies(bases)];
  const byPair = model.width !== undefined && settings.frequencies === 'pair';
  const band: Band = {
    ...rows,
    values: new Float64Array(pairsIn(rows)),
    undefinedCount: 0,
    undefinedPairs: [],
  };
  for (let second = rows.firstRow, pair = 0; second < rows.endRow; second++) {
    for (let first = 0; first < second; first++, pair++) {
      const at = width * pair;
      const isCompared = counts[at + COMPARED]! > 0;
      const distance = model.distance(counts, at, byPair ? pairFrequencies(counts, at) : overall);
      const defined = isCompared && Number.isFinite(distance);
      band.values[pair] = defined ? distance + 0 : NaN;
      if (defined || band.undefinedCount++ >= PAIRS_NAMED) continue;
      band.undefinedPairs.push({
        first,
        second,
        reason: !isCompared
          ? 'no shared sites'
          : settings.model === 'tv-ratio'
            ? 'no differences'
            : 'saturated',
      });
    }
  }
  return band;
}
