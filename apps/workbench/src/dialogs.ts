import { button } from '@egps/elements/internal';
import { html, nothing } from 'lit';
import type { LitElement } from 'lit';
import { keyed } from 'lit/directives/keyed.js';

interface Shown {
  title: string;
  content: () => unknown;
  /** The label of a button that agrees. Without one, the dialog only closes. */
  action?: string;
  answer?: (agreed: boolean) => void;
}

/** One dialog at a time, over the page. */
export class Dialogs {
  readonly #host: LitElement;
  #shown: Shown | undefined;

  constructor(host: LitElement) {
    this.#host = host;
  }

  show(title: string, content: () => unknown): void {
    this.#open({ title, content });
  }

  confirm(title: string, text: string, action: string): Promise<boolean> {
    return new Promise((answer) =>
      this.#open({ title, content: () => html`<p>${text}</p>`, action, answer }),
    );
  }

  render(): unknown {
    const shown = this.#shown;
    if (!shown) return nothing;
    const end = (agreed: boolean): void => {
      this.#dialog?.close();
      shown.answer?.(agreed);
      if (this.#shown === shown) this.#shown = undefined;
      this.#host.requestUpdate();
    };
    return keyed(
      shown,
      html`<dialog
        class="sheet ${shown.action ? '' : 'wide'}"
        aria-label=${shown.title}
        @cancel=${() => end(false)}
      >
        <h2>${shown.title}</h2>
        <div class="content" tabindex="0">${shown.content()}</div>
        <div class="row end">
          ${button({ label: shown.action ? 'Cancel' : 'Close' }, () => end(false))}
          ${shown.action ? button({ label: shown.action, primary: true }, () => end(true)) : nothing}
        </div>
      </dialog>`,
    );
  }

  get #dialog(): HTMLDialogElement | null {
    return this.#host.renderRoot.querySelector('dialog.sheet');
  }

  #open(shown: Shown): void {
    this.#shown?.answer?.(false);
    this.#shown = shown;
    this.#host.requestUpdate();
    void this.#host.updateComplete.then(() => this.#dialog?.open === false && this.#dialog.showModal());
  }
}
