import { MOST_PANELS } from '@egps/figures/internal';
import { counted, grouped } from '@egps/runtime/internal';
import { html } from 'lit';
import type { TemplateResult } from 'lit';
import { button, choice } from '../ui/controls.ts';
import { ICONS } from '../ui/icons.ts';
import type { SearchBox } from '../ui/search-box.ts';
import { turn } from './interaction.ts';
import type { Viewer } from './interaction.ts';

const PANEL_COUNTS = Array.from({ length: MOST_PANELS }, (_, at) => ({
  value: String(at + 1),
  label: counted(at + 1, 'panel'),
}));

export function pagingTools(viewer: Viewer, search: SearchBox): TemplateResult {
  const { pages, view } = viewer;
  const [kept, { places, previous, next }] = [pages.kept(view), pages.page(view)];
  const range = [...new Set([places[0], places.at(-1)])].map((place) => grouped((place ?? -1) + 1)).join('–');
  const find = (query: string | RegExp): { matches: number[]; reveal(some: readonly number[]): void } => {
    const has = (text: string): boolean =>
      typeof query === 'string' ? text.toLowerCase().includes(query.trim().toLowerCase()) : query.test(text);
    return {
      matches: [...kept.keys()].filter((at) => has(kept[at]!.id) || has(kept[at]!.gene ?? '')),
      reveal: ([first]) => first !== undefined && viewer.change({ first }),
    };
  };
  return html`${button({ label: 'Previous page', icon: ICONS.previous, bare: true, disabled: previous === undefined }, () => turn(viewer, 'previous'))}
    <span class="place" role="status"
      >${places.length > 0 ? `${range} of ${grouped(kept.length)}` : `${grouped(kept.length)} kept`}</span
    >
    ${button({ label: 'Next page', icon: ICONS.next, bare: true, disabled: next === undefined }, () => turn(viewer, 'next'))}
    <span class="row">
      ${choice('Panels', PANEL_COUNTS, String(view.panels), (panels) =>
        viewer.change({ panels: Number(panels), locked: view.locked.slice(0, Number(panels)) }),
      )}
    </span>
    ${search.render([kept], find)}`;
}
