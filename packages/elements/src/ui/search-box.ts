import { counted, grouped } from '@egps/runtime/internal';
import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import { Regex } from 'lucide';
import type { Host } from '../core/job.ts';
import { button, valueOf } from './controls.ts';
import { ICONS } from './icons.ts';

interface Matches {
  matches: number[];
  reveal(some: readonly number[]): void;
}

/** It selects what it finds. */
type Find = (query: string | RegExp) => Matches;

/** Enter selects and shows all the matches; then each Enter goes to the next. */
export class SearchBox {
  readonly #host: Host;
  #text = '';
  #isPattern = false;
  #found: (Matches & { scope: readonly unknown[]; at: number }) | 'invalid' | undefined;

  constructor(host: Host) {
    this.#host = host;
  }

  /** The matches hold for as long as all of `scope` stays the same. */
  render(scope: readonly unknown[], find: Find): TemplateResult {
    const found =
      typeof this.#found === 'object' && this.#found.scope.some((each, at) => each !== scope[at])
        ? undefined
        : this.#found;
    const step = (by: number) => (): void => {
      if (typeof found !== 'object') return this.#search(scope, find);
      if (found.matches.length === 0) return;
      found.at = (Math.max(found.at, by < 0 ? 0 : -1) + by + found.matches.length) % found.matches.length;
      found.reveal([found.matches[found.at]!]);
      this.#host.requestUpdate();
    };
    const typed = (event: Event): void => {
      [this.#text, this.#found] = [valueOf(event), undefined];
      this.#host.requestUpdate();
    };
    const toggle = (): void => {
      this.#isPattern = !this.#isPattern;
      this.#search(scope, find);
    };
    const count = typeof found === 'object' ? found.matches.length : 0;
    const result =
      found === 'invalid'
        ? 'Not a valid pattern'
        : found &&
          (found.at < 0
            ? counted(count, 'match', 'matches')
            : `${grouped(found.at + 1)} of ${grouped(count)}`);
    return html`<span class="row search">
      <input
        type="search"
        aria-label="Find"
        placeholder="Find a name"
        aria-invalid=${found === 'invalid'}
        .value=${this.#text}
        @input=${typed}
        @keydown=${({ key, shiftKey }: KeyboardEvent) => key === 'Enter' && step(shiftKey ? -1 : 1)()}
      />
      ${button({ label: 'Regular expression', icon: Regex, bare: true, pressed: this.#isPattern }, toggle)}
      <span class=${found === 'invalid' ? 'fault' : 'muted'} role="status">${result}</span>
      ${count > 1 ? [button({ label: 'Previous match', icon: ICONS.up, bare: true }, step(-1)), button({ label: 'Next match', icon: ICONS.down, bare: true }, step(1))] : nothing}
    </span>`;
  }

  #search(scope: readonly unknown[], find: Find): void {
    this.#host.requestUpdate();
    this.#found = undefined;
    if (this.#text.trim() === '') return;
    let query: string | RegExp = this.#text;
    try {
      if (this.#isPattern) query = new RegExp(query, 'i');
    } catch {
      this.#found = 'invalid';
      return;
    }
    this.#found = { ...find(query), scope, at: -1 };
    this.#found.reveal(this.#found.matches);
  }
}
