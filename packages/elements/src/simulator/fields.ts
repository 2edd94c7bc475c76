import type { TemplateResult } from 'lit';
import type { OptionForm } from '../form/option-form.ts';
import { numberBox } from '../ui/controls.ts';

export interface About {
  label: string;
  help: string;
}

/** Labelled controls, each with its help. */
export class Fields {
  readonly #form: OptionForm;

  constructor(form: OptionForm) {
    this.#form = form;
  }

  any(about: About, control: unknown): TemplateResult {
    return this.#form.field(undefined, about, control);
  }

  /** Infinity is an empty box. */
  number(
    about: About,
    value: number,
    set: (value: number) => void,
    { min = 0, max = 1e15, whole = false, disabled = false } = {},
  ): TemplateResult {
    const look = {
      label: about.label,
      min,
      max,
      whole,
      disabled,
      placeholder: value === Infinity ? 'For ever' : '',
    };
    return this.any(about, numberBox(look, value === Infinity ? undefined : value, set));
  }
}
