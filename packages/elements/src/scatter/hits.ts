// The hits as files, for other elements and for saving.
import type { Figure } from '@egps/figures';
import { completeHeatmapView, completeVennView } from '@egps/figures/internal';
import type { Findings } from '@egps/figures/internal';
import { writeTable } from '@egps/formats';
import type { Column, Matrix } from '@egps/formats';
import type { TransformOptions } from '@egps/omics';

export interface HitSet {
  name: string;
  members: string[];
}

export function namesOf(names: readonly string[], rows: readonly number[]): string[] {
  return [...new Set(rows.map((row) => names[row]!).filter(Boolean))];
}

/** One name a line, with no heading. */
export function listText(names: readonly string[]): string {
  return [...writeTable([{ name: '', values: names }])].join('').slice(1);
}

export function rowsOf(columns: readonly Column[], rows: readonly number[]): Column[] {
  return columns.map(({ name, values }) => ({
    name,
    values:
      values instanceof Float64Array
        ? Float64Array.from(rows, (row) => values[row]!)
        : rows.map((row) => values[row]!),
  }));
}

export function heatmapOf(matrix: Matrix, transform: TransformOptions['transform']): Figure {
  return { kind: 'heatmap', data: { matrix }, view: completeHeatmapView({ transform }) };
}

export function byDirection({ names, change }: Findings, hits: readonly number[]): HitSet[] {
  return [
    {
      name: 'Up',
      members: namesOf(
        names,
        hits.filter((row) => change[row]! >= 0),
      ),
    },
    {
      name: 'Down',
      members: namesOf(
        names,
        hits.filter((row) => change[row]! < 0),
      ),
    },
  ];
}

export function vennOf(sets: readonly HitSet[]): Figure {
  return { kind: 'venn', data: { sets }, view: completeVennView({}) };
}
