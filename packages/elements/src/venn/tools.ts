import { itemKey } from '@egps/figures/internal';
import type { Member } from '@egps/formats';
import { memberText } from '@egps/formats/internal';
import { grouped } from '@egps/runtime/internal';
import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import { List, Star } from 'lucide';
import type { Host } from '../core/job.ts';
import type { Query } from '../core/query.ts';
import { button, colorBox } from '../ui/controls.ts';
import { ICONS } from '../ui/icons.ts';
import { SearchBox } from '../ui/search-box.ts';
import { undoButtons } from '../ui/undo-buttons.ts';
import type { VennEditor } from './editor.ts';
import { reveal } from './interaction.ts';
import type { Workspace } from './interaction.ts';
import { findMembers } from './search.ts';
import { diagramChoice } from './settings.ts';

const MOST_ANSWERS = 4;

/** The toolbar, and the answer to a search. */
export class VennTools {
  readonly #host: Host;
  readonly #search: SearchBox;
  /** It stands for as long as what it selected stays selected. */
  #answer: { found: { member: Member; sets: number[] }[]; scope: object; selected: string } | undefined;

  constructor(host: Host) {
    [this.#host, this.#search] = [host, new SearchBox(host)];
  }

  render(workspace: Workspace, listMembers: () => void): TemplateResult {
    const { editor } = workspace;
    const { history, selection, isStarred, comparison } = editor;
    const last = selection.at(-1);
    const star = {
      label: 'Star',
      icon: Star,
      bare: true,
      disabled: isStarred === undefined,
      pressed: isStarred ?? false,
      help: 'Star the selected intersections (S)',
    };
    const members = {
      label: 'Members',
      icon: List,
      disabled: !last,
      help: 'List and save the members of what is selected, as a double click does',
    };
    return html`${diagramChoice(editor)}${this.#pager(workspace)}
      <span class="tools"> ${undoButtons(history, editor)} </span>
      <fieldset class="row" ?disabled=${!last}>
        ${colorBox('Colour of the selection', last ? editor.colorOf(last) : '#888888', (color) => editor.recolor(selection, color))}
        ${comparison.diagram === 'upset' ? button(star, () => editor.star()) : nothing}${button(members, listMembers)}
      </fieldset>
      ${this.#search.render([comparison.overlaps], (query) => this.#find(workspace, query))}`;
  }

  answer(editor: VennEditor): TemplateResult | typeof nothing {
    const [answer, { names, overlaps }] = [this.#answer, editor.comparison];
    if (
      answer?.scope !== overlaps ||
      answer.found.length === 0 ||
      answer.selected !== editor.selection.map(itemKey).join(';')
    )
      return nothing;
    const more = answer.found.length - MOST_ANSWERS;
    return html`<div class="found" role="status">
      ${answer.found.slice(0, MOST_ANSWERS).map(({ member, sets }) => html`<p><strong>${memberText(member)}</strong> is in ${sets.map((set) => names[set]).join(', ')}</p>`)}
      ${more > 0 ? html`<p class="muted">and ${grouped(more)} more</p>` : nothing}
    </div>`;
  }

  #find(workspace: Workspace, query: Query): { matches: number[]; reveal(some: readonly number[]): void } {
    const { editor } = workspace;
    const all = findMembers(editor.comparison, query);
    const show = (some: readonly number[]): void => {
      const found = some.map((at) => all[at]!);
      const items = [...new Set(found.map(({ sets }) => sets))].map((sets) => ({ sets }));
      editor.select(items);
      if (items[0]) reveal(workspace, items[0]);
      this.#answer = { found, scope: editor.comparison.overlaps, selected: items.map(itemKey).join(';') };
      this.#host.requestUpdate();
    };
    return { matches: [...all.keys()], reveal: show };
  }

  #pager(workspace: Workspace): TemplateResult | typeof nothing {
    const { order = [], inView = 0 } = workspace.drawing() ?? {};
    if (inView >= order.length) return nothing;
    const left = Math.min(workspace.editor.view.left, order.length - inView);
    return html`${button({ label: 'Earlier bars', icon: ICONS.previous, bare: true, disabled: left === 0 }, () => workspace.scroll(left - inView))}
    ${button({ label: 'Later bars', icon: ICONS.next, bare: true, disabled: left + inView >= order.length }, () => workspace.scroll(left + inView))}`;
  }
}
