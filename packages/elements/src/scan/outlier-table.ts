import type { ScanView } from '@egps/figures';
import { shortNumber } from '@egps/figures/internal';
import type { ScanLayout } from '@egps/figures/internal';
import { windowsAsBed } from '@egps/popgen';
import type { ScanTable, Series } from '@egps/popgen';
import { tailOf } from '@egps/popgen/internal';
import { counted, grouped } from '@egps/runtime/internal';
import { css, html, nothing } from 'lit';
import type { CSSResult, TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { download, textBlob } from '../core/files.ts';
import type { Host } from '../core/job.ts';
import { button, choice, valueOf } from '../ui/controls.ts';
import { ICONS } from '../ui/icons.ts';
import { menuButton } from '../ui/menu-button.ts';
import type { OpenMenu } from '../ui/menu-button.ts';
import { pager, sortingHeading } from '../ui/table.ts';
import { windowRegion } from './window-details.ts';

type Rule = NonNullable<ScanView['outliers']>;

interface Actions {
  setRule(rule: Rule | null): void;
  reveal(row: number): void;
  menuOf(row: number): OpenMenu;
  stem(): string;
}

const PAGE_ROWS = 100;
const MOST_COLUMNS = 24;
const POSITION = '';
const TAILS = [
  { value: 'top', label: 'Top' },
  { value: 'bottom', label: 'Bottom' },
];

export const outlierStyles: CSSResult = css`
  .outliers {
    display: flex;
    flex-direction: column;
    max-height: 36%;
    border-top: 1px solid var(--border);
  }
  .outliers > .row {
    padding: 6px 8px;
  }
  .outliers input {
    width: 60px;
  }
  .outliers select {
    max-width: 180px;
  }
  .outliers > .rows {
    overflow: auto;
  }
  .outliers table {
    width: 100%;
  }
  .outliers :is(th, td):not(:first-child) {
    text-align: right;
  }
  .outliers table button {
    min-height: 0;
    padding: 0;
    border: 0;
    background: none;
  }
  .outliers td button {
    vertical-align: middle;
    color: var(--accent);
  }
`;

/** The one percent at the end of a series where selection would show. */
export function defaultRule({ name, statistic }: Series): Rule {
  return { series: name, tail: tailOf(statistic), percent: 1 };
}

/** The windows beyond a percentile, as a table that sorts. */
export class OutlierTable {
  readonly #host: Host;
  readonly #actions: Actions;
  /** By default the most extreme window comes first. */
  #order: { column: string; rising: boolean } | undefined;
  #page = 0;
  #sorted: { windows: number[]; key: string; rows: number[] } | undefined;

  constructor(host: Host, actions: Actions) {
    [this.#host, this.#actions] = [host, actions];
  }

  render(layout: ScanLayout, rule: Rule | null): TemplateResult | typeof nothing {
    const { table } = layout;
    const found = layout.outliers(rule);
    if (!rule || !found) return nothing;
    const series = table.series.find(({ name }) => name === rule.series)!;
    const order = this.#order ?? { column: series.name, rising: rule.tail === 'bottom' };
    const columns = [
      series,
      { name: 'variants', values: table.variants },
      ...table.series.filter((other) => other !== series),
    ].slice(0, MOST_COLUMNS);
    const rows = this.#sort(found.windows, columns.find(({ name }) => name === order.column)?.values, order);
    const header = (column: string, label: string): TemplateResult => {
      const rising = column === order.column ? order.rising : undefined;
      return sortingHeading(label, rising, () =>
        this.#orderBy({ column, rising: rising === undefined ? column === POSITION : !rising }),
      );
    };
    const openMenu = (row: number, event: MouseEvent): void => {
      event.preventDefault();
      this.#actions.menuOf(row)(
        { x: event.clientX, y: event.clientY },
        (event.currentTarget as HTMLElement).querySelector('button')!,
      );
    };
    const line = (row: number): TemplateResult =>
      html`<tr @contextmenu=${(event: MouseEvent) => openMenu(row, event)}>
        <td>
          ${button({ label: windowRegion(table, row) }, () => this.#actions.reveal(row))}
          ${menuButton({ label: 'Trees, records and links', bare: true }, this.#actions.menuOf(row))}
        </td>
        ${columns.map(({ values }) => html`<td>${values === table.variants ? grouped(values[row]!) : shortNumber(values[row]!)}</td>`)}
      </tr>`;
    const save = (): void =>
      download(textBlob(windowsAsBed(table, series, found.windows)), `${this.#actions.stem()}.outliers.bed`);
    return html`<div class="outliers" part="outliers">
      <div class="row wrap">
        ${this.#ruleControls(table, rule)}<span class="muted end">${counted(rows.length, 'window')}</span>
        ${this.#pager(rows.length)}
        ${button({ label: 'BED', icon: ICONS.save, help: 'Save these windows as BED' }, save)}
        ${button({ label: 'Close the outliers', icon: ICONS.close, bare: true }, () => this.#actions.setRule(null))}
      </div>
      <div class="rows">
        <table aria-label="Outlying windows">
          <thead>
            <tr>
              ${header(POSITION, 'window')}${columns.map(({ name }) => header(name, name))}
            </tr>
          </thead>
          <tbody>
            ${rows.slice(this.#page * PAGE_ROWS, (this.#page + 1) * PAGE_ROWS).map(line)}
          </tbody>
        </table>
      </div>
    </div>`;
  }

  #ruleControls({ series }: ScanTable, rule: Rule): TemplateResult {
    const set = (next: Rule): void => {
      this.#orderBy(undefined);
      this.#actions.setRule(next);
    };
    const setPercent = (event: Event): void => {
      const percent = Number(valueOf(event));
      if ((event.target as HTMLInputElement).reportValidity()) set({ ...rule, percent });
    };
    const setSeries = (name: string): void =>
      set({ ...defaultRule(series.find((each) => each.name === name)!), percent: rule.percent });
    return html`${choice('Tail', TAILS, rule.tail, (tail) => set({ ...rule, tail: tail as Rule['tail'] }))}
      <input
        type="number"
        aria-label="Percent of windows"
        required
        min="0.0001"
        max="100"
        step="any"
        .value=${live(String(rule.percent))}
        @change=${setPercent}
      />
      % of
      ${choice(
        'Series',
        series.map(({ name }) => ({ value: name, label: name })),
        rule.series,
        setSeries,
      )}`;
  }

  #pager(rows: number): TemplateResult | typeof nothing {
    const pages = Math.ceil(rows / PAGE_ROWS);
    if (pages <= 1) return nothing;
    return pager(this.#page, pages, (page) => {
      this.#page = page;
      this.#host.requestUpdate();
    });
  }

  #orderBy(order: { column: string; rising: boolean } | undefined): void {
    this.#order = order;
    this.#host.requestUpdate();
  }

  /** With no values, by position. Undefined values come last either way. */
  #sort(windows: number[], values: Float64Array | undefined, order: { rising: boolean }): number[] {
    const key = JSON.stringify(order);
    if (this.#sorted?.windows === windows && this.#sorted.key === key) return this.#sorted.rows;
    const signed = (row: number): number => (order.rising ? 1 : -1) * (values?.[row] ?? row);
    const weight = (row: number): number => (Number.isNaN(signed(row)) ? Number.MAX_VALUE : signed(row));
    this.#sorted = { windows, key, rows: windows.toSorted((a, b) => weight(a) - weight(b)) };
    this.#page = 0;
    return this.#sorted.rows;
  }
}
