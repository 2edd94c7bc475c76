import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { IconNode } from 'lucide';
import { icon, ICONS } from './icons.ts';

interface ButtonLook {
  label: string;
  icon?: IconNode;
  /** The icon alone, with the label as its tooltip. */
  bare?: boolean;
  primary?: boolean;
  disabled?: boolean;
  /** For a button that stays down. */
  pressed?: boolean;
  help?: string;
}

export function button(look: ButtonLook, press: () => void): TemplateResult {
  const { label, bare, primary, disabled = false, help } = look;
  return html`<button
    type="button"
    class=${bare ? 'bare' : primary ? 'primary' : nothing}
    title=${help ?? (bare ? label : nothing)}
    aria-label=${bare ? label : nothing}
    aria-pressed=${look.pressed ?? nothing}
    ?disabled=${disabled}
    @click=${press}
  >
    ${look.icon ? icon(look.icon) : nothing}${bare ? nothing : label}
  </button>`;
}

export type MenuItem = [label: string, press: () => void];

function closeMenu(event: Event): void {
  const menu = event.currentTarget as HTMLDetailsElement;
  const staysInside = event instanceof FocusEvent && menu.contains(event.relatedTarget as Node | null);
  const isOtherKey = event instanceof KeyboardEvent && event.key !== 'Escape';
  const isOnSetting = event.type === 'click' && (event.target as Element).closest('summary, label');
  if (staysInside || isOtherKey || isOnSetting || !menu.open) return;
  if (!(event instanceof FocusEvent)) menu.querySelector('summary')!.focus();
  menu.open = false;
}

/** Safari gives a pressed button no focus, so the menu would close before the click. */
function keepFocus(event: Event): void {
  if (!(event.target as Element).closest('label')) event.preventDefault();
}

export function saveMenu(items: readonly MenuItem[], settings?: TemplateResult): TemplateResult {
  return html`<details class="menu" @click=${closeMenu} @focusout=${closeMenu} @keydown=${closeMenu}>
    <summary>${icon(ICONS.save)} Save</summary>
    <div @mousedown=${keepFocus}>${items.map(([label, press]) => button({ label }, press))}${settings}</div>
  </details>`;
}

export function tick(
  label: unknown,
  checked: boolean,
  set: (checked: boolean) => void,
  help?: string,
): TemplateResult {
  const change = (event: Event): void => set((event.target as HTMLInputElement).checked);
  return html`<label class="tick" title=${help ?? nothing}>
    <input type="checkbox" .checked=${live(checked)} @change=${change} />${label}
  </label>`;
}

export function choice(
  label: string,
  choices: readonly { value: string; label: string }[],
  chosen: string,
  set: (value: string) => void,
): TemplateResult {
  return html`<select aria-label=${label} @change=${(event: Event) => set(valueOf(event))}>
    ${choices.map((each) => html`<option value=${each.value} .selected=${live(each.value === chosen)}>${each.label}</option>`)}
  </select>`;
}

export function valueOf(event: Event): string {
  return (event.target as HTMLInputElement).value;
}

interface NumberLook {
  label: string;
  min: number;
  max: number;
  /** Default: true. */
  whole?: boolean;
  placeholder?: string;
  disabled?: boolean;
}

/** A number out of range is brought into it, and what is no number is put back as it was. */
export function numberBox(
  { label, min, max, whole = true, placeholder, disabled = false }: NumberLook,
  value: number | undefined,
  set: (value: number) => void,
): TemplateResult {
  const change = ({ target }: Event): void => {
    const box = target as HTMLInputElement;
    const typed = Math.max(min, Math.min(max, whole ? Math.round(box.valueAsNumber) : box.valueAsNumber));
    box.value = String((Number.isNaN(typed) ? value : typed) ?? '');
    if (!Number.isNaN(typed)) set(typed);
  };
  return html`<input
    type="number"
    aria-label=${label}
    placeholder=${placeholder ?? nothing}
    min=${min}
    max=${max}
    step=${whole ? 1 : 'any'}
    ?disabled=${disabled}
    .value=${String(value ?? '')}
    @change=${change}
  />`;
}

export function labelled(title: string, control: TemplateResult): TemplateResult {
  return html`<label class="field"><span class="title">${title}</span>${control}</label>`;
}

export function colorBox(label: string, color: string, set: (color: string) => void): TemplateResult {
  return html`<input
    type="color"
    aria-label=${label}
    title=${label}
    .value=${live(color)}
    @change=${(event: Event) => set(valueOf(event))}
  />`;
}

/** A choice among the keys of `labels`. */
export function choiceOf<Value extends string>(
  label: string,
  labels: Record<Value, string>,
  chosen: Value,
  set: (value: Value) => void,
): TemplateResult {
  const choices = Object.entries<string>(labels).map(([value, text]) => ({ value, label: text }));
  return choice(label, choices, chosen, (value) => set(value as Value));
}

/** Settings under a heading that folds them away. */
export function group(title: string, content: unknown, isOpen: boolean = false): TemplateResult {
  return html`<details class="group" ?open=${isOpen}>
    <summary>${title}</summary>
    <section>${content}</section>
  </details>`;
}
