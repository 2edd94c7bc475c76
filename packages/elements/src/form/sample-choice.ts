import type { Analysis } from '@egps/runtime';
import { html } from 'lit';
import type { TemplateResult } from 'lit';
import type { Host } from '../core/job.ts';
import { itemsOf } from './list-items.ts';
import type { OptionForm } from './option-form.ts';
import { SamplePicker } from './sample-picker.ts';

const ABOUT = {
  label: 'Ticked samples',
  help: 'Only the ticked samples are kept. The files below narrow them further.',
};

/** Sets a filter's `indv` and `removeIndv` by ticking. */
export class SampleChoice {
  all: readonly string[] = [];
  readonly #form: OptionForm;
  readonly #picker: SamplePicker;

  constructor(host: Host, form: OptionForm) {
    this.#form = form;
    this.#picker = new SamplePicker(host);
  }

  /** `others` are the keys of the fields that follow. */
  render(analysis: Analysis, others: readonly string[]): TemplateResult {
    const named = (key: string): Set<string> | undefined => {
      const items = itemsOf(this.#form.values[key]);
      return items && new Set(items);
    };
    const [kept, removed] = [named('indv'), named('removeIndv')];
    const ticked = new Set(this.all.filter((sample) => (kept?.has(sample) ?? true) && !removed?.has(sample)));
    return html`${this.#form.field(
      undefined,
      ABOUT,
      this.#picker.render(this.all, ticked, (next) => this.#set(next)),
    )}${this.#form.fields(analysis, others)}`;
  }

  /** The shorter list makes the shorter command, but beside a file `indv` would add to it. */
  #set(ticked: ReadonlySet<string>): void {
    const unticked = this.all.filter((sample) => !ticked.has(sample));
    const isListed = ticked.size > 0 && ticked.size < unticked.length && !this.#form.files['keep'];
    this.#form.set('indv', isListed ? [...ticked] : undefined);
    this.#form.set('removeIndv', isListed || unticked.length === 0 ? undefined : unticked);
  }
}
