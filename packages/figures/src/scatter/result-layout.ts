import { Memo } from '../memo.ts';
import { PAPER } from '../scene/theme.ts';
import type { Frame, Theme } from '../scene/theme.ts';
import { hitsOf, thresholdsOf } from './findings.ts';
import type { Findings } from './findings.ts';
import { layOutScatter } from './layout.ts';
import type { ScatterDrawing, ScatterPlot } from './layout.ts';
import type { Finish } from './points.ts';
import type { ScatterView } from './view.ts';

/** Lays out one result's plots, and keeps what does not change while the view is panned. */
export abstract class ScatterLayout<Data, View extends ScatterView> {
  readonly data: Data;
  readonly #findings = new Memo<Findings>();
  readonly #hits = new Memo<number[]>();
  readonly #plot = new Memo<ScatterPlot>();

  constructor(data: Data) {
    this.data = data;
  }

  findings(view: View): Findings {
    return this.#findings.get([this.findingsKey(view)], () => this.makeFindings(view));
  }

  /** The best first. */
  hits(view: View): number[] {
    return this.#hits.get([this.findingsKey(view), thresholdsOf(view)], () =>
      hitsOf(this.findings(view), view),
    );
  }

  draw(view: View, frame: Partial<Frame> = {}, finish: Finish = 'print'): ScatterDrawing {
    const { width = 720, height = Math.round(0.75 * width), theme = PAPER } = frame;
    const key = { ...view, across: 0, down: 0, selected: 0, labelled: 0 };
    const plot = this.#plot.get([key, theme], () => this.makePlot(view, theme));
    return layOutScatter(plot, view, { width, height, theme }, finish);
  }

  /** The setting that the findings depend on. */
  protected abstract findingsKey(view: View): unknown;
  protected abstract makeFindings(view: View): Findings;
  protected abstract makePlot(view: View, theme: Theme): ScatterPlot;
}
