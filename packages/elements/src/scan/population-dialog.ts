import type { Population } from '@egps/popgen';
import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import { createRef, ref } from 'lit/directives/ref.js';
import type { Host } from '../core/job.ts';
import { SamplePicker } from '../form/sample-picker.ts';
import { button, valueOf } from '../ui/controls.ts';

/** Makes a population from a name and ticked samples. */
export class PopulationDialog {
  readonly #host: Host;
  readonly #add: (population: Population) => void;
  readonly #picker: SamplePicker;
  readonly #dialog = createRef<HTMLDialogElement>();
  #draft: { name: string; ticked: Set<string> } | undefined;

  constructor(host: Host, add: (population: Population) => void) {
    [this.#host, this.#add] = [host, add];
    this.#picker = new SamplePicker(host);
  }

  open(): void {
    this.#edit({ name: '', ticked: new Set() });
    void this.#host.updateComplete.then(() => this.#dialog.value?.showModal());
  }

  render(samples: readonly string[], taken: readonly string[]): TemplateResult {
    return html`<dialog
      ${ref(this.#dialog)}
      aria-label="New population"
      @close=${() => this.#edit(undefined)}
    >
      ${this.#draft ? this.#form(this.#draft.name, this.#draft.ticked, samples, taken) : nothing}
    </dialog>`;
  }

  #form(
    typed: string,
    ticked: Set<string>,
    samples: readonly string[],
    taken: readonly string[],
  ): TemplateResult {
    const name = typed.trim();
    const fault = taken.includes(name)
      ? 'Another population has this name.'
      : name.includes('=')
        ? 'A name cannot have = in it.'
        : '';
    return html`<form method="dialog" @submit=${() => this.#add({ name, samples: [...ticked] })}>
      <h2>New population</h2>
      <label class="field">
        Name
        <input .value=${typed} @input=${(event: Event) => this.#edit({ name: valueOf(event), ticked })} />
      </label>
      ${fault ? html`<p class="fault">${fault}</p>` : nothing}
      ${this.#picker.render(samples, ticked, (next) => this.#edit({ name: typed, ticked: next }))}
      <div class="row end">
        ${button({ label: 'Cancel' }, () => this.#dialog.value?.close())}
        <button class="primary" ?disabled=${name === '' || fault !== '' || ticked.size === 0}>Add</button>
      </div>
    </form>`;
  }

  #edit(draft: { name: string; ticked: Set<string> } | undefined): void {
    this.#draft = draft;
    this.#host.requestUpdate();
  }
}
