import { patternOf } from '@egps/formats/internal';
import type { TextQuery } from '@egps/formats/internal';
import { counted, messageOf } from '@egps/runtime/internal';
import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { CaseSensitive, Regex, WholeWord } from 'lucide';
import type { IconNode } from 'lucide';
import type { Content } from '../core/data-element.ts';
import type { Host, JobTask } from '../core/job.ts';
import { button, valueOf } from '../ui/controls.ts';
import { ICONS } from '../ui/icons.ts';
import { findNext, replaceEvery, replaceSelected } from './search.ts';
import type { TextSearch } from './search.ts';
import type { Session } from './session.ts';

const PATTERN_HELP = String.raw`With a regular expression, $1 is its first group, $& the match, \t a tab and \n a new line`;

/** The bar to find and replace. */
export class Finder {
  isOpen = false;
  readonly #host: Host;
  #search: TextSearch = { query: { text: '' }, replacement: '' };
  #outcome = '';

  constructor(host: Host) {
    this.#host = host;
  }

  /** What to mark on the page. A user's pattern could take for ever, and so runs only in a worker. */
  get marks(): RegExp | undefined {
    const { query } = this.#search;
    return this.isOpen && query.text && !query.isPattern ? patternOf(query) : undefined;
  }

  open(selected: string = ''): void {
    this.isOpen = true;
    if (/^.{1,200}$/.test(selected) && !this.#search.query.isPattern) this.#ask({ text: selected });
    this.#host.requestUpdate();
    void this.#host.updateComplete.then(() => {
      const box = this.#host.shadowRoot!.querySelector<HTMLInputElement>('.finder input');
      box?.focus();
      box?.select();
    });
  }

  close(): void {
    this.isOpen = false;
    this.#host.requestUpdate();
    this.#host.focus();
  }

  next(session: Session, last: boolean = false, replaces: boolean = false): void {
    this.#run(session, async (search, task) => {
      if (replaces) await replaceSelected(session, search, task);
      const outcome = await findNext(session, search, last, task);
      return {
        found: '',
        wrapped: `Went on from the ${last ? 'end' : 'start'}`,
        none: replaces ? 'No more matches' : 'No match',
      }[outcome];
    });
  }

  render(session: Session): Content {
    if (!this.isOpen) return nothing;
    const [{ query, replacement }, fault] = [this.#search, this.#fault];
    const disabled = query.text === '' || fault !== undefined;
    const toggle = (label: string, icon: IconNode, key: 'isPattern' | 'matchCase' | 'wholeWord'): Content =>
      button({ label, icon, bare: true, pressed: query[key] ?? false }, () =>
        this.#ask({ [key]: !query[key] }),
      );
    const box = (label: string, value: string, set: (text: string) => void, replaces: boolean): Content =>
      html`<input
        aria-label=${label}
        placeholder=${label}
        title=${replaces ? PATTERN_HELP : nothing}
        spellcheck="false"
        aria-invalid=${!replaces && fault !== undefined}
        .value=${live(value)}
        @input=${(event: Event) => set(valueOf(event))}
        @keydown=${({ key, shiftKey, isComposing }: KeyboardEvent) => key === 'Enter' && !isComposing && this.next(session, shiftKey, replaces)}
      />`;
    const all = (): void =>
      this.#run(
        session,
        async (search, task) =>
          `${counted(await replaceEvery(session, search, task), 'match', 'matches')} replaced`,
      );
    return html`<div class="finder row wrap" part="search" role="search" aria-label="Find and replace">
      <span class="row">
        ${box('Find', query.text, (text) => this.#ask({ text }), false)}
        ${toggle('Match case', CaseSensitive, 'matchCase')} ${toggle('Whole words', WholeWord, 'wholeWord')}
        ${toggle('Regular expression', Regex, 'isPattern')}
        ${button({ label: 'Previous match', icon: ICONS.up, bare: true, disabled }, () => this.next(session, true))}
        ${button({ label: 'Next match', icon: ICONS.down, bare: true, disabled }, () => this.next(session))}
      </span>
      <span class="row" ?hidden=${session.lock !== undefined && session.file.isWhole}>
        ${box('Replace with', replacement, (text) => (this.#search = { ...this.#search, replacement: text }), true)}
        ${button({ label: 'Replace', disabled }, () => this.next(session, false, true))}
        ${button({ label: 'Replace all', disabled }, all)}
      </span>
      <span class=${fault ? 'fault' : 'muted'} role="status">${fault ?? this.#outcome}</span>
      <span class="end"
        >${button({ label: 'Close the search', icon: ICONS.close, bare: true }, () => this.close())}</span
      >
    </div>`;
  }

  get #fault(): string | undefined {
    try {
      patternOf(this.#search.query);
      return undefined;
    } catch (error) {
      return messageOf(error);
    }
  }

  #ask(change: Partial<TextQuery>): void {
    this.#search = { ...this.#search, query: { ...this.#search.query, ...change } };
    this.#outcome = '';
    this.#host.requestUpdate();
  }

  #run(session: Session, action: (search: TextSearch, task: JobTask) => Promise<string>): void {
    const search = this.#search;
    if (search.query.text === '' || this.#fault) return this.open();
    session.attempt(async (task) => {
      this.#outcome = '';
      this.#outcome = await action(search, task);
    });
  }
}
