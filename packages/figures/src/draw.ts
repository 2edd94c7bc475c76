import type { Tree } from '@egps/formats';
import type { ScanTable } from '@egps/popgen';
import { AlignmentLayout } from './alignment/layout.ts';
import { DistancesLayout } from './distances/layout.ts';
import type { Figure } from './saved/saved-figure.ts';
import { ScanLayout } from './scan/layout.ts';
import { completeScanView } from './scan/view.ts';
import type { ScanView } from './scan/view.ts';
import type { Scene } from './scene/scene.ts';
import type { Frame } from './scene/theme.ts';
import { drawFilterReport } from './table/filter-report.ts';
import { drawVcfRows } from './table/vcf-rows.ts';
import { TreeLayout } from './tree/layout.ts';
import { completeTreeView } from './tree/view.ts';
import type { TreeView } from './tree/view.ts';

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

/** By default it is tall enough for each tip in view to have its label, up to 1,400 tips. */
export function drawTree(tree: Tree, view: Partial<TreeView> = {}, frame: Partial<Frame> = {}): Scene {
  const layout = new TreeLayout(tree);
  const whole = completeTreeView(view);
  const comfortable = Math.min(700, 80 + 24 * layout.rows.tips.length);
  const { width = WIDTH, height = layout.heightForLabels(whole, comfortable), theme } = frame;
  return layout.draw(whole, { width, height, theme }).scene;
}

/** A figure of any kind, as `readFigure` gives it. Only scans and trees take a height; the others need what they hold. */
export function drawFigure({ kind, data, view }: Figure, frame: Partial<Frame> = {}): Scene {
  if (kind === 'scan') return drawScan(data, view, frame);
  if (kind === 'tree') return drawTree(data, view, frame);
  if (kind === 'alignment') return new AlignmentLayout(data).figure(view, frame);
  if (kind === 'distances') return new DistancesLayout(data).figure(view, frame);
  return kind === 'vcf' ? drawVcfRows(data, view) : drawFilterReport(data);
}
