import { AXES } from '@egps/figures/internal';
import type { Heatmap } from '@egps/figures/internal';
import type { Axis } from '@egps/omics';
import { matcherOf } from '../core/query.ts';
import type { Query } from '../core/query.ts';

/** The rows whose names match, or else the columns; failing both, those with an annotation that does. */
export function findPlaces(heatmap: Heatmap, query: Query, axes: readonly Axis[] = AXES): [Axis, number[]] {
  const matches = matcherOf(query);
  for (const inAnnotations of [false, true]) {
    for (const axis of axes) {
      const { names, annotations, order } = heatmap[axis];
      const own = axis === 'rows' ? heatmap.matrix.rowNames : heatmap.matrix.columnNames;
      const isFound = (place: number): boolean =>
        inAnnotations
          ? annotations.some(({ values }) => matches(values[place]!))
          : matches(names[place]!) || matches(own[order[place]!]!);
      const places = [...names.keys()].filter(isFound);
      if (places.length > 0) return [axis, places];
    }
  }
  return ['rows', []];
}
