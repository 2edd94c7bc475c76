import { checkOutput, outputOf } from '@egps/coalescent/internal';
import type { SimulatorView } from '@egps/figures';
import { isSamePart } from '@egps/figures/internal';
import type { Demography } from '@egps/formats';
import { endOf, faultsOf } from '@egps/formats/internal';
import type { ModelFault, ModelPart } from '@egps/formats/internal';
import { InputError } from '@egps/runtime';
import { messageOf } from '@egps/runtime/internal';
import { History } from '../core/history.ts';
import type { EditorHost } from '../figure/figure-element.ts';
import { NO_MODEL, renamed, without } from './editing.ts';
import { placed } from './placing.ts';
import type { Target } from './placing.ts';
import { optionsOf } from './running.ts';
import type { Piece } from './shapes.ts';

/** The settings that name populations, and so are undone with the model. */
type Tied = Pick<SimulatorView, 'samples' | 'reference'>;

interface Step extends Tied {
  model: Demography;
  selected: ModelPart | undefined;
}

const USUAL_SAMPLE = 10;

/** Of each population that reaches the present, or else of the last. */
export function usualSamples({ demes }: Demography): Record<string, number> {
  const living = demes.filter((deme) => endOf(deme) === 0);
  return Object.fromEntries(
    (living.length > 0 ? living : demes.slice(-1)).map(({ name }) => [name, USUAL_SAMPLE]),
  );
}

const sentence = (text: string): string => `${text[0]!.toUpperCase()}${text.slice(1)}`;

/** The model that is being built, what is selected in it, and the steps to undo. */
export class ModelEditor {
  model: Demography = NO_MODEL;
  selected: ModelPart | undefined;
  history = new History<Step>();
  readonly #host: EditorHost<SimulatorView>;
  #checked: { model: Demography; view: SimulatorView; faults: Fault[] } | undefined;

  constructor(host: EditorHost<SimulatorView>) {
    this.#host = host;
  }

  get view(): SimulatorView {
    return this.#host.view();
  }

  /** Why it cannot run. */
  get faults(): Fault[] {
    const { model, view } = this;
    if (this.#checked?.model !== model || this.#checked.view !== view)
      this.#checked = { model, view, faults: this.#findFaults() };
    return this.#checked.faults;
  }

  /** Why the output cannot be written as it is set, though the model runs. */
  get outputFault(): string | undefined {
    try {
      return this.faults.length > 0
        ? undefined
        : void checkOutput(outputOf(this.model, optionsOf(this.view), this.view.format));
    } catch (error) {
      return messageOf(error);
    }
  }

  reset(model: Demography): void {
    [this.model, this.selected, this.history] = [model, undefined, new History()];
  }

  select(part: ModelPart | undefined): void {
    if (isSamePart(part, this.selected)) return;
    this.selected = part;
    this.#host.selected();
  }

  /** Changes of one `gesture` in a row are one step. */
  edit(model: Demography, tied: Partial<Tied> = {}, gesture?: string): void {
    if (model === this.model && Object.keys(tied).length === 0) return;
    this.history.record(this.#step, gesture);
    this.model = model;
    this.#host.changed(tied);
  }

  /** In place of the whole model, as a step that can be undone. */
  replace(model: Demography, tied: Tied): void {
    this.edit(model, tied);
    this.select(undefined);
  }

  change(view: Partial<SimulatorView>): void {
    if ('samples' in view || 'reference' in view) this.edit(this.model, view);
    else this.#host.changed(view);
  }

  place(piece: Piece, target: Target): void {
    const [model, part] = placed(this.model, piece, target);
    const isNew = model.demes.length > this.model.demes.length;
    this.edit(
      model,
      isNew ? { samples: { ...this.view.samples, [model.demes.at(-1)!.name]: USUAL_SAMPLE } } : {},
    );
    this.select(part);
  }

  rename(deme: number, name: string): void {
    const [before, { samples, reference }] = [this.model.demes[deme]!.name, this.view];
    this.edit(renamed(this.model, deme, name), {
      samples: Object.fromEntries(
        Object.entries(samples).map(([key, count]) => [key === before ? name : key, count]),
      ),
      reference: reference === before ? name : reference,
    });
  }

  remove(part: ModelPart | undefined = this.selected): void {
    if (!part) return;
    const [model, { samples, reference }] = [without(this.model, part), this.view];
    const gone = this.model.demes.find(({ name }) => model.demes.every((deme) => deme.name !== name));
    this.edit(model, {
      samples: Object.fromEntries(Object.entries(samples).filter(([name]) => name !== gone?.name)),
      reference: reference === gone?.name ? gone.epochs.at(-1)!.endSize : reference,
    });
    this.select(undefined);
  }

  undo(): void {
    this.#restore(this.history.undo(this.#step));
  }

  redo(): void {
    this.#restore(this.history.redo(this.#step));
  }

  get #step(): Step {
    const {
      model,
      selected,
      view: { samples, reference },
    } = this;
    return { model, selected, samples, reference };
  }

  #restore(step: Step | undefined): void {
    if (!step) return;
    const { model, selected, ...tied } = step;
    this.model = model;
    this.select(selected);
    this.#host.changed(tied);
  }

  #findFaults(): Fault[] {
    const own = faultsOf(this.model).map(({ part, place, problem }) => ({
      part,
      message: `In ${place}, ${problem}.`,
    }));
    if (own.length > 0) return own;
    try {
      outputOf(this.model, optionsOf(this.view), 'ms');
      return [];
    } catch (error) {
      return [
        {
          part: undefined,
          message: error instanceof InputError ? sentence(error.message) : messageOf(error),
        },
      ];
    }
  }
}

export interface Fault extends Pick<ModelFault, 'part'> {
  message: string;
}
