import type { ScanTable } from '@egps/popgen';
import { AlignmentLayout } from './alignment/layout.ts';
import { DistancesLayout } from './distances/layout.ts';
import { drawHeatmap } from './heatmap/draw.ts';
import type { Figure } from './saved/saved-figure.ts';
import { ScanLayout } from './scan/layout.ts';
import { completeScanView } from './scan/view.ts';
import type { ScanView } from './scan/view.ts';
import type { Scene } from './scene/scene.ts';
import type { Frame } from './scene/theme.ts';
import { drawFilterReport } from './table/filter-report.ts';
import { drawVcfRows } from './table/vcf-rows.ts';
import { drawTree } from './tree/draw.ts';

const WIDTH = 900;

/** A track for each statistic, on one genomic axis. By default its height follows the number of tracks. */
export function drawScan(table: ScanTable, view: Partial<ScanView> = {}, frame: Partial<Frame> = {}): Scene {
  const layout = new ScanLayout(table);
  const whole = completeScanView(view);
  const shown = layout.tracks.filter(({ traces }) =>
    traces.some(({ series }) => !whole.hidden.includes(series.name)),
  );
  const { width = WIDTH, height = 120 + 150 * shown.length, theme } = frame;
  return layout.draw(whole, { width, height, theme }).scene;
}

/** A figure of any kind, as `readFigure` gives it. Only scans, trees and heat maps take a height; the others need what they hold. */
export function drawFigure({ kind, data, view }: Figure, frame: Partial<Frame> = {}): Scene {
  if (kind === 'scan') return drawScan(data, view, frame);
  if (kind === 'tree') return drawTree(data, view, frame);
  if (kind === 'heatmap') return drawHeatmap(data, view, frame);
  if (kind === 'alignment') return new AlignmentLayout(data).figure(view, frame);
  if (kind === 'distances') return new DistancesLayout(data).figure(view, frame);
  return kind === 'vcf' ? drawVcfRows(data, view) : drawFilterReport(data);
}
