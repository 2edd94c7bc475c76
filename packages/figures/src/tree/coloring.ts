import type { Tree } from '@egps/formats';
import { isTip } from '@egps/formats/internal';
import { interpolateRdBu, interpolateViridis } from 'd3-scale-chromatic';
import type { LegendBlock } from '../scene/side-legend.ts';
import { shortNumber } from '../scene/text.ts';
import { categoryColors, hexOf } from '../scene/theme.ts';
import type { Column } from './columns.ts';
import type { TreeView } from './view.ts';

/** Colours for the values of a column. */
export interface Coloring {
  palette: readonly string[];
  /** By node, a place in the palette or −1. */
  codes: Int32Array;
  legend: LegendBlock;
}

const STEPS = 33;
const FEW_CLASSES = 8;
/** Legends of more classes start with the commonest. */
const SORTED_CLASSES = 20;

export function rangeOf(columns: readonly Column[]): [least: number, most: number] {
  let [least, most] = [Infinity, -Infinity];
  for (const { numbers } of columns)
    for (const value of numbers?.values() ?? [])
      [least, most] = [Math.min(least, value), Math.max(most, value)];
  return [least, most];
}

/** One scale for all the columns: through white at zero if they have both signs. */
export function scaleColorings(columns: readonly Column[], count: number): Coloring[] {
  const [least, most] = rangeOf(columns);
  const isSigned = least < 0 && most > 0;
  const [low, high] = isSigned ? [Math.min(least, -most), Math.max(most, -least)] : [least, most];
  const shade = (share: number): string =>
    hexOf(isSigned ? interpolateRdBu(1 - share) : interpolateViridis(0.93 * share));
  const palette = Array.from({ length: STEPS }, (_, step) => shade(step / (STEPS - 1)));
  const title =
    columns.length > 2
      ? `${columns[0]!.title} … ${columns.at(-1)!.title}`
      : columns.map((column) => column.title).join(', ');
  const legend: LegendBlock = { title, ramp: palette, ends: [shortNumber(low), shortNumber(high)] };
  return columns.map(({ numbers }) => {
    const codes = new Int32Array(count).fill(-1);
    for (const [node, value] of numbers ?? [])
      codes[node] = Math.round(((value - low) / (high - low) || 0) * (STEPS - 1));
    return { palette, codes, legend };
  });
}

/** Text, and numbers that are a few whole ones, are classes. Other numbers lie on a scale. */
export function coloringOf(column: Column, count: number, chosen: TreeView['classColors']): Coloring {
  const sizes = new Map<string, number>();
  for (const text of column.texts.values()) sizes.set(text, (sizes.get(text) ?? 0) + 1);
  if (column.numbers && (sizes.size > FEW_CLASSES || ![...column.numbers.values()].every(Number.isInteger)))
    return scaleColorings([column], count)[0]!;
  const byName = new Intl.Collator('en', { numeric: true }).compare;
  const classes = [...sizes.keys()].sort(
    (a, b) => (sizes.size > SORTED_CLASSES ? sizes.get(b)! - sizes.get(a)! : 0) || byName(a, b),
  );
  const own = new Map(
    chosen.filter((each) => each.column === column.name).map(({ value, color }) => [value, color]),
  );
  const palette = distinctColors(classes.length).map((color, at) => own.get(classes[at]!) ?? color);
  const places = new Map(classes.map((text, at) => [text, at]));
  const codes = new Int32Array(count).fill(-1);
  for (const [node, text] of column.texts) codes[node] = places.get(text)!;
  return {
    palette,
    codes,
    legend: { title: column.title, entries: classes.map((label, at) => ({ label, color: palette[at]! })) },
  };
}

/** Of very many classes, the commonest get colours of their own, and the rest are grey. */
function distinctColors(count: number): string[] {
  const distinct = categoryColors(Math.min(count, SORTED_CLASSES));
  return Array.from({ length: count }, (_, at) => distinct[at] ?? '#b4b8bd');
}

/** An inner branch with no value takes the class that all its known tips share, or the mean of their values. */
export function spreadUpward(tree: Tree, { codes: given, legend, palette }: Coloring): Coloring {
  const codes = given.slice();
  const [sums, counts] = [new Float64Array(codes.length), new Int32Array(codes.length)];
  const [shared, MIXED] = [new Int32Array(codes.length).fill(-1), -2];
  for (let node = codes.length - 1; node >= 0; node--) {
    if (isTip(tree, node) && codes[node]! >= 0)
      [sums[node], counts[node], shared[node]] = [codes[node]!, 1, codes[node]!];
    if (counts[node] === 0) continue;
    if (codes[node]! < 0)
      codes[node] = 'ramp' in legend ? Math.round(sums[node]! / counts[node]!) : Math.max(-1, shared[node]!);
    const parent = tree.parents[node]!;
    if (parent < 0) break;
    shared[parent] = counts[parent] === 0 || shared[parent] === shared[node] ? shared[node]! : MIXED;
    sums[parent]! += sums[node]!;
    counts[parent]! += counts[node]!;
  }
  return { palette, codes, legend };
}
