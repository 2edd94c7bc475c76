import { queryOverlaps } from '@egps/omics';
import { countedIn, totalCount } from '@egps/omics/internal';
import { html } from 'lit';
import type { TemplateResult } from 'lit';
import type { Host } from '../core/job.ts';
import { button, choiceOf, group } from '../ui/controls.ts';
import { ICONS } from '../ui/icons.ts';
import type { VennEditor } from './editor.ts';
import { queryName } from './selection.ts';

const MARKS = { ignored: 'Ignored', in: 'In', out: 'Out' };

/** Marks each set as in, out or ignored, and adds what is left as a bar. */
export class Explorer {
  readonly #host: Host;
  readonly #marks = new WeakMap<object, keyof typeof MARKS>();

  constructor(host: Host) {
    this.#host = host;
  }

  render(editor: VennEditor): TemplateResult {
    const { comparison, data, view } = editor;
    const { shown, names, overlaps } = comparison;
    const markOf = (set: number): keyof typeof MARKS => this.#marks.get(data.sets[set]!) ?? 'ignored';
    const query = {
      in: shown.filter((set) => markOf(set) === 'in'),
      out: shown.filter((set) => markOf(set) === 'out'),
    };
    const row = (set: number): TemplateResult =>
      html`<div class="row">
        <span class="grow clipped" title=${names[set]!}>${names[set]}</span>
        ${choiceOf(`Mark of ${names[set]}`, MARKS, markOf(set), (mark) => {
          this.#marks.set(data.sets[set]!, mark);
          this.#host.requestUpdate();
        })}
      </div>`;
    const added = view.queries.map((own, at) => {
      const name = queryName(comparison, own);
      return html`<div class="row">
        <span class="grow clipped" title=${name}>${name}</span>
        ${button({ label: `Remove the bar ${name}`, icon: ICONS.close, bare: true }, () => editor.removeBars([{ query: at }]))}
      </div>`;
    });
    return group(
      'Explore',
      html`<div class="rows">${shown.map(row)}</div>
        <p class="explored" role="status">
          ${queryName(comparison, query)}:
          <strong>${countedIn(overlaps, totalCount(queryOverlaps(overlaps, query)))}</strong>
        </p>
        ${button({ label: 'Add as a bar', icon: ICONS.add, help: 'Adds it to the UpSet plot' }, () => editor.addBar(query))}
        ${added}`,
    );
  }
}
