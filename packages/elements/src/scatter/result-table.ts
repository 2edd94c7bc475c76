import { ranking } from '@egps/figures/internal';
import type { Findings } from '@egps/figures/internal';
import { grouped } from '@egps/runtime/internal';
import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import type { Host } from '../core/job.ts';
import { choiceOf } from '../ui/controls.ts';
import { pager, sortingHeading } from '../ui/table.ts';
import { numberColumns } from './details.ts';
import { afterClick } from './workspace.ts';
import type { Workspace } from './workspace.ts';

type Scope = 'hits' | 'all' | 'selected';

interface Order {
  title: string;
  rising: boolean;
}

const PAGE_ROWS = 50;
const NAME = 'Name';
const BY_P: Order = { title: 'Adj. P', rising: true };

function sortedRows(workspace: Workspace, { title, rising }: Order): number[] {
  const [{ names }, sign] = [workspace.findings, rising ? 1 : -1];
  const values = numberColumns(workspace).find((column) => column.title === title)?.values;
  const rows = ranking(workspace.findings);
  if (title === NAME) {
    const collator = new Intl.Collator('en', { numeric: true });
    return rows.toSorted((a, b) => sign * collator.compare(names[a]!, names[b]!));
  }
  if (!values) return rows;
  const isLast = (row: number): number => Number(Number.isNaN(values[row]));
  return rows.toSorted((a, b) => isLast(a) - isLast(b) || sign * (values[a]! - values[b]!) || 0);
}

/** The hits, or all the rows, as a table that sorts and that shares the figure's selection. */
export class ResultTable {
  readonly #host: Host;
  #scope: Scope = 'hits';
  #order = BY_P;
  #page = 0;
  #sorted: { findings: Findings; order: Order; rows: number[] } | undefined;
  #listed: { from: number[]; only: readonly number[] | undefined; rows: number[] } | undefined;

  constructor(host: Host) {
    this.#host = host;
  }

  /** Turns to a row, and scrolls it into view. */
  show(workspace: Workspace, row: number): void {
    if (this.#scope === 'selected' && workspace.view.selected.length === 1) this.#scope = 'hits';
    if (!this.#rows(workspace).includes(row)) this.#scope = 'all';
    this.#turnTo(Math.floor(this.#rows(workspace).indexOf(row) / PAGE_ROWS), row);
  }

  listSelected(): void {
    this.#scope = 'selected';
    this.#turnTo(0);
  }

  /** All that its rendering depends on, which panning leaves alone. */
  keys({ findings, hits, view }: Workspace): unknown[] {
    return [findings, hits, view.selected, this.#scope, this.#order, this.#page];
  }

  render(workspace: Workspace, openMenu: (event: MouseEvent, row: number) => void): TemplateResult {
    const { findings, hits, view } = workspace;
    const [rows, columns, selected] = [
      this.#rows(workspace),
      numberColumns(workspace),
      new Set(view.selected),
    ];
    const pages = Math.max(1, Math.ceil(rows.length / PAGE_ROWS));
    const page = Math.min(this.#page, pages - 1);
    const scopes = {
      hits: `Hits (${grouped(hits.length)})`,
      all: `All (${grouped(findings.names.length)})`,
      selected: `Selected (${grouped(selected.size)})`,
    };
    const setScope = (scope: Scope): void => {
      this.#scope = scope;
      this.#turnTo(0);
    };
    const line = (row: number): TemplateResult => {
      const click = (event: MouseEvent): void => {
        workspace.select(afterClick(view.selected, row, event));
        workspace.reveal([row]);
      };
      return html`<tr
        data-row=${row}
        @click=${click}
        @contextmenu=${(event: MouseEvent) => openMenu(event, row)}
      >
        <td>
          <button class="clipped" aria-pressed=${selected.has(row)}>
            ${findings.names[row] || `Row ${row + 1}`}
          </button>
        </td>
        ${columns.map(({ values, format }) => html`<td>${format(values[row]!)}</td>`)}
      </tr>`;
    };
    return html`<div class="results" part="table">
      <div class="row">
        ${choiceOf('Rows', scopes, this.#scope, setScope)}
        <span class="row end"> ${pager(page, pages, (to) => this.#turnTo(to))} </span>
      </div>
      <div class="rows">
        <table aria-label="Results">
          <thead>
            <tr>
              ${[NAME, ...columns.map(({ title }) => title)].map((title) => this.#header(title))}
            </tr>
          </thead>
          <tbody>
            ${rows.slice(page * PAGE_ROWS, (page + 1) * PAGE_ROWS).map(line)}
          </tbody>
        </table>
        ${rows.length === 0 ? html`<p class="muted">${this.#scope === 'hits' ? 'No row passes the thresholds.' : 'No rows.'}</p>` : nothing}
      </div>
    </div>`;
  }

  #header(title: string): TemplateResult {
    const rising = title === this.#order.title ? this.#order.rising : undefined;
    const sort = (): void => {
      this.#order = { title, rising: rising === undefined ? title === NAME || title.endsWith('P') : !rising };
      this.#turnTo(0);
    };
    return sortingHeading(title, rising, sort);
  }

  #turnTo(page: number, row?: number): void {
    this.#page = page;
    this.#host.requestUpdate();
    void this.#host.updateComplete.then(() => {
      // Not scrollIntoView, which would scroll the page too.
      const box = this.#host.shadowRoot!.querySelector('.results > .rows');
      const line = box?.querySelector<HTMLElement>(`[data-row="${row}"]`);
      if (box) box.scrollTop = line ? line.offsetTop - box.clientHeight / 2 : 0;
    });
  }

  #rows(workspace: Workspace): number[] {
    const [{ findings, hits, view }, order] = [workspace, this.#order];
    if (this.#sorted?.findings !== findings) this.#page = 0;
    if (this.#sorted?.findings !== findings || this.#sorted.order !== order)
      this.#sorted = { findings, order, rows: sortedRows(workspace, order) };
    const [from, only] = [this.#sorted.rows, { hits, all: undefined, selected: view.selected }[this.#scope]];
    if (this.#listed?.from !== from || this.#listed.only !== only) {
      const kept = new Set(only);
      this.#listed = { from, only, rows: only ? from.filter((row) => kept.has(row)) : from };
    }
    return this.#listed.rows;
  }
}
