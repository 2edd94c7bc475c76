import { OptionForm } from '@egps/elements/internal';
import { formatOption, readOption } from '@egps/runtime/internal';
import type { OptionValue } from '@egps/runtime/internal';
import { html } from 'lit';
import type { Shell } from '../shell.ts';
import { SECTIONS } from './sections.ts';
import type { Section } from './sections.ts';

/** It stores each value that is right as it is set. A wrong one stays in its box, with its fault. */
class SectionForm extends OptionForm {
  readonly section: Section;
  readonly #shell: Shell;

  constructor(shell: Shell, section: Section) {
    super(shell.host);
    [this.#shell, this.section, this.values] = [shell, section, shell.preferences.of(section.id)];
  }

  override set(key: string, value: OptionValue | undefined): void {
    super.set(key, value);
    const option = this.section.options[key]!;
    try {
      const text =
        value === undefined ? value : formatOption(option, readOption(option.label, option, value));
      this.#shell.prefer(this.section.id, key, text);
    } catch {
      // The field shows it.
    }
  }
}

export function showPreferences(shell: Shell): void {
  const forms = SECTIONS.map((section) => new SectionForm(shell, section));
  shell.dialogs.show(
    'Preferences',
    () =>
      html`<p class="muted">They are kept in this browser, and apply to what you open next.</p>
        ${forms.map(
          (form) =>
            html`<h3>${form.section.title}</h3>
              <div class="fields">
                ${form.fields({ inputs: {}, options: form.section.options }, Object.keys(form.section.options))}
              </div>`,
        )}`,
  );
}
