import type { MapRun, MapTable } from '@egps/omics';
import { varianceAt } from '@egps/omics/internal';
import { nameOfP, shortP } from '../scatter/findings.ts';
import type { Findings } from '../scatter/findings.ts';
import { findingsPlot } from '../scatter/findings-plot.ts';
import { curvePath } from '../scatter/layout.ts';
import type { ScatterPlot } from '../scatter/layout.ts';
import { ScatterLayout } from '../scatter/result-layout.ts';
import type { Scene } from '../scene/scene.ts';
import type { Frame, Theme } from '../scene/theme.ts';
import type { MapData } from './data.ts';
import { A_TITLE, quantilePlot, variancePlot } from './model-plots.ts';
import { completeMapView } from './view.ts';
import type { MapView } from './view.ts';

/** Where the hits change colour, and their colours, which darken from the weakest. */
const LEVELS = [1e-3, 1e-6, 1e-12];
const COLORS = ['#f0b030', '#e8702a', '#c8305f', '#8c48cc'];
/** The two-sided 5% point of the normal distribution. */
const USUAL_Z = 1.959964;

const titleOf = ({ samples }: MapRun): string => samples.join(' against ');

export function mapFindings({ ids, m, a, z, p, pAdjusted }: MapTable): Findings {
  return { names: ids, change: m, level: a, statistic: z, p, pAdjusted };
}

export class MapLayout extends ScatterLayout<MapData, MapView> {
  /** Those that the data allow. */
  get plots(): MapView['plot'][] {
    return this.data.runs.length > 0 ? ['ma', 'volcano', 'variance', 'quantiles'] : ['ma', 'volcano'];
  }

  /** The one run that is shown, if it is not their combination. */
  run({ run }: MapView): MapRun | undefined {
    const { runs, combined } = this.data;
    return runs[(run ?? 0) - 1] ?? (combined ? undefined : runs[0]);
  }

  table(view: MapView): MapTable {
    return this.run(view) ?? this.data.combined ?? this.data.table!;
  }

  protected findingsKey(view: MapView): unknown {
    return this.data.runs.indexOf(this.run(view)!);
  }

  protected makeFindings(view: MapView): Findings {
    return mapFindings(this.table(view));
  }

  protected makePlot(view: MapView, theme: Theme): ScatterPlot {
    const [{ runs, combined }, run] = [this.data, this.run(view)];
    const modelled = run ?? runs[0];
    if (modelled && view.plot === 'variance') return variancePlot(modelled, titleOf(modelled), theme);
    if (modelled && view.plot === 'quantiles') return quantilePlot(modelled, titleOf(modelled), theme);
    const title = run ? titleOf(run) : combined ? `${runs.length} runs combined` : '';
    const [findings, hits] = [this.findings(view), this.hits(view)];
    const p = view.adjusted ? findings.pAdjusted : findings.p;
    const levels = [view.significance, ...LEVELS.filter((level) => level < view.significance)];
    const classes = levels.map((level, at) => ({
      label: `${at === levels.length - 1 ? `${nameOfP(view.adjusted)} ` : ''}< ${shortP(level)}`,
      color: COLORS[COLORS.length - levels.length + at]!,
      rows: hits.filter((row) => p[row]! < level && !(p[row]! < levels[at + 1]!)),
    }));
    const change = `M: ${!run && combined ? 'mean ' : ''}log_{2} ratio`;
    const look = {
      plot: view.plot === 'volcano' ? view.plot : 'ma',
      title,
      change,
      level: A_TITLE,
      hits,
      classes,
      namesThresholds: true,
    } as const;
    const plot = findingsPlot(findings, look, view, theme);
    if (!run || look.plot !== 'ma') return plot;
    const limit = (a: number): number => USUAL_Z * Math.sqrt(varianceAt(run.curve, a));
    return {
      ...plot,
      legend: plot.legend.toSpliced(classes.length + 1, 0, {
        label: '95% of unchanged proteins',
        color: theme.accent,
      }),
      over: (x, y) => [
        {
          type: 'lines',
          paths: [curvePath(x, y, limit), curvePath(x, y, (a) => -limit(a))],
          color: theme.accent,
          width: 1.2,
        },
      ],
    };
  }
}

/** The MA, volcano, variance or quantile plot of a result of MAP. */
export function drawMap(data: MapData, view: Partial<MapView> = {}, frame: Partial<Frame> = {}): Scene {
  return new MapLayout(data).draw(completeMapView(view), frame).scene;
}
