import { css, html, nothing } from 'lit';
import type { CSSResult } from 'lit';
import type { Content } from './data-element.ts';
import { askToOpen } from './events.ts';
import type { OpenRequest } from './events.ts';
import type { Host } from './job.ts';
import { button } from '../ui/controls.ts';
import { ICONS } from '../ui/icons.ts';

const OWN_EVENTS = ['egps-load', 'egps-error', 'egps-busy', 'egps-progress', 'egps-select', 'egps-change'];

export const onwardStyles: CSSResult = css`
  :host {
    position: relative;
  }
  .frame:has(+ .onward) {
    visibility: hidden;
  }
  .onward {
    position: absolute;
    inset: 0;
    display: flex;
    flex-direction: column;
    background: var(--background);
  }
  .onward > :last-child {
    flex: 1;
    height: auto;
    min-height: 0;
  }
`;

/** The next step's element, shown over its host until the user goes back. */
export class Onward {
  readonly #host: Host;
  #element: HTMLElement | undefined;

  constructor(host: Host) {
    this.#host = host;
  }

  open(tag: keyof HTMLElementTagNameMap, properties: object): void {
    const element = Object.assign(document.createElement(tag), { controls: true, ...properties });
    // The page listens to the host, and would take these for the host's own.
    for (const type of OWN_EVENTS) element.addEventListener(type, (event) => event.stopPropagation());
    this.#show(element);
  }

  /** As `open`, unless the page takes the `egps-open` event. `load` registers the element. */
  async offer(
    request: OpenRequest & Required<Pick<OpenRequest, 'element'>>,
    load?: () => Promise<unknown>,
  ): Promise<void> {
    if (askToOpen(this.#host, request)) return;
    await load?.();
    const { theme } = this.#host as { theme?: string };
    this.open(request.element.tag as keyof HTMLElementTagNameMap, { theme, ...request.element.properties });
  }

  close(): void {
    this.#show(undefined);
  }

  render(back: string): Content {
    if (!this.#element) return nothing;
    return html`<div class="onward">
      <div class="toolbar">${button({ label: back, icon: ICONS.previous }, () => this.close())}</div>
      ${this.#element}
    </div>`;
  }

  #show(element: HTMLElement | undefined): void {
    this.#element = element;
    this.#host.requestUpdate();
  }
}
