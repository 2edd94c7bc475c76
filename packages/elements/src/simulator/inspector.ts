// The settings of what is selected in the model.
import type { Deme, Demography } from '@egps/formats';
import { startOfEpoch } from '@egps/formats/internal';
import type { ModelPart } from '@egps/formats/internal';
import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { button, choice, choiceOf } from '../ui/controls.ts';
import { edited, withValue } from './editing.ts';
import type { Field } from './editing.ts';
import type { ModelEditor } from './editor.ts';
import type { About, Fields } from './fields.ts';
import { EPOCH_SHAPES, kindOf } from './shapes.ts';
import type { EpochKind } from './shapes.ts';

const ABOUT: Record<Field, About> = {
  size: { label: 'Size', help: 'Diploid individuals.' },
  startSize: { label: 'Size at the start', help: 'Diploid individuals, at the older end.' },
  endSize: { label: 'Size at the end', help: 'Diploid individuals, at the younger end.' },
  capacity: {
    label: 'Carrying capacity',
    help: 'The size that growth would level off at. It must be above both sizes.',
  },
  startTime: { label: 'Start', help: 'The older end, in generations ago.' },
  endTime: {
    label: 'End',
    help: 'The younger end, in generations ago. A population that ends before 0 gives ancient samples.',
  },
  time: { label: 'Time', help: 'Generations ago.' },
};

const KINDS = Object.fromEntries(
  Object.entries(EPOCH_SHAPES).map(([kind, { label }]) => [kind, label]),
) as Record<EpochKind, string>;

class Inspector {
  readonly #editor: ModelEditor;
  readonly #fields: Fields;
  readonly #part: ModelPart;

  constructor(editor: ModelEditor, fields: Fields, part: ModelPart) {
    [this.#editor, this.#fields, this.#part] = [editor, fields, part];
  }

  epoch(at: number, epoch: number): TemplateResult {
    const [editor, deme] = [this.#editor, this.#editor.model.demes[at]!];
    const [{ shape, startSize, endSize, endTime, capacity = 0 }, start] = [
      deme.epochs[epoch]!,
      startOfEpoch(deme, epoch),
    ];
    const shapes = choiceOf('Shape', KINDS, kindOf(deme, epoch), (kind) =>
      editor.place(kind, { action: 'replace', deme: at, epoch }),
    );
    const sizes =
      shape === 'constant'
        ? this.#value('size', endSize)
        : html`<div class="pair">
            ${this.#value('startSize', startSize)}${this.#value('endSize', endSize)}
          </div>`;
    return html`${this.#name(deme, at)}
      ${this.#fields.any({ label: 'Shape', help: 'How the size changes in this epoch, from the past to the present.' }, shapes)}
      ${sizes} ${shape === 'logistic' ? this.#value('capacity', capacity) : nothing}
      <div class="pair">
        ${this.#value('startTime', start, start === Infinity)}${this.#value('endTime', endTime)}
      </div>
      ${epoch === 0 ? this.#ancestors(deme, at) : nothing}
      <div class="row wrap">
        ${deme.epochs.length > 1 ? this.#delete('Delete epoch', this.#part) : nothing}
        ${this.#delete('Delete population', { type: 'deme', deme: at })}
      </div>`;
  }

  migration(at: number): TemplateResult {
    const { migrations } = this.#editor.model;
    const own = migrations[at]!;
    const set = (change: object): void => this.#edit((model) => Object.assign(model.migrations[at]!, change));
    const hasReverse = migrations.some(({ source, dest }) => source === own.dest && dest === own.source);
    const reverse = (): void =>
      this.#edit((model) => model.migrations.push({ ...own, source: own.dest, dest: own.source }));
    return html`<div class="pair">
        ${this.#population('From', own.source, (source) => set({ source }))}${this.#population('Into', own.dest, (dest) => set({ dest }))}
      </div>
      ${this.#fields.number({ label: 'Rate', help: 'The share of the receiving population that has come from the other, each generation.' }, own.rate, (rate) => set({ rate }))}
      <div class="pair">${this.#value('startTime', own.startTime)}${this.#value('endTime', own.endTime)}</div>
      <div class="row wrap">
        ${hasReverse ? nothing : button({ label: 'Add the reverse', help: 'The same migration, the other way' }, reverse)}
        ${this.#delete('Delete migration', this.#part)}
      </div>`;
  }

  pulse(at: number): TemplateResult {
    const { sources, proportions, dest, time } = this.#editor.model.pulses[at]!;
    const share = {
      label: 'Share',
      help: 'The share of the receiving population that is replaced, from 0 to 1.',
    };
    const rows = sources.map(
      (source, which) =>
        html`<div class="pair">
          ${this.#population('From', source, (name) => this.#edit((model) => (model.pulses[at]!.sources[which] = name)))}
          ${this.#fields.number(share, proportions[which]!, (value) => this.#edit((model) => (model.pulses[at]!.proportions[which] = value)))}
        </div>`,
    );
    return html`${rows}
      <div class="pair">
        ${this.#population('Into', dest, (name) => this.#edit((model) => (model.pulses[at]!.dest = name)))}${this.#value('time', time)}
      </div>
      <div class="row">${this.#delete('Delete pulse', this.#part)}</div>`;
  }

  #edit(change: (model: Demography) => unknown): void {
    this.#editor.edit(edited(this.#editor.model, change));
  }

  #value(field: Field, value: number, disabled: boolean = false): TemplateResult {
    const editor = this.#editor;
    return this.#fields.number(
      ABOUT[field],
      value,
      (typed) => editor.edit(withValue(editor.model, this.#part, field, typed)),
      { disabled },
    );
  }

  #delete(label: string, part: ModelPart): TemplateResult {
    return button({ label }, () => this.#editor.remove(part));
  }

  #population(
    label: string,
    name: string,
    set: (name: string) => void,
    among: readonly Deme[] = this.#editor.model.demes,
  ): TemplateResult {
    const help =
      { From: 'The population that the migrants leave.', Into: 'The population that receives them.' }[
        label
      ] ?? 'The population that it is founded from.';
    return this.#fields.any(
      { label, help },
      choice(
        label,
        among.map((deme) => ({ value: deme.name, label: deme.name })),
        name,
        set,
      ),
    );
  }

  /** Everything else refers to a population by its name, so one that is taken is not accepted. */
  #name(deme: Deme, at: number): TemplateResult {
    const change = ({ target }: Event): void => {
      const box = target as HTMLInputElement;
      const name = box.value.trim().replace(/\s+/g, '_');
      const isFree =
        /^[\p{L}_][\p{L}\p{N}\p{M}_]*$/u.test(name) &&
        this.#editor.model.demes.every((other) => other === deme || other.name !== name);
      box.setCustomValidity(
        isFree
          ? ''
          : 'Give a name that no other population has, of letters, digits and _, not starting with a digit.',
      );
      if (box.reportValidity()) this.#editor.rename(at, name);
    };
    const box = html`<input aria-label="Population" .value=${live(deme.name)} @change=${change} />`;
    return this.#fields.any({ label: 'Population', help: 'Its name, which its samples have too.' }, box);
  }

  #ancestors({ ancestors, proportions }: Deme, at: number): TemplateResult[] {
    const share = {
      label: 'Share',
      help: 'The share of the founders that come from this ancestor. The shares add up to 1.',
    };
    return ancestors.map((name, which) => {
      const ancestor = this.#population(
        'Ancestor',
        name,
        (other) => this.#edit(({ demes }) => (demes[at]!.ancestors[which] = other)),
        this.#editor.model.demes.slice(0, at),
      );
      if (ancestors.length === 1) return ancestor;
      return html`<div class="pair">
        ${ancestor}${this.#fields.number(share, proportions[which]!, (value) => this.#edit(({ demes }) => (demes[at]!.proportions[which] = value)))}
      </div>`;
    });
  }
}

export function inspector(editor: ModelEditor, fields: Fields): TemplateResult | typeof nothing {
  const part = editor.selected;
  if (!part || part.type === 'deme') return nothing;
  const own = new Inspector(editor, fields, part);
  const title =
    part.type === 'epoch'
      ? `Epoch ${part.epoch + 1}`
      : part.type === 'pulse'
        ? 'Admixture pulse'
        : 'Migration';
  return html`<section class="inspector" aria-label=${title}>
    <h2>${title}</h2>
    ${part.type === 'epoch' ? own.epoch(part.deme, part.epoch) : own[part.type](part.at)}
  </section>`;
}
