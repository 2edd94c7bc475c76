import type { ScanTable, Series, Statistic } from '@egps/popgen';
import { categoryColors } from '../scene/theme.ts';
import { Extremes } from './extremes.ts';

/** A series as it is drawn. */
export interface Trace {
  series: Series;
  /** Its population, or its pair. */
  label: string;
  color: string;
  extremes: Extremes;
}

/** The series of one statistic. */
export interface Track {
  statistic: Statistic;
  /** `_{…}` marks a subscript. */
  title: string;
  traces: Trace[];
}

const TITLES: Record<Statistic, string> = {
  pi: 'π per site',
  theta: 'θ_{W} per site',
  tajima_d: "Tajima's D",
  fu_li_d: "Fu and Li's D",
  fu_li_d_star: "Fu and Li's D*",
  fu_fs: "Fu's F_{s}",
  fay_wu_h: "Fay and Wu's H",
  fay_wu_h_norm: 'Normalised H',
  fst: 'Hudson F_{ST}',
  fst_wc: 'Weir–Cockerham F_{ST}',
  hka: 'HKA score',
  pbs: 'PBS',
  dxy: 'd_{xy} per site',
};

function labelOf({ populations }: Series): string {
  return populations.join(' – ');
}

/** A population or a pair has one colour in all the tracks; while the palette lasts, no other shares it. */
function colorsByLabel(all: readonly Series[]): Map<string, string> {
  const labelsOf = (series: readonly Series[]): string[] => [...new Set(series.map(labelOf))];
  const singles = labelsOf(all.filter(({ populations }) => populations.length === 1));
  const pairs = labelsOf(all.filter(({ populations }) => populations.length !== 1));
  const groups = singles.length + pairs.length <= 8 ? [[...singles, ...pairs]] : [singles, pairs];
  return new Map(
    groups.flatMap((labels) =>
      categoryColors(labels.length).map((color, at) => [labels[at]!, color] as const),
    ),
  );
}

export function tracksOf(table: ScanTable): Track[] {
  const colors = colorsByLabel(table.series);
  const tracks = new Map<Statistic, Track>();
  for (const series of table.series) {
    const { statistic } = series;
    if (!tracks.has(statistic)) tracks.set(statistic, { statistic, title: TITLES[statistic], traces: [] });
    const label = labelOf(series);
    const trace = { series, label, color: colors.get(label)!, extremes: new Extremes(series.values) };
    tracks.get(statistic)!.traces.push(trace);
  }
  return [...tracks.values()];
}
