import { isMissing } from '@egps/formats/internal';
import type { Findings } from '../scatter/findings.ts';
import { findingsPlot } from '../scatter/findings-plot.ts';
import type { ScatterPlot } from '../scatter/layout.ts';
import { ScatterLayout } from '../scatter/result-layout.ts';
import type { Scene } from '../scene/scene.ts';
import type { Frame, Theme } from '../scene/theme.ts';
import type { DegData } from './data.ts';
import { completeDegView } from './view.ts';
import type { DegView } from './view.ts';

export class DegLayout extends ScatterLayout<DegData, DegView> {
  /** Those that the data allow. */
  get plots(): DegView['plot'][] {
    return this.data.meanLog2.some(Number.isFinite) ? ['volcano', 'ma'] : ['volcano'];
  }

  protected findingsKey({ namesFrom }: DegView): unknown {
    return namesFrom;
  }

  protected makeFindings({ namesFrom }: DegView): Findings {
    const { ids, log2FoldChange, meanLog2, statistic, p, pAdjusted, tested } = this.data;
    const others = tested?.rowAnnotations?.find(({ name }) => name === namesFrom)?.values;
    const names = others?.map((name, row) => (isMissing(name) ? ids[row]! : name)) ?? ids;
    return { names, change: log2FoldChange, level: meanLog2, statistic, p, pAdjusted };
  }

  protected makePlot(view: DegView, theme: Theme): ScatterPlot {
    const [{ comparison, log2FoldChange: change }, hits] = [this.data, this.hits(view)];
    const look = {
      plot: this.plots.includes(view.plot) ? view.plot : 'volcano',
      title: comparison ? `${comparison.compared.name} against ${comparison.reference.name}` : '',
      change: 'log_{2} fold change',
      level: 'Mean expression (log_{2})',
      hits,
      classes: [
        { label: 'Down', color: view.downColor, rows: hits.filter((row) => change[row]! < 0) },
        { label: 'Up', color: view.upColor, rows: hits.filter((row) => change[row]! >= 0) },
      ],
    };
    return findingsPlot(this.findings(view), look, view, theme);
  }
}

/** The volcano plot or the MA plot of a test for differential expression. */
export function drawDeg(data: DegData, view: Partial<DegView> = {}, frame: Partial<Frame> = {}): Scene {
  return new DegLayout(data).draw(completeDegView(view), frame).scene;
}
