import { css, html, nothing } from 'lit';
import type { CSSResult, TemplateResult } from 'lit';
import type { Host } from '../core/job.ts';
import { icon, ICONS } from './icons.ts';

export type PopupItem = { label: string } & (
  | { press: () => void; keys?: string | undefined; disabled?: boolean }
  | { items: readonly PopupItem[] }
);

export const popupStyles: CSSResult = css`
  .popup {
    position: fixed;
    inset: auto;
    display: grid;
    min-width: 190px;
    max-height: 96vh;
    margin: 0;
    padding: 4px;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--background);
    color: inherit;
    box-shadow: var(--shadow);
    outline: none;
  }
  .popup button {
    justify-content: start;
    border-color: transparent;
    white-space: nowrap;
  }
  .popup .end {
    display: flex;
    padding-left: 16px;
  }
`;

/** A menu at a point of the window. A submenu takes its place, with a way back. */
export class PopupMenu {
  readonly #host: Host;
  #trail: (readonly PopupItem[])[] = [];
  #at = { x: 0, y: 0 };
  #returnTo: HTMLElement | undefined;

  constructor(host: Host) {
    this.#host = host;
  }

  /** `returnTo` gets the focus back. */
  open(items: readonly PopupItem[], at: { x: number; y: number }, returnTo: HTMLElement): void {
    [this.#at, this.#returnTo] = [at, returnTo];
    this.#show([items]);
  }

  render(): TemplateResult | typeof nothing {
    const items = this.#trail.at(-1);
    if (!items) return nothing;
    const entry = (
      content: unknown,
      label: string,
      press: () => void,
      opens: boolean = false,
      disabled: boolean = false,
    ): TemplateResult =>
      html`<button
        type="button"
        role="menuitem"
        aria-label=${label}
        aria-haspopup=${opens ? 'menu' : nothing}
        ?disabled=${disabled}
        @click=${press}
      >
        ${content}
      </button>`;
    const leave = ({ relatedTarget, currentTarget }: FocusEvent): void => {
      if (!(currentTarget as Node).contains(relatedTarget as Node | null)) this.#show([]);
    };
    return html`<div
      class="popup"
      role="menu"
      popover="manual"
      tabindex="-1"
      @focusout=${leave}
      @keydown=${this.#key}
      @mousedown=${(event: Event) => event.preventDefault()}
      @contextmenu=${(event: Event) => event.preventDefault()}
    >
      ${this.#trail.length > 1 ? entry(html`${icon(ICONS.previous)}<span class="muted">Back</span>`, 'Back', () => this.#show(this.#trail.slice(0, -1))) : nothing}
      ${items.map((item) =>
        'items' in item
          ? entry(
              html`${item.label}<span class="end">${icon(ICONS.next)}</span>`,
              item.label,
              () => this.#show([...this.#trail, item.items]),
              true,
            )
          : entry(
              html`${item.label}<span class="end muted">${item.keys}</span>`,
              item.label,
              () => {
                this.#close();
                item.press();
              },
              false,
              item.disabled,
            ),
      )}
    </div>`;
  }

  get #menu(): HTMLElement | null {
    return this.#host.shadowRoot!.querySelector('.popup');
  }

  readonly #key = (event: KeyboardEvent): void => {
    const buttons = [...this.#menu!.querySelectorAll<HTMLButtonElement>('button:enabled')];
    const at = buttons.indexOf(event.target as HTMLButtonElement);
    const target = { ArrowDown: at + 1, ArrowUp: Math.max(0, at) - 1, Home: 0, End: -1 }[event.key];
    if (target !== undefined) buttons.at(target % buttons.length)!.focus();
    else if (event.key === 'ArrowRight' && buttons[at]?.ariaHasPopup) buttons[at].click();
    else if (event.key === 'ArrowLeft' && this.#trail.length > 1) buttons[0]!.click();
    else if (event.key === 'Escape' || event.key === 'Tab') this.#close();
    else return;
    event.preventDefault();
  };

  #close(): void {
    this.#returnTo?.focus({ preventScroll: true });
    this.#show([]);
  }

  #show(trail: (readonly PopupItem[])[]): void {
    // The button that has the focus may be about to go, which would close the menu.
    if (trail.length > 0) this.#menu?.focus();
    this.#trail = trail;
    this.#host.requestUpdate();
    void this.#host.updateComplete.then(() => {
      const menu = this.#menu;
      if (!menu) return;
      menu.togglePopover(true);
      const { clientWidth } = document.documentElement;
      menu.style.left = `${Math.max(0, Math.min(this.#at.x, clientWidth - menu.offsetWidth - 4))}px`;
      menu.style.top = `${Math.max(0, Math.min(this.#at.y, innerHeight - menu.offsetHeight - 4))}px`;
      (menu.querySelectorAll<HTMLElement>('button:enabled')[this.#trail.length > 1 ? 1 : 0] ?? menu).focus({
        preventScroll: true,
      });
    });
  }
}
