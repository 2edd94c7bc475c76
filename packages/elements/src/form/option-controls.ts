import type { ByteSource } from '@egps/formats';
import type { OptionDescription } from '@egps/runtime';
import { formatOption } from '@egps/runtime/internal';
import type { OptionValue } from '@egps/runtime/internal';
import { html } from 'lit';
import type { TemplateResult } from 'lit';
import { pickSources } from '../core/files.ts';
import { baseName } from '../core/sources.ts';
import { button, choice, tick, valueOf } from '../ui/controls.ts';
import { ICONS } from '../ui/icons.ts';
import { itemsOf } from './list-items.ts';

type Setter = (value: OptionValue | undefined) => void;

function choiceControl(
  option: OptionDescription & { type: 'choice' },
  given: string | undefined,
  set: Setter,
): TemplateResult {
  const chosen = given ?? option.default ?? '';
  const choices = [...option.choices];
  if (option.default === undefined)
    choices.unshift({ value: '', label: option.whenAbsent ? 'Default' : 'Not chosen' });
  if (!choices.some(({ value }) => value === chosen)) choices.push({ value: chosen, label: chosen });
  return choice(option.label, choices, chosen, (value) => set(value || undefined));
}

function choicesControl(
  option: OptionDescription & { type: 'choices' },
  given: OptionValue | undefined,
  set: Setter,
): TemplateResult {
  const chosen = itemsOf(given ?? option.default) ?? [];
  const toggle = (toggled: string, on: boolean): void =>
    set(
      option.choices
        .map(({ value }) => value)
        .filter((value) => (value === toggled ? on : chosen.includes(value))),
    );
  return html`<div>
    ${option.choices.map(({ value, label }) => tick(label, chosen.includes(value), (on) => toggle(value, on)))}
  </div>`;
}

/** An empty box means the default, which it shows greyed. */
export function optionControl(
  option: OptionDescription,
  given: OptionValue | undefined,
  isWrong: boolean,
  set: Setter,
): TemplateResult {
  if (option.type === 'switch') return tick(option.label, given === true, (on) => set(on || undefined));
  if (option.type === 'choice') return choiceControl(option, given as string | undefined, set);
  if (option.type === 'choices') return choicesControl(option, given, set);
  const fallback =
    option.default === undefined ? (option.whenAbsent ?? '') : formatOption(option, option.default);
  return html`<input
    aria-label=${option.label}
    aria-invalid=${isWrong}
    spellcheck="false"
    placeholder=${fallback}
    .value=${given === undefined ? '' : formatOption(option, given)}
    @change=${(event: Event) => set(valueOf(event).trim() || undefined)}
  />`;
}

export function chosenFile(source: ByteSource, remove: () => void): TemplateResult {
  return html`<div class="row">
    <span class="grow clipped" title=${source.name}>${baseName(source)}</span>
    ${button({ label: `Remove ${baseName(source)}`, icon: ICONS.close, bare: true }, remove)}
  </div>`;
}

export function fileControl(
  label: string,
  source: ByteSource | undefined,
  set: (source: ByteSource | undefined) => void,
): TemplateResult {
  if (source) return chosenFile(source, () => set(undefined));
  const choose = async (): Promise<void> => {
    const [chosen] = await pickSources();
    if (chosen) set(chosen);
  };
  return button({ label: 'Choose a file…', icon: ICONS.open, help: label }, () => void choose());
}
