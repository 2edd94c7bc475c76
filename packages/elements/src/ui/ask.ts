import { messageOf } from '@egps/runtime/internal';
import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { Host } from '../core/job.ts';
import { button, labelled } from './controls.ts';

export type Field = { label: string; value: string } & (
  | { type: 'text' | 'lines' | 'color' }
  | { type: 'number'; min?: number; max?: number; optional?: boolean }
  | { type: 'choice'; choices: readonly string[] }
);

interface Question {
  title: string;
  fields: Record<string, Field>;
  answer: (values: Record<string, string>) => void;
}

function control(name: string, field: Field): TemplateResult {
  if (field.type === 'lines')
    return html`<textarea name=${name} rows="5" required .value=${field.value}></textarea>`;
  if (field.type === 'choice')
    return html`<select name=${name}>
      ${field.choices.map((each) => html`<option ?selected=${each === field.value}>${each}</option>`)}
    </select>`;
  if (field.type !== 'number')
    return html`<input name=${name} type=${field.type} .value=${field.value} autocomplete="off" />`;
  return html`<input
    name=${name}
    type="number"
    step="any"
    min=${field.min ?? nothing}
    max=${field.max ?? nothing}
    ?required=${!field.optional}
    .value=${field.value}
  />`;
}

/** A dialog that asks for a few values. If the answer fails, it stays open and says why. */
export class Ask {
  readonly #host: Host;
  #question: Question | undefined;
  #fault = '';

  constructor(host: Host) {
    this.#host = host;
  }

  open<Name extends string>(
    title: string,
    fields: Record<Name, Field>,
    answer: (values: Record<Name, string>) => void,
  ): void {
    this.#show({ title, fields, answer });
    void this.#host.updateComplete.then(() => {
      this.#dialog.showModal();
      this.#dialog.querySelector<HTMLInputElement>('input:focus')?.select();
    });
  }

  render(): unknown {
    const question = this.#question;
    if (!question) return nothing;
    const submit = (event: SubmitEvent): void => {
      try {
        question.answer(
          Object.fromEntries(new FormData(event.target as HTMLFormElement)) as Record<string, string>,
        );
      } catch (error) {
        event.preventDefault();
        this.#show(question, messageOf(error));
      }
    };
    const closed = (): void => {
      if (this.#question === question) this.#show(undefined);
    };
    return keyed(
      question,
      html`<dialog class="ask" aria-label=${question.title} @close=${closed}>
        <form method="dialog" @submit=${submit}>
          <h2>${question.title}</h2>
          ${Object.entries(question.fields).map(([name, field]) => labelled(field.label, control(name, field)))}
          ${this.#fault ? html`<p class="fault" role="alert">${this.#fault}</p>` : nothing}
          <div class="row end">
            ${button({ label: 'Cancel' }, () => this.#dialog.close())}<button class="primary">OK</button>
          </div>
        </form>
      </dialog>`,
    );
  }

  get #dialog(): HTMLDialogElement {
    return this.#host.shadowRoot!.querySelector('dialog.ask')!;
  }

  #show(question: Question | undefined, fault: string = ''): void {
    [this.#question, this.#fault] = [question, fault];
    this.#host.requestUpdate();
  }
}
