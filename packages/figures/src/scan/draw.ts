import type { ScanTable } from '@egps/popgen';
import type { Scene } from '../scene/scene.ts';
import type { Frame } from '../scene/theme.ts';
import { ScanLayout } from './layout.ts';
import { completeScanView } from './view.ts';
import type { ScanView } from './view.ts';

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
