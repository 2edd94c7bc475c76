import type { VcfRows, VcfView } from '@egps/figures';
import { cellText, shownColumns, VCF_COLUMNS } from '@egps/figures/internal';
import { css, html, nothing } from 'lit';
import type { CSSResult, TemplateResult } from 'lit';
import type { Host } from '../core/job.ts';
import { FittedWidths } from './fitted-widths.ts';

interface Actions {
  resize(key: string, width: number): void;
  select(row: number): void;
}

interface Column {
  at: number;
  title: string;
  /** Its name among the view's widths. */
  key: string;
  width: number;
}

const [NARROWEST, WIDEST] = [24, 4000];
const CLASSES: Record<string, string> = { POS: 'number pinned', QUAL: 'number' };
const KEY_STEP = 10;
const SPARE_SAMPLES = 4;
/** A cell may hold a whole structural variant. */
const MOST_LETTERS = 1000;

export const gridStyles: CSSResult = css`
  .grid {
    flex: 1;
    min-height: 0;
    overflow: auto;
    isolation: isolate;
  }
  .grid table {
    table-layout: fixed;
  }
  .grid :is(th, td) {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .grid .number {
    text-align: right;
  }
  .grid thead th {
    z-index: 1;
  }
  /* POS stays in sight while the samples scroll. */
  .grid .pinned {
    position: sticky;
    left: 0;
  }
  .grid td.pinned {
    background: var(--background);
  }
  .grid th.pinned {
    z-index: 2;
  }
  .grid .spacer {
    padding: 0;
  }
  .grid tbody tr:hover td {
    background: color-mix(in srgb, var(--text) 7%, var(--background));
  }
  .grid tbody tr[aria-selected='true'] td {
    background: color-mix(in srgb, var(--accent) 16%, var(--background));
  }
  .grip {
    position: absolute;
    inset: 0 0 0 auto;
    width: 7px;
    border-right: 1px solid var(--border);
    cursor: col-resize;
    touch-action: none;
  }
  .grip:hover {
    border-right: 2px solid var(--accent);
  }
  .grid > p {
    position: sticky;
    left: 0;
    padding: 24px;
  }
`;

function fontOf(element: Element): string {
  const { fontSize, fontFamily } = getComputedStyle(element);
  return `${fontSize} ${fontFamily}`;
}

function spacer(width: number, tag: 'th' | 'td'): TemplateResult | typeof nothing {
  if (width === 0) return nothing;
  return tag === 'th'
    ? html`<th class="spacer" aria-hidden="true" .style=${`width:${width}px`}></th>`
    : html`<td class="spacer" aria-hidden="true"></td>`;
}

/** The table of records. Only the samples near the viewport are in the DOM. */
export class Grid {
  selected: number | undefined;
  readonly #host: Host;
  readonly #actions: Actions;
  #fitted = new FittedWidths();
  #scrollLeft = 0;

  constructor(host: Host, actions: Actions) {
    [this.#host, this.#actions] = [host, actions];
  }

  reset(): void {
    [this.#fitted, this.selected, this.#scrollLeft] = [new FittedWidths(), undefined, 0];
  }

  render(data: VcfRows, view: VcfView): TemplateResult {
    const widths = { ...this.#fitted.for(data, view, fontOf(this.#host)), ...view.widths };
    const { fixed, samples } = shownColumns(data, view);
    const column = (at: number): Column => {
      const key = VCF_COLUMNS[at] ?? 'samples';
      return {
        at,
        key,
        title: VCF_COLUMNS[at] ?? data.samples[at - VCF_COLUMNS.length]!,
        width: widths[key]!,
      };
    };
    const leading = fixed.map(column);
    const leadingWidth = leading.reduce((sum, { width }) => sum + width, 0);
    const each = widths['samples']!;
    const count = Math.min(samples, Math.ceil(Math.max(innerWidth, screen.width) / each) + 2 * SPARE_SAMPLES);
    const first = Math.max(
      0,
      Math.min(samples - count, Math.floor((this.#scrollLeft - leadingWidth) / each) - SPARE_SAMPLES),
    );
    const trailing = Array.from({ length: count }, (_, at) => column(VCF_COLUMNS.length + first + at));
    const cellsWith = (tag: 'th' | 'td', cell: (own: Column) => TemplateResult): TemplateResult =>
      html`${leading.map(cell)}${spacer(first * each, tag)}${trailing.map(cell)}${spacer((samples - first - count) * each, tag)}`;

    const row = (line: string, index: number): TemplateResult => {
      const cells = line.split('\t', VCF_COLUMNS.length + first + count);
      const cell = ({ at, key }: Column): TemplateResult => {
        const text = cellText(cells, at, view).slice(0, MOST_LETTERS);
        return html`<td class=${CLASSES[key] ?? nothing} title=${text}>${text}</td>`;
      };
      return html`<tr aria-selected=${index === this.selected} @click=${() => this.#actions.select(index)}>
        ${cellsWith('td', cell)}
      </tr>`;
    };
    const scroll = ({ currentTarget }: Event): void => {
      const { scrollLeft } = currentTarget as HTMLElement;
      if (Math.abs(scrollLeft - this.#scrollLeft) < each) return;
      this.#scrollLeft = scrollLeft;
      this.#host.requestUpdate();
    };
    return html`<div
      class="grid"
      part="table"
      tabindex="0"
      role="region"
      aria-label="Records"
      @scroll=${scroll}
    >
      <table .style=${`width:${leadingWidth + samples * each}px`}>
        <thead>
          <tr>
            ${cellsWith('th', (own) => this.#heading(own, own.key === 'samples' ? own.at - VCF_COLUMNS.length + 1 : 1))}
          </tr>
        </thead>
        <tbody>
          ${data.lines.map(row)}
        </tbody>
      </table>
      ${data.lines.length === 0 ? html`<p class="muted">There are no records here.</p>` : nothing}
    </div>`;
  }

  /** `moving` is how many columns up to this one grow together, so that the grip stays under the pointer. */
  #heading({ title, key, width }: Column, moving: number): TemplateResult {
    const resize = (to: number): void =>
      this.#actions.resize(key, Math.round(Math.max(NARROWEST, Math.min(WIDEST, to))));
    const drag = (down: PointerEvent): void => {
      const grip = down.currentTarget as HTMLElement;
      const together = Math.max(
        1,
        Math.min(moving, Math.round((down.clientX - this.#host.getBoundingClientRect().left) / width)),
      );
      down.preventDefault();
      grip.setPointerCapture(down.pointerId);
      grip.onpointermove = ({ clientX }) => resize(width + (clientX - down.clientX) / together);
      grip.onlostpointercapture = () => (grip.onpointermove = null);
    };
    const press = (event: KeyboardEvent): void => {
      const step = { ArrowLeft: -KEY_STEP, ArrowRight: KEY_STEP }[event.key];
      if (!step) return;
      event.preventDefault();
      resize(width + step);
    };
    return html`<th class=${CLASSES[key] ?? nothing} scope="col" title=${title} .style=${`width:${width}px`}>
      ${title}<span
        class="grip"
        role="separator"
        tabindex=${moving === 1 ? 0 : -1}
        aria-orientation="vertical"
        aria-label=${`Width of ${key}`}
        aria-valuenow=${width}
        @pointerdown=${drag}
        @keydown=${press}
      ></span>
    </th>`;
  }
}
