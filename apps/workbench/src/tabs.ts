import { button, ICONS } from '@egps/elements/internal';
import { html } from 'lit';
import type { ReactiveControllerHost, TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';

interface Tab {
  title: string;
  element: HTMLElement;
}

/** The open results. One that is not in front stays on the page, so that its work goes on. */
export class Tabs {
  readonly #host: ReactiveControllerHost;
  #tabs: Tab[] = [];
  /** Undefined is the start page. */
  #front: Tab | undefined;

  constructor(host: ReactiveControllerHost) {
    this.#host = host;
  }

  open(title: string, element: HTMLElement): void {
    this.#tabs = [...this.#tabs, { title, element }];
    this.#show(this.#tabs.at(-1));
  }

  render(start: TemplateResult): TemplateResult {
    const label = (title: string, tab: Tab | undefined): TemplateResult =>
      html`<button aria-current=${tab === this.#front} title=${title} @click=${() => this.#show(tab)}>
        <span class="clipped">${title}</span>
      </button>`;
    const closable = (tab: Tab): TemplateResult =>
      html`<div>
        ${label(tab.title, tab)}${button({ label: `Close ${tab.title}`, icon: ICONS.close, bare: true }, () => this.#close(tab))}
      </div>`;
    const page = (tab: Tab): TemplateResult =>
      html`<div class="page" ?hidden=${tab !== this.#front}>${tab.element}</div>`;
    return html`<main>
      <nav aria-label="Results">
        <div>${label('Start', undefined)}</div>
        ${repeat(this.#tabs, (tab) => tab, closable)}
      </nav>
      <div class="page" ?hidden=${this.#front !== undefined}>${start}</div>
      ${repeat(this.#tabs, (tab) => tab, page)}
    </main>`;
  }

  #show(tab: Tab | undefined): void {
    this.#front = tab;
    this.#host.requestUpdate();
  }

  #close(closed: Tab): void {
    this.#tabs = this.#tabs.filter((tab) => tab !== closed);
    this.#show(closed === this.#front ? this.#tabs.at(-1) : this.#front);
  }
}
