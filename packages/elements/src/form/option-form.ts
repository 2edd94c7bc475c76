import type { ByteSource } from '@egps/formats';
import type { Analysis, InputDescription, OptionDescription } from '@egps/runtime';
import { messageOf, readOption, resolveOptions } from '@egps/runtime/internal';
import type { OptionValue } from '@egps/runtime/internal';
import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import type { Host } from '../core/job.ts';
import { toSource } from '../core/sources.ts';
import type { FileLike } from '../core/sources.ts';
import { icon, ICONS } from '../ui/icons.ts';
import { fileControl, optionControl } from './option-controls.ts';

type Described = Pick<Analysis, 'inputs' | 'options'>;

/** A form made from an analysis's description. It holds what was typed, and checks it as the command does. */
export class OptionForm {
  values: Record<string, OptionValue | undefined> = {};
  /** The optional inputs, by key. */
  files: Record<string, ByteSource | undefined> = {};
  readonly #host: Host;
  readonly #helpShown = new Set<string>();

  constructor(host: Host) {
    this.#host = host;
  }

  /** Throws for a value that is wrong, naming it by its label. */
  read({ options }: Described): Record<string, OptionValue> {
    return resolveOptions(options, this.values, (key) => options[key]!.label);
  }

  /** The files as the analysis takes them: one that may be several is in a list. */
  inputs({ inputs }: Described): Record<string, ByteSource | ByteSource[] | undefined> {
    return Object.fromEntries(
      Object.entries(this.files).map(([key, file]) => [
        key,
        file && inputs[key]?.type === 'files' ? [file] : file,
      ]),
    );
  }

  setFiles(files: object): void {
    const entries = Object.entries(files as Record<string, FileLike | undefined>);
    this.files = Object.fromEntries(
      entries.map(([key, file]) => [key, file === undefined ? file : toSource(file)]),
    );
  }

  set(key: string, value: OptionValue | undefined): void {
    this.values = { ...this.values, [key]: value };
    this.#host.requestUpdate();
  }

  /** The fields of these options and inputs. */
  fields(analysis: Described, keys: readonly string[]): TemplateResult[] {
    return keys.map((key) => {
      const option = analysis.options[key];
      return option ? this.#option(key, option) : this.#file(key, analysis.inputs[key]!);
    });
  }

  /** The fields that stand under headings, folded away. `custom` replaces a heading's fields. */
  groups(analysis: Described, custom: Record<string, TemplateResult> = {}): TemplateResult[] {
    const entries = [...Object.entries(analysis.options), ...Object.entries(analysis.inputs)];
    return [...new Set(entries.flatMap(([, { group }]) => group ?? []))].map((group) => {
      const keys = entries.filter(([, entry]) => entry.group === group).map(([key]) => key);
      const given = keys.filter((key) => (this.values[key] ?? this.files[key]) !== undefined).length;
      return html`<details class="group">
        <summary>${group} ${given > 0 ? html`<span class="muted">(${given} set)</span>` : nothing}</summary>
        <section>${custom[group] ?? this.fields(analysis, keys)}</section>
      </details>`;
    });
  }

  /** A title with its help button, above a control. */
  field(title: unknown, { label, help }: { label: string; help: string }, control: unknown): TemplateResult {
    const shown = this.#helpShown.has(help);
    const toggle = (): void => {
      if (!this.#helpShown.delete(help)) this.#helpShown.add(help);
      this.#host.requestUpdate();
    };
    return html`<div class="field" role="group" aria-label=${label}>
      <div class="row">
        ${title ?? html`<span class="title">${label}</span>`}
        <button
          type="button"
          class="bare help end"
          title=${help}
          aria-label="Help"
          aria-expanded=${shown}
          @click=${toggle}
        >
          ${icon(ICONS.help)}
        </button>
      </div>
      ${shown ? html`<p class="muted">${help}</p>` : nothing} ${control}
    </div>`;
  }

  #option(key: string, option: OptionDescription): TemplateResult {
    const fault = this.#faultOf(key, option);
    const control = optionControl(option, this.values[key], fault !== undefined, (value) =>
      this.set(key, value),
    );
    const about = {
      label: option.label,
      help: option.whenAbsent ? `${option.help} Default: ${option.whenAbsent}.` : option.help,
    };
    if (option.type === 'switch') return this.field(control, about, nothing);
    return this.field(
      undefined,
      about,
      html`${control}${fault ? html`<p class="fault">${fault}</p>` : nothing}`,
    );
  }

  #file(key: string, input: InputDescription): TemplateResult {
    const control = fileControl(input.label, this.files[key], (source) => {
      this.files = { ...this.files, [key]: source };
      this.#host.requestUpdate();
    });
    return this.field(undefined, input, control);
  }

  #faultOf(key: string, option: OptionDescription): string | undefined {
    try {
      if (this.values[key] !== undefined) readOption(option.label, option, this.values[key]);
      return undefined;
    } catch (error) {
      return messageOf(error);
    }
  }
}
