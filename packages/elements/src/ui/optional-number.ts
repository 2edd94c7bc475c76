import { html } from 'lit';
import type { TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { live } from 'lit/directives/live.js';

/** Emptied, it gives null. */
export function optionalNumber(
  label: string,
  placeholder: string,
  value: number | null,
  set: (value: number | null) => void,
  { min = -Infinity, max = Infinity, whole = false } = {},
): TemplateResult {
  const change = ({ target }: Event): void => {
    const typed = (target as HTMLInputElement).valueAsNumber;
    set(Number.isFinite(typed) ? Math.max(min, Math.min(max, whole ? Math.round(typed) : typed)) : null);
  };
  return html`<input
    type="number"
    step=${whole ? 1 : 'any'}
    aria-label=${label}
    placeholder=${placeholder}
    .value=${guard([value], () => live(String(value ?? '')))}
    @change=${change}
  />`;
}
