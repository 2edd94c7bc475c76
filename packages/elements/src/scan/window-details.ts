import { shortNumber } from '@egps/figures/internal';
import type { ScanDrawing, ScanLayout } from '@egps/figures/internal';
import { formatRegion } from '@egps/formats/internal';
import type { ScanTable } from '@egps/popgen';
import { counted } from '@egps/runtime/internal';
import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import type { Tooltip } from '../figure/figure-element.ts';

const MOST_ROWS = 14;

/** The `selection` of an `egps-select` event from `<egps-scan>`. */
export interface ScanSelection {
  /** Its index in the table's arrays. */
  row: number;
  chrom: string;
  start: number;
  end: number;
  /** By the series' name; NaN where undefined. */
  values: Record<string, number>;
}

export function selectionOf({ chrom, start, end, series }: ScanTable, row: number): ScanSelection {
  const values = Object.fromEntries(series.map((each) => [each.name, each.values[row]!]));
  return { row, chrom: chrom[row]!, start: start[row]!, end: end[row]!, values };
}

/** The values of all the tracks if they are few, and else of the one under the pointer. */
export function windowDetails(
  table: ScanTable,
  row: number,
  { tracks }: ScanDrawing,
  y: number,
): TemplateResult {
  const all = tracks.flatMap(({ track }) => track.traces);
  const under = tracks.find(({ box }) => y <= box.y + box.height) ?? tracks.at(-1)!;
  const traces = all.length <= MOST_ROWS ? all : under.track.traces;
  const rows = traces.slice(0, MOST_ROWS).map(
    ({ series, color }) =>
      html`<div class="row">
        <span class="swatch" .style=${`background:${color}`}></span
        ><span class="clipped">${series.name}</span>
        <span class="end">${shortNumber(series.values[row]!)}</span>
      </div>`,
  );
  return html`<strong>${windowRegion(table, row)}</strong>
    <p class="muted">${counted(table.variants[row]!, 'variant')}</p>
    ${rows}
    ${traces.length > MOST_ROWS ? html`<p class="muted">and ${traces.length - MOST_ROWS} more</p>` : nothing}`;
}

export function windowRegion({ chrom, start, end }: ScanTable, row: number): string {
  return formatRegion({ contig: chrom[row]!, start: start[row]!, end: end[row]! });
}

/** The line through all the tracks at a window's middle, if that is in view. */
export function windowLine({ axis }: ScanLayout, row: number, drawing: ScanDrawing): Tooltip['cursor'] {
  const [middle, first, last] = [axis.middles[row], drawing.tracks[0]?.box, drawing.tracks.at(-1)?.box];
  if (middle === undefined || !first || !last) return undefined;
  const x = drawing.x(middle);
  return x >= first.x && x <= first.x + first.width
    ? { x, top: first.y, bottom: last.y + last.height }
    : undefined;
}
