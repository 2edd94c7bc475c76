import type { VennData } from '@egps/figures';
import { readSets } from '@egps/formats';
import type { NamedSet } from '@egps/formats';
import { parseSet, writeMembers } from '@egps/formats/internal';
import { exampleSets, holdRegions } from '@egps/omics/internal';
import { UsageError } from '@egps/runtime';
import { messageOf, quoted } from '@egps/runtime/internal';
import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { pickSources } from '../core/files.ts';
import type { Host } from '../core/job.ts';
import { button, valueOf } from '../ui/controls.ts';
import { ICONS } from '../ui/icons.ts';

interface Draft {
  name: string;
  text: string;
  /** Its members, until the text is changed. */
  members?: NamedSet['members'] | undefined;
  /** Its place among the sets that are being edited. */
  origin?: number | undefined;
}

export interface Lists {
  data: VennData;
  origins: (number | undefined)[];
  warnings: string[];
}

const FIRST_BOXES = 3;

function draftOf({ name, members }: NamedSet, origin?: number): Draft {
  return { name, members, text: writeMembers(members), origin };
}

/** A box for each set, to paste or to change its members. */
export class ListsForm {
  /** Whether it was asked for over a figure. */
  isEditing = false;
  readonly #host: Host;
  readonly #submit: (lists: Lists) => void;
  #drafts: Draft[] = [];
  #warnings: string[] = [];
  #fault = '';

  constructor(host: Host, submit: (lists: Lists) => void) {
    [this.#host, this.#submit] = [host, submit];
    this.reset();
  }

  reset(): void {
    [this.isEditing, this.#warnings] = [false, []];
    this.#set(Array.from({ length: FIRST_BOXES }, () => ({ name: '', text: '' })));
  }

  edit(sets: readonly NamedSet[]): void {
    this.isEditing = true;
    this.#set(sets.map((set, at) => draftOf(set, at)));
  }

  render(): TemplateResult {
    const drafts = this.#drafts;
    const example = (): void =>
      this.#add(exampleSets().map((set) => ({ ...set, name: `${set.name} (simulated)` })));
    return html`<div class="lists" role="form" aria-label="Lists">
      <p class="muted">
        Paste a list into each box: a name on each line, or a region as in BED (chr1 100 200) or as
        chr1:101-200.
      </p>
      <div class="boxes">
        ${repeat(
          drafts,
          (draft) => draft,
          (draft, at) => this.#box(draft, at),
        )}
      </div>
      ${this.#warnings.map((warning) => html`<p class="warning">Warning: ${warning}</p>`)}
      ${this.#fault ? html`<p class="fault" role="alert">${this.#fault}</p>` : nothing}
      <div class="row wrap">
        ${button({ label: 'Compare', primary: true }, () => void this.#attempt(() => this.#compare()))}
        ${button({ label: 'Add a list', icon: ICONS.add }, () => this.#set([...drafts, { name: '', text: '' }]))}
        ${button({ label: 'Add files', icon: ICONS.open, help: 'A file a set, or one file with several sets' }, () => void this.#attempt(() => this.#addFiles()))}
        ${this.isEditing ? button({ label: 'Cancel' }, () => this.reset()) : button({ label: 'Example', help: 'Four simulated lists of genes' }, example)}
      </div>
    </div>`;
  }

  #box(draft: Draft, at: number): TemplateResult {
    const typed = (event: Event): void =>
      void Object.assign(draft, { text: valueOf(event), members: undefined });
    return html`<div class="list">
      <div class="row">
        <input
          class="grow"
          aria-label="Name of list ${at + 1}"
          placeholder="Set ${at + 1}"
          .value=${draft.name}
          @input=${(event: Event) => (draft.name = valueOf(event))}
        />
        ${button({ label: `Remove list ${at + 1}`, icon: ICONS.close, bare: true }, () => this.#set(this.#drafts.toSpliced(at, 1)))}
      </div>
      <textarea
        aria-label="Members of list ${at + 1}"
        spellcheck="false"
        wrap="off"
        .value=${draft.text}
        @input=${typed}
      ></textarea>
    </div>`;
  }

  #set(drafts: Draft[], fault: string = ''): void {
    [this.#drafts, this.#fault] = [drafts, fault];
    this.#host.requestUpdate();
  }

  /** Boxes that are blank make way. */
  #add(sets: readonly NamedSet[]): void {
    this.#set([...this.#drafts.filter(({ name, text }) => name || text), ...sets.map((set) => draftOf(set))]);
  }

  async #addFiles(): Promise<void> {
    const sources = await pickSources({ multiple: true });
    if (sources.length > 0)
      this.#add(await readSets(sources, {}, { onWarning: (warning) => this.#warnings.push(warning) }));
  }

  async #attempt(action: () => Promise<void> | void): Promise<void> {
    try {
      await action();
    } catch (error) {
      this.#set(this.#drafts, messageOf(error));
    }
  }

  #compare(): void {
    const warnings = [...this.#warnings];
    const drafts = this.#drafts.flatMap((draft, at) =>
      draft.name.trim() || draft.text.trim() ? { ...draft, name: draft.name.trim() || `Set ${at + 1}` } : [],
    );
    const sets = drafts.map(({ name, text, members }) =>
      members ? { name, members } : parseSet(name, text, { onWarning: (warning) => warnings.push(warning) }),
    );
    if (sets.every(({ members }) => members.length === 0)) throw new UsageError('Paste some members first.');
    const twin = sets.find(({ name }, at) => sets.findIndex((other) => other.name === name) < at);
    if (twin) throw new UsageError(`Two lists are called ${quoted(twin.name)}. Rename one.`);
    holdRegions(sets);
    this.#submit({ data: { sets }, origins: drafts.map(({ origin }) => origin), warnings });
    this.reset();
  }
}
