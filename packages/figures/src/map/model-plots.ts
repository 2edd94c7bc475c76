// The two plots that show how well a run suits the model.
import type { MapRun } from '@egps/omics';
import { varianceAt } from '@egps/omics/internal';
import { axisFor } from '../scatter/axes.ts';
import { curvePath, GUIDE_DASH, quietColor } from '../scatter/layout.ts';
import type { ScatterPlot } from '../scatter/layout.ts';
import { shortNumber } from '../scene/text.ts';
import type { Theme } from '../scene/theme.ts';

const [POINTS, FIT] = ['#1f83c4', '#d55e00'];

export const A_TITLE = 'A: mean log_{2} intensity';

export function variancePlot({ windows, curve }: MapRun, title: string, theme: Theme): ScatterPlot {
  const [alpha, beta, gamma] = [curve.alpha, curve.beta, curve.gamma].map((value) => shortNumber(value, 3));
  const fitted = (a: number): number => varianceAt(curve, a) - curve.gamma;
  return {
    name: 'Variance curve',
    title,
    x: axisFor(A_TITLE, windows.a),
    y: axisFor('Variance of M', windows.variance, { also: [0, varianceAt(curve, windows.a[0] ?? 0)] }),
    cloud: { x: windows.a, y: windows.variance, classes: [{ rows: [...windows.a.keys()], color: POINTS }] },
    legend: [
      { label: `Windows (${windows.a.length})`, color: POINTS, filled: true },
      { label: `Fit: ${alpha} exp(${beta} A)`, color: FIT },
      { label: `Tested against: fit + ${gamma}`, color: theme.ink, dash: GUIDE_DASH },
    ],
    over: (x, y) => [
      { type: 'lines', paths: [curvePath(x, y, fitted)], color: FIT, width: 2 },
      {
        type: 'lines',
        paths: [curvePath(x, y, (a) => varianceAt(curve, a))],
        color: theme.ink,
        width: 1,
        dash: GUIDE_DASH,
      },
    ],
  };
}

export function quantilePlot({ quantiles }: MapRun, title: string, theme: Theme): ScatterPlot {
  const { expected, mean, sd, central } = quantiles;
  const [ranks, quiet] = [[...expected.keys()], quietColor(theme)];
  const [lower, upper] = [mean.map((own, at) => own - sd[at]!), mean.map((own, at) => own + sd[at]!)];
  const banded = ranks.filter((rank) => Number.isFinite(lower[rank]));
  return {
    name: 'Quantile plot',
    title,
    x: axisFor('Normal quantile', expected),
    y: axisFor('Standardised M', Float64Array.from([...lower, ...upper]), {
      also: [-3, 3],
    }),
    cloud: {
      x: expected,
      y: mean,
      classes: [
        { rows: ranks.toSpliced(central[0], central[1] - central[0]), color: theme.muted },
        { rows: ranks.slice(...central), color: POINTS },
      ],
    },
    legend: [
      { label: 'Mean of the windows: fitted ranks', color: POINTS, filled: true },
      { label: 'Other ranks', color: theme.muted, filled: true },
      { label: '± 1 SD', color: quiet },
      { label: 'Normal', color: FIT, dash: GUIDE_DASH },
    ],
    behind(x, y) {
      const edge = (values: Float64Array): number[][] =>
        banded.map((rank) => [x(expected[rank]!), y(values[rank]!)]);
      return [
        {
          type: 'polygons',
          paths: [[...edge(upper), ...edge(lower).reverse()].flat()],
          color: quiet,
          opacity: 0.5,
        },
      ];
    },
    over: (x, y) => [
      { type: 'lines', paths: [curvePath(x, y, (own) => own)], color: FIT, width: 1.2, dash: GUIDE_DASH },
    ],
  };
}
