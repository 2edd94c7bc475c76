// The distributions of some runs, a panel for each statistic.
import { counted } from '@egps/runtime/internal';
import { max, nice, ticks } from 'd3-array';
import { arrangeLegend, legendHeight, legendMarks } from '../scene/legend.ts';
import type { Box, Mark } from '../scene/scene.ts';
import { fitText, HALF_CAP_HEIGHT, textWidth, uprightTitle } from '../scene/text.ts';
import { categoryColors } from '../scene/theme.ts';
import type { Theme } from '../scene/theme.ts';
import { RUN_STATISTICS } from './data.ts';
import type { RunStatistic, SimulationRun } from './data.ts';
import { distributionOf } from './distribution.ts';
import { histogramOf, spectrumOf } from './histogram.ts';
import type { Histogram } from './histogram.ts';
import { briefNumber, plainNumber } from './numbers.ts';

export const STATISTIC_TITLES: Record<RunStatistic, string> = {
  segsites: 'Segregating sites',
  pi: 'π, for the locus',
  tajima_d: "Tajima's D",
  fay_wu_h: "Fay and Wu's H",
  tmrca: 'TMRCA, in generations',
};

export interface ResultPanel {
  /** Undefined for the spectrum. */
  statistic: RunStatistic | undefined;
  plot: Box;
  histogram: Histogram;
}

export interface Results {
  marks: Mark[];
  panels: ResultPanel[];
  /** By run. */
  colors: string[];
  bottom: number;
}

const SIZE = 10;
const LINE = 13;
const MOST_LINES = 4;
const LEAST_PLOT_HEIGHT = 64;
const [LEFT, RIGHT, BELOW] = [48, 12, 42];

function axes(
  { plot, histogram: { edges, isWhole }, statistic }: ResultPanel,
  top: number,
  { ink, muted, grid }: Theme,
): Mark[] {
  const [from, to, bottom] = [edges[0]!, edges.at(-1)!, plot.y + plot.height];
  const across = ticks(from, to, Math.max(2, plot.width / 62))
    .filter((value) => !isWhole || Number.isInteger(value))
    .map((value) => [value, plot.x + (plot.width * (value - from)) / (to - from)] as const);
  const up = ticks(0, top, Math.max(2, plot.height / 40)).map(
    (value) => [value, bottom - (plot.height * value) / top] as const,
  );
  const title = fitText(
    statistic ? STATISTIC_TITLES[statistic] : 'Samples with the derived allele',
    11,
    plot.width + 2 * RIGHT,
  );
  return [
    { type: 'lines', paths: up.map(([, y]) => [plot.x, y, plot.x + plot.width, y]), color: grid, width: 1 },
    {
      type: 'lines',
      paths: [
        [plot.x, bottom, plot.x + plot.width, bottom],
        ...across.map(([, x]) => [x, bottom, x, bottom + 4]),
      ],
      color: muted,
      width: 1,
    },
    ...across.map(([value, x]): Mark => ({
      type: 'text',
      text: briefNumber(value),
      x,
      y: bottom + 15,
      size: SIZE,
      color: muted,
      anchor: 'middle',
    })),
    ...up.map(([value, y]): Mark => ({
      type: 'text',
      text: briefNumber(statistic ? 100 * value : value),
      x: plot.x - 5,
      y: y + HALF_CAP_HEIGHT * SIZE,
      size: SIZE,
      color: muted,
      anchor: 'end',
    })),
    {
      type: 'text',
      text: title,
      x: plot.x + plot.width / 2,
      y: bottom + 29,
      size: 11,
      color: ink,
      anchor: 'middle',
    },
    ...uprightTitle(statistic ? 'Replicates, %' : 'Mean sites', {
      x: plot.x - LEFT + 12,
      y: plot.y + plot.height / 2,
      size: SIZE,
      color: muted,
    }),
  ];
}

/** The latest run is filled, and the earlier ones are outlines over it. */
function steps(
  { plot, histogram: { edges, heights } }: ResultPanel,
  top: number,
  colors: readonly string[],
): Mark[] {
  const [bottom, width] = [plot.y + plot.height, plot.width / (edges.length - 1)];
  const paths = heights.map((own) => [
    plot.x,
    bottom,
    ...own.flatMap((height, at) =>
      [0, 1].flatMap((side) => [plot.x + (at + side) * width, bottom - (plot.height * height) / top]),
    ),
    plot.x + own.length * width,
    bottom,
  ]);
  return [
    { type: 'polygons', paths: paths.slice(-1), color: colors.at(-1)!, opacity: 0.35 },
    ...paths.map((path, run): Mark => ({ type: 'lines', paths: [path], color: colors[run]!, width: 1.25 })),
  ];
}

function summaries(
  { plot, statistic, histogram: { edges } }: ResultPanel,
  runs: readonly SimulationRun[],
  colors: readonly string[],
  { ink }: Theme,
): Mark[] {
  if (!statistic) return [];
  const room = plot.width + RIGHT + LEFT - 22;
  return runs.flatMap(({ statistics }, run): Mark[] => {
    const [{ mean, quantiles }, color, fromLast] = [
      distributionOf(statistics[statistic]),
      colors[run]!,
      runs.length - 1 - run,
    ];
    const textOf = (write: (value: number) => string): string =>
      `${write(mean)} (${quantiles.map((value) => write(value)).join('; ')})`;
    const whole = textOf(plainNumber);
    const text = Number.isNaN(mean)
      ? 'undefined'
      : textWidth(whole, SIZE) <= room
        ? whole
        : textOf((value) => briefNumber(Number(value.toPrecision(3))));
    const [x, y] = [
      plot.x + (plot.width * (mean - edges[0]!)) / (edges.at(-1)! - edges[0]!),
      plot.y - 10 - LINE * fromLast,
    ];
    const line: Mark[] = Number.isNaN(mean)
      ? []
      : [{ type: 'lines', paths: [[x, plot.y, x, plot.y + plot.height]], color, width: 1.25, dash: [4, 3] }];
    if (fromLast >= MOST_LINES) return line;
    const left = plot.x - Math.max(0, Math.min(LEFT - 8, 12 + textWidth(text, SIZE) - plot.width - RIGHT));
    return [
      ...line,
      { type: 'boxes', boxes: [left, y - 7, 7, 7], color },
      { type: 'text', text: fitText(text, SIZE, room), x: left + 11, y, size: SIZE, color: ink },
    ];
  });
}

/** It takes more than the box's height if the panels need that. */
export function layOutResults(runs: readonly SimulationRun[], box: Box, theme: Theme): Results {
  const colors = categoryColors(runs.length);
  const legend = arrangeLegend(
    runs.map(({ label, statistics }, run) => ({
      label: `${label}: ${counted(statistics.segsites.length, 'replicate')}`,
      color: colors[run]!,
      filled: true,
    })),
    box.width - 8,
  );
  const head = legendHeight(legend) + 18;
  const key = fitText(
    'Above each: the mean, which is dashed, and the quantiles at 2.5%, 50% and 97.5%',
    SIZE,
    box.width - 8,
  );
  const columns = box.width < 380 ? 1 : box.width > 1.35 * box.height && box.width >= 600 ? 3 : 2;
  const above = 14 + LINE * Math.min(MOST_LINES, runs.length);
  const [width, height] = [
    box.width / columns,
    Math.max(above + BELOW + LEAST_PLOT_HEIGHT, ((box.height - head) * columns) / 6),
  ];
  const panels = [...RUN_STATISTICS, undefined].map((statistic, at) => ({
    statistic,
    plot: {
      x: box.x + (at % columns) * width + LEFT,
      y: box.y + head + Math.floor(at / columns) * height + above,
      width: width - LEFT - RIGHT,
      height: height - above - BELOW,
    },
    histogram: statistic ? histogramOf(runs, statistic) : spectrumOf(runs),
  }));
  const marks = panels.flatMap((panel) => {
    const top = nice(0, max(panel.histogram.heights, (own) => max(own)) || 1, 4)[1];
    return [
      ...axes(panel, top, theme),
      ...steps(panel, top, colors),
      ...summaries(panel, runs, colors, theme),
    ];
  });
  return {
    marks: [
      ...legendMarks(legend, box.x, box.y, theme.ink),
      { type: 'text', text: key, x: box.x + 4, y: box.y + head - 6, size: SIZE, color: theme.muted },
      ...marks,
    ],
    panels,
    colors,
    bottom: box.y + head + (height * 6) / columns,
  };
}
