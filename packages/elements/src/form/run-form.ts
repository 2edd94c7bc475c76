import { html } from 'lit';
import type { TemplateResult } from 'lit';

/** A form that runs by its button, or by Enter in any box. */
export function runForm(label: string, fields: unknown, run: () => void): TemplateResult {
  const submit = (event: Event): void => {
    event.preventDefault();
    run();
  };
  return html`<form @submit=${submit}>
    ${fields}
    <section class="run"><button class="primary">${label}</button></section>
  </form>`;
}
