import { memberText, writeMembers } from '@egps/formats/internal';
import type { Overlaps } from '@egps/omics';
import { countedIn } from '@egps/omics/internal';
import { grouped } from '@egps/runtime/internal';
import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import { download, textBlob } from '../core/files.ts';
import type { Host } from '../core/job.ts';
import { button } from '../ui/controls.ts';
import { ICONS } from '../ui/icons.ts';
import type { SetsSelection } from './selection.ts';

const MOST_LISTED = 5000;

/** Lists the members of what is selected, to copy or to save. */
export class MembersDialog {
  readonly #host: Host;
  #shown: (SetsSelection & Pick<Overlaps, 'unit'>) | undefined;
  #outcome = '';

  constructor(host: Host) {
    this.#host = host;
  }

  open(selection: SetsSelection, { unit }: Overlaps): void {
    this.#shown = { ...selection, unit };
    this.#tell('');
    void this.#host.updateComplete.then(() => this.#dialog.showModal());
  }

  render(): TemplateResult | typeof nothing {
    const shown = this.#shown;
    if (!shown) return nothing;
    const { labels, count, members, unit } = shown;
    const [title, disabled] = [labels.join('; '), members.length === 0];
    const name = `${title.replace(/[^\p{L}\p{N}-]+/gu, '_').slice(0, 80)}.${unit === 'members' ? 'txt' : 'bed'}`;
    const copy = async (): Promise<void> => navigator.clipboard.writeText(writeMembers(members));
    const copied = (): void =>
      void copy().then(
        () => this.#tell('Copied.'),
        () => this.#tell('Select the text to copy it.'),
      );
    return html`<dialog class="members" aria-label="Members">
      <form method="dialog">
        <h2>${title}</h2>
        <p class="muted">
          ${countedIn(shown, count)}.${members.length > MOST_LISTED ? ` The first ${grouped(MOST_LISTED)} lines are listed; all are copied or saved.` : ''}
        </p>
        <textarea
          readonly
          rows="12"
          aria-label="Members"
          .value=${members.slice(0, MOST_LISTED).map(memberText).join('\n')}
        ></textarea>
        <div class="row wrap">
          ${button({ label: unit === 'members' ? 'Save as text' : 'Save as BED', icon: ICONS.save, disabled }, () => download(textBlob([writeMembers(members)]), name))}
          ${button({ label: 'Copy', disabled }, copied)}<span class="muted" role="status"
            >${this.#outcome}</span
          >
          <button class="primary end" autofocus>Close</button>
        </div>
      </form>
    </dialog>`;
  }

  get #dialog(): HTMLDialogElement {
    return this.#host.shadowRoot!.querySelector('dialog.members')!;
  }

  #tell(outcome: string): void {
    this.#outcome = outcome;
    this.#host.requestUpdate();
  }
}
