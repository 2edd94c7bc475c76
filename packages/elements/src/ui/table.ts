// The controls of a table that sorts and has pages.
import { grouped } from '@egps/runtime/internal';
import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import { button } from './controls.ts';
import { icon, ICONS } from './icons.ts';

/** `rising` is undefined unless the rows are in the order of this column. */
export function sortingHeading(title: string, rising: boolean | undefined, sort: () => void): TemplateResult {
  return html`<th aria-sort=${rising === undefined ? nothing : rising ? 'ascending' : 'descending'}>
    <button @click=${sort}>
      ${title}${rising === undefined ? nothing : icon(rising ? ICONS.up : ICONS.down)}
    </button>
  </th>`;
}

/** Pages are counted from 0. */
export function pager(page: number, pages: number, turnTo: (page: number) => void): TemplateResult {
  return html`${button({ label: 'Previous page', icon: ICONS.previous, bare: true, disabled: page === 0 }, () => turnTo(page - 1))}
  ${grouped(page + 1)} / ${grouped(pages)}
  ${button({ label: 'Next page', icon: ICONS.next, bare: true, disabled: page === pages - 1 }, () => turnTo(page + 1))}`;
}
