// What the tooltip says of a part of the model, or of a bin of the results.
import type { SimulationRun } from '@egps/figures';
import { distributionOf, partAt, plainNumber, STATISTIC_TITLES } from '@egps/figures/internal';
import type { ModelGeometry, SimulatorDrawing } from '@egps/figures/internal';
import { startOfEpoch } from '@egps/formats/internal';
import { html } from 'lit';
import type { TemplateResult } from 'lit';
import type { Point } from '../figure/figure-element.ts';
import { EPOCH_SHAPES, kindOf } from './shapes.ts';

const span = (start: number, end: number): string =>
  `${start === Infinity ? 'Until' : `From ${plainNumber(start)} to`} ${end === 0 ? 'the present' : `${plainNumber(end)} generations ago`}`;

function partLines(geometry: ModelGeometry, { x, y }: Point): string[] | undefined {
  const [part, { demes, migrations, pulses }] = [partAt(geometry, x, y), geometry.model];
  if (!part || part.type === 'deme') return undefined;
  if (part.type === 'epoch') {
    const deme = demes[part.deme]!;
    const { startSize, endSize, endTime } = deme.epochs[part.epoch]!;
    const sizes = [...new Set([startSize, endSize])].map((size) => plainNumber(size)).join(' to ');
    return [
      `${deme.name}: ${EPOCH_SHAPES[kindOf(deme, part.epoch)].label.toLowerCase()}`,
      `${sizes} individuals`,
      span(startOfEpoch(deme, part.epoch), endTime),
    ];
  }
  if (part.type === 'pulse') {
    const { sources, proportions, dest, time } = pulses[part.at]!;
    return [
      `Pulse into ${dest}`,
      ...sources.map((source, at) => `${plainNumber(100 * proportions[at]!)}% from ${source}`),
      `${plainNumber(time)} generations ago`,
    ];
  }
  const { source, dest, rate, startTime, endTime } = migrations[part.at]!;
  return [
    `Migration from ${source} into ${dest}`,
    `${plainNumber(rate)} each generation`,
    span(startTime, endTime),
  ];
}

function binDetails(
  results: NonNullable<SimulatorDrawing['results']>,
  runs: readonly SimulationRun[],
  { x, y }: Point,
): TemplateResult | undefined {
  const panel = results.panels.find(
    ({ plot }) => x >= plot.x && x < plot.x + plot.width && y >= plot.y && y <= plot.y + plot.height,
  );
  if (!panel) return undefined;
  const {
    statistic,
    plot,
    histogram: { edges, heights, isWhole },
  } = panel;
  const bin = Math.floor(((x - plot.x) / plot.width) * (edges.length - 1));
  const inset = isWhole ? 0.5 : 0;
  const range = [
    ...new Set([edges[bin]! + inset, edges[bin + 1]! - inset].map((edge) => plainNumber(edge, 4))),
  ].join(' to ');
  const rows = runs.slice(0, heights.length).map(({ label, statistics }, run) => {
    const height = heights[run]![bin] ?? 0;
    const { mean = NaN, quantiles = [] } = statistic ? distributionOf(statistics[statistic]) : {};
    return html`<div class="row">
        <span class="swatch" .style=${`background:${results.colors[run]}`}></span>${label}<span class="end"
          >${statistic ? `${plainNumber(100 * height)}%` : `${plainNumber(height)} sites`}</span
        >
      </div>
      ${statistic ? html`<p class="muted">Mean ${plainNumber(mean, 4)}, quantiles ${quantiles.map((value) => plainNumber(value)).join('; ')}</p>` : ''}`;
  });
  return html`<strong
      >${statistic ? STATISTIC_TITLES[statistic] : 'Samples with the derived allele'}: ${range}</strong
    >${rows}`;
}

export function detailsAt(
  { geometry, results }: SimulatorDrawing,
  runs: readonly SimulationRun[],
  point: Point,
): TemplateResult | undefined {
  const [title, ...lines] = (geometry && partLines(geometry, point)) ?? [];
  if (title) return html`<strong>${title}</strong>${lines.map((line) => html`<p>${line}</p>`)}`;
  return results && binDetails(results, runs, point);
}
