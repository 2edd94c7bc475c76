import { counted, grouped } from '@egps/runtime/internal';
import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import type { Host } from '../core/job.ts';
import { button, tick, valueOf } from '../ui/controls.ts';

const MOST_SHOWN = 300;

/** A list of samples to tick, with a search box. Its buttons act on the samples that the search finds. */
export class SamplePicker {
  readonly #host: Host;
  #search = '';

  constructor(host: Host) {
    this.#host = host;
  }

  render(
    samples: readonly string[],
    ticked: ReadonlySet<string>,
    set: (ticked: Set<string>) => void,
    [one, many]: readonly [string, string] = ['sample', 'samples'],
  ): TemplateResult {
    const found = samples.filter((sample) => sample.toLowerCase().includes(this.#search.toLowerCase()));
    const change = (changed: readonly string[], isOn: (sample: string) => boolean): void => {
      const these = new Set(changed);
      set(new Set(samples.filter((sample) => (these.has(sample) ? isOn(sample) : ticked.has(sample)))));
    };
    const search = (event: Event): void => {
      this.#search = valueOf(event);
      this.#host.requestUpdate();
    };
    const row = (sample: string): TemplateResult =>
      tick(html`<span class="clipped">${sample}</span>`, ticked.has(sample), (on) =>
        change([sample], () => on),
      );
    return html`<div class="field">
      <input
        type="search"
        aria-label=${`Find ${many}`}
        placeholder=${`Find ${many}`}
        .value=${this.#search}
        @input=${search}
        @keydown=${(event: KeyboardEvent) => event.key === 'Enter' && event.preventDefault()}
      />
      <div class="row">
        ${button({ label: 'All' }, () => change(found, () => true))}
        ${button({ label: 'None' }, () => change(found, () => false))}
        ${button({ label: 'Invert' }, () => change(found, (sample) => !ticked.has(sample)))}
      </div>
      <div class="ticks">
        ${found.slice(0, MOST_SHOWN).map(row)}
        ${found.length > MOST_SHOWN ? html`<p class="muted">Search to see the other ${grouped(found.length - MOST_SHOWN)}.</p>` : nothing}
      </div>
      <p class="muted">${grouped(ticked.size)} of ${counted(samples.length, one, many)} ticked</p>
    </div>`;
  }
}
