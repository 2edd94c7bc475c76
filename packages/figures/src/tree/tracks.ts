import { listAt } from '../lists.ts';
import { patchOf, textAlong } from '../scene/occupancy.ts';
import type { Occupancy } from '../scene/occupancy.ts';
import type { Mark } from '../scene/scene.ts';
import type { LegendBlock } from '../scene/side-legend.ts';
import { fitText, shortNumber, textWidth } from '../scene/text.ts';
import { categoryColors } from '../scene/theme.ts';
import type { Theme } from '../scene/theme.ts';
import { coloringOf, rangeOf, scaleColorings } from './coloring.ts';
import type { Coloring } from './coloring.ts';
import type { Column, TreeColumns } from './columns.ts';
import { bandsOf } from './placement.ts';
import type { Placement, Strip } from './placement.ts';
import type { TreeView } from './view.ts';

/** One column beside the tips: coloured cells, or bars. */
export type Lane = { title: string; gap: number; width: number; legend: LegendBlock } & (
  | { coloring: Coloring }
  | { numbers: Map<number, number>; range: [number, number]; color: string }
);

const [GAP, CELL, BAR, TITLE_SIZE] = [4, 12, 56, 10];

function atTips(column: Column, after: Int32Array): Column {
  const kept = <Value>(cells: Map<number, Value>): Map<number, Value> =>
    new Map([...cells].filter(([node]) => after[node] === node + 1));
  const numbers = column.numbers && kept(column.numbers);
  return { ...column, texts: kept(column.texts), numbers: numbers?.size ? numbers : undefined };
}

export function lanesOf(view: TreeView, columns: TreeColumns, after: Int32Array): Lane[] {
  const count = after.length;
  const colors = categoryColors(8);
  let bars = 0;
  return view.tracks.flatMap(({ type, columns: names }): Lane[] => {
    const found = names
      .flatMap((name) => columns.get(name) ?? [])
      .map((column) => (type === 'strip' ? column : atTips(column, after)))
      .filter(({ numbers }) => numbers ?? type === 'strip');
    const scales = type === 'heat' && found.length > 0 ? scaleColorings(found, count) : [];
    return found.map((column, at) => {
      const { title } = column;
      if (type !== 'bar') {
        const coloring = scales[at] ?? coloringOf(column, count, view.classColors);
        return {
          title,
          gap: at > 0 && type === 'heat' ? 0 : GAP,
          width: CELL,
          coloring,
          legend: coloring.legend,
        };
      }
      const [least, most] = rangeOf([column]);
      const [low, high, color] = [Math.min(0, least), Math.max(0, most), colors[bars++ % colors.length]!];
      const legend: LegendBlock = {
        title,
        ramp: [color],
        width: BAR,
        ends: [shortNumber(low), shortNumber(high)],
      };
      return { title, gap: GAP, width: BAR, legend, numbers: column.numbers!, range: [low, high], color };
    });
  });
}

export function lanesWidth(lanes: readonly Lane[]): number {
  return lanes.reduce((sum, { gap, width }) => sum + gap + width, 0);
}

export function longestTitle(lanes: readonly Lane[]): number {
  return Math.max(0, ...lanes.map(({ title }) => textWidth(title, TITLE_SIZE)));
}

/** The rows in view, in groups that are at least the grain across. */
function* rowGroups(
  { ends }: Placement,
  strip: Strip,
  pitch: number,
  grain: number,
): Generator<[from: number, to: number]> {
  const step = Math.max(1, Math.floor(grain / pitch));
  for (const [first, last] of strip.seen) {
    for (
      let row = Math.max(0, step * Math.floor(first / step));
      row < Math.min(last, ends.length);
      row += step
    )
      yield [row, Math.min(ends.length, row + step)];
  }
}

/** Where rows are finer than the grain, a cell shows the first of them that has a value, and a bar spans all of them. */
function laneMarks(lane: Lane, placement: Placement, start: number, width: number, grain: number): Mark[] {
  const [{ ends }, strip] = [placement, placement.strip!];
  const pitch = Math.min(strip.pitchAt(start), 2 * strip.pitch);
  const byColor = new Map<string, number[][]>();
  const fill = (color: string, near: number, far: number, from: number, to: number): void =>
    void listAt(byColor, color).push(...bandsOf(strip, near, far, from, to));
  const runs: { code: number; from: number; to: number }[] = [];
  for (const [from, to] of rowGroups(placement, strip, pitch, grain)) {
    if ('coloring' in lane) {
      let code = -1;
      for (let row = from; row < to && code < 0; row++) code = lane.coloring.codes[ends[row]!]!;
      const last = runs.at(-1);
      if (last?.code === code && last.to === from) last.to = to;
      else runs.push({ code, from, to });
    } else {
      let [least, most] = [0, 0];
      for (let row = from; row < to; row++) {
        const value = lane.numbers.get(ends[row]!) ?? 0;
        least = Math.min(least, value);
        most = Math.max(most, value);
      }
      const [low, high] = lane.range;
      const [near, far] = [least, most].map((value) => start + (width * (value - low)) / (high - low));
      const margin = pitch > 4 ? Math.max(0.12, (1 - 14 / pitch) / 2) : 0;
      if (least < most) fill(lane.color, near!, far!, from + margin, to - margin);
    }
  }
  for (const { code, from, to } of runs)
    if (code >= 0 && 'coloring' in lane) fill(lane.coloring.palette[code]!, start, start + width, from, to);
  return Array.from(byColor, ([color, paths]) => ({ type: 'polygons', paths, color }));
}

/** The lanes from `start` on, narrowed by `squeeze`, with the titles that have room. */
export function trackMarks(
  lanes: readonly Lane[],
  placement: Placement,
  { start, squeeze, grain }: { start: number; squeeze: number; grain: number },
  taken: Occupancy,
  theme: Theme,
): { cells: Mark[]; titles: Mark[] } {
  const [cells, titles] = [[] as Mark[], [] as Mark[]];
  for (const lane of lanes) {
    const width = lane.width * squeeze;
    start += lane.gap * squeeze;
    cells.push(...laneMarks(lane, placement, start, width, grain));
    const { point, heading, room } = placement.strip!.edge(start + width / 2, 'head');
    const title = textAlong(point, heading, 'start', {
      text: fitText(lane.title, TITLE_SIZE, room),
      size: TITLE_SIZE,
      color: theme.ink,
    });
    if (title.text && taken.claim(patchOf(title))) titles.push(title);
    start += width;
  }
  return { cells, titles };
}
