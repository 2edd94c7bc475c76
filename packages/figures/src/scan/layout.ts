import { findOutliers } from '@egps/popgen';
import type { Outliers, ScanTable } from '@egps/popgen';
import { counted } from '@egps/runtime/internal';
import { scaleLinear } from 'd3-scale';
import { arrangeLegend, legendHeight, legendMarks } from '../scene/legend.ts';
import type { LegendEntry, LegendItem } from '../scene/legend.ts';
import type { Box, Layer, Scene } from '../scene/scene.ts';
import { shortNumber, textWidth } from '../scene/text.ts';
import { PAPER } from '../scene/theme.ts';
import type { Frame } from '../scene/theme.ts';
import { GenomeAxis } from './genome-axis.ts';
import { contigBands, POSITION_AXIS_HEIGHT, positionAxis } from './position-axis.ts';
import { viewportOf } from './trace-marks.ts';
import type { Scale } from './trace-marks.ts';
import { THRESHOLD_DASH, TITLE_SIZE, trackLayers, valueAxisWidth } from './track-layers.ts';
import { tracksOf } from './tracks.ts';
import type { Track } from './tracks.ts';
import type { ScanView } from './view.ts';

const MARGIN = { top: 8, right: 16 };
const TRACK_GAP = 10;
const LEGEND_GAP = 4;
const LEAST_TRACK_HEIGHT = 52;
/** A title may reach this far into the gaps around its track. */
const TITLE_OVERHANG = 20;

interface Panel {
  track: Track;
  legend: LegendItem[];
  threshold: number | undefined;
}

export interface ScanDrawing {
  /** It is taller than its frame if the tracks need that. */
  scene: Scene;
  /** From a place on the genome axis to a pixel. */
  x: Scale;
  tracks: { track: Track; box: Box }[];
}

function plainTitle(title: string): string {
  return title.replace(/[_{}]/g, '');
}

/** What is worked out once for a table, so that each frame costs only what is in view. */
export class ScanLayout {
  readonly table: ScanTable;
  readonly axis: GenomeAxis;
  readonly tracks: Track[];
  #outliers: { key: string; found: Outliers } | undefined;

  constructor(table: ScanTable) {
    this.table = table;
    this.axis = new GenomeAxis(table);
    this.tracks = tracksOf(table);
  }

  outliers(rule: ScanView['outliers']): Outliers | undefined {
    const series = this.table.series.find(({ name }) => name === rule?.series);
    if (!rule || !series) return undefined;
    const key = JSON.stringify(rule);
    if (this.#outliers?.key !== key) this.#outliers = { key, found: findOutliers(series.values, rule) };
    return this.#outliers.found;
  }

  draw(view: ScanView, { width, height, theme = PAPER }: Frame): ScanDrawing {
    const { axis, table } = this;
    const hidden = new Set(view.hidden);
    const shown = this.tracks
      .map((track) => ({ ...track, traces: track.traces.filter(({ series }) => !hidden.has(series.name)) }))
      .filter(({ traces }) => traces.length > 0);
    const left = Math.ceil(Math.max(MARGIN.right, ...shown.map(valueAxisWidth)));
    const plotWidth = Math.max(20, Math.floor(width - MARGIN.right - left));
    const [from, to] = axis.spanOf(view.region).map((fraction) => fraction * axis.length) as [number, number];
    const x = scaleLinear([from, to], [left, left + plotWidth]);
    const contigs = axis.contigsBetween(from, to);
    const common = {
      viewport: viewportOf(x, axis.middles, table.chrom),
      bands: contigBands(contigs, x),
      theme,
    };

    const panels = shown.map((track) => this.#panel(track, view, plotWidth, theme.ink));
    const taken = panels.reduce(
      (sum, { legend }) => sum + legendHeight(legend) + LEGEND_GAP + TRACK_GAP,
      -TRACK_GAP,
    );
    const free = height - MARGIN.top - POSITION_AXIS_HEIGHT - taken;
    const forTitles = shown.map(
      ({ title }) => Math.ceil(textWidth(plainTitle(title), TITLE_SIZE)) - TITLE_OVERHANG,
    );
    const trackHeight = Math.max(LEAST_TRACK_HEIGHT, ...forTitles, Math.floor(free / panels.length));

    const layers: Layer[] = [];
    let bottom = MARGIN.top - TRACK_GAP;
    const tracks = panels.map(({ track, legend, threshold }) => {
      const top = bottom + TRACK_GAP;
      const box = {
        x: left,
        y: top + legendHeight(legend) + LEGEND_GAP,
        width: plotWidth,
        height: trackHeight,
      };
      layers.push(
        { marks: legendMarks(legend, left, top, theme.ink) },
        ...trackLayers(track, { ...common, box, threshold }),
      );
      bottom = box.y + box.height;
      return { track, box };
    });
    if (tracks.length > 0 && contigs.length > 0)
      layers.push({ marks: positionAxis(contigs, x, bottom, width, theme) });

    const titles = shown.map(({ title }) => plainTitle(title)).join(', ');
    const description = `Scan of ${counted(table.chrom.length, 'window')} on ${counted(axis.contigs.length, 'contig')}: ${titles}`;
    const size = { width, height: Math.max(height, bottom + POSITION_AXIS_HEIGHT) };
    return { scene: { ...size, description, background: theme.background, layers }, x, tracks };
  }

  #panel(track: Track, { outliers: rule }: ScanView, width: number, ink: string): Panel {
    const entries: LegendEntry[] = track.traces.map(({ label, color }) => ({ label, color }));
    const trace = track.traces.find(({ series }) => series.name === rule?.series);
    const found = trace && this.outliers(rule);
    if (!rule || !trace || !found?.windows.length)
      return { track, legend: arrangeLegend(entries, width), threshold: undefined };
    const bound = `${rule.tail === 'top' ? '≥' : '≤'} ${shortNumber(found.threshold)}`;
    const label = `${rule.tail} ${rule.percent}%${entries.length > 1 ? ` of ${trace.label}` : ''} (${bound})`;
    // It goes first in a long legend, which may leave out its last entries.
    entries.splice(entries.length > 8 ? 0 : entries.length, 0, { label, color: ink, dash: THRESHOLD_DASH });
    return { track, legend: arrangeLegend(entries, width), threshold: found.threshold };
  }
}
