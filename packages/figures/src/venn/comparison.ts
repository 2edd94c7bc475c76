import { overlapSets } from '@egps/omics';
import type { Intersection, Overlaps } from '@egps/omics';
import { holdRegions } from '@egps/omics/internal';
import { Memo } from '../memo.ts';
import { categoryColors } from '../scene/theme.ts';
import type { VennData } from './data.ts';
import { fitEllipses } from './proportional.ts';
import type { Fit } from './proportional.ts';
import type { IntersectionStyle, VennView } from './view.ts';

/** The most sets of each kind of diagram. Both need two. */
export const MOST_SETS = { venn: 6, proportional: 3 };

const MOST_UNASKED = 5;
/** More rows would pass the height that a canvas may have. */
const MOST_ROWS = 500;

/** Sets as a view compares them. A hidden set keeps its place, and has no members. */
export interface Comparison {
  view: VennView;
  diagram: Exclude<VennView['diagram'], 'auto'>;
  overlaps: Overlaps;
  names: string[];
  colors: string[];
  /** The places of the sets that are not hidden. */
  shown: number[];
  warnings: string[];
  /** What is in exactly these sets, which may be nothing. */
  intersection(sets: readonly number[]): Intersection;
  styleOf(sets: readonly number[]): IntersectionStyle | undefined;
  fit(): Fit;
}

/** The sets of a region of a diagram, in which each bit stands for one of those shown. */
export function setsOfMask(shown: readonly number[], mask: number): number[] {
  return shown.filter((_, bit) => mask & (1 << bit));
}

function largest({ sets }: VennData, wanted: number[]): number[] {
  if (wanted.length <= MOST_ROWS) return wanted;
  const bySize = wanted.toSorted((a, b) => sets[b]!.members.length - sets[a]!.members.length);
  return bySize.slice(0, MOST_ROWS).sort((a, b) => a - b);
}

/** Counts again only when the data or the way of counting change. */
export class ComparisonCache {
  #data: VennData | undefined;
  #counts = new Memo<{
    overlaps: Overlaps;
    warnings: string[];
    byKey: Map<string, Intersection>;
    fit?: Fit;
  }>();

  get(data: VennData, view: VennView): Comparison {
    if (data !== this.#data) [this.#data, this.#counts] = [data, new Memo()];
    const unhidden = [...data.sets.keys()].filter((set) => !view.sets[set]?.hidden);
    const wanted = unhidden.length > 0 ? unhidden : [...data.sets.keys()];
    const shown = largest(data, wanted);
    const counts = this.#counts.get([shown, view.count, view.ignoreCase], () => {
      const warnings: string[] = [];
      const sets = data.sets.map((set, at) => (shown.includes(at) ? set : { ...set, members: [] }));
      const options = { count: holdRegions(data.sets) ? view.count : undefined, ignoreCase: view.ignoreCase };
      const overlaps = overlapSets(sets, options, { onWarning: (warning) => warnings.push(warning) });
      return {
        overlaps,
        warnings,
        byKey: new Map(overlaps.intersections.map((each) => [each.sets.join(), each])),
      };
    });
    const asked =
      view.diagram === 'auto'
        ? shown.length > 1 && shown.length <= MOST_UNASKED
          ? 'venn'
          : 'upset'
        : view.diagram;
    const suits = asked === 'upset' || (shown.length > 1 && shown.length <= MOST_SETS[asked]);
    const refusal = suits
      ? []
      : [
          `${asked === 'venn' ? 'A Venn diagram takes 2 to 6' : 'An area-proportional diagram takes 2 or 3'} sets, not ${shown.length}, so this is an UpSet plot.`,
        ];
    const intersection = (sets: readonly number[]): Intersection =>
      counts.byKey.get(sets.join()) ?? { sets: [...sets], count: 0, members: [] };
    const styles = new Map(
      view.intersections.map((style) => [style.sets.toSorted((a, b) => a - b).join(), style]),
    );
    const palette = categoryColors(data.sets.length);
    // Of a long ramp, neighbours are alike, so a few that are picked out take the distinct colours.
    if (data.sets.length > 8)
      for (const [at, color] of categoryColors(shown.length).entries()) palette[shown[at]!] = color;
    return {
      view,
      diagram: suits ? asked : 'upset',
      overlaps: counts.overlaps,
      names: data.sets.map(({ name }, at) => view.sets[at]?.name || name),
      colors: palette.map((color, at) => view.sets[at]?.color ?? color),
      shown,
      warnings: [
        ...counts.warnings,
        ...refusal,
        ...(shown.length < wanted.length
          ? [`A figure has room for ${MOST_ROWS} sets, so the largest are compared.`]
          : []),
      ],
      intersection,
      styleOf: (sets) => styles.get(sets.join()),
      fit: () =>
        (counts.fit ??= fitEllipses(
          Array.from({ length: 2 ** shown.length }, (_, mask) => intersection(setsOfMask(shown, mask)).count),
        )),
    };
  }
}
