import { drawSeed } from '@egps/coalescent/internal';
import type { Figure, Frame, Scene, SimulationRun, SimulatorData, SimulatorView } from '@egps/figures';
import { completeSimulatorView, layOutSimulator, unpackSimulator } from '@egps/figures/internal';
import type { SimulatorDrawing } from '@egps/figures/internal';
import { blobSource, detectFormat, readDemes, writeDemes } from '@egps/formats';
import type { ByteSource, Demography } from '@egps/formats';
import type { ModelPart } from '@egps/formats/internal';
import { UsageError } from '@egps/runtime';
import { listed } from '@egps/runtime/internal';
import { html, nothing } from 'lit';
import type { CSSResultGroup, PropertyValues, TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { Play, Redo2, Undo2 } from 'lucide';
import type { AnalysisRun } from '../core/analysis-run.ts';
import type { Content, Input } from '../core/data-element.ts';
import { emit } from '../core/events.ts';
import type { Listen } from '../core/events.ts';
import { pickFiles, textBlob } from '../core/files.ts';
import type { JobTask } from '../core/job.ts';
import { anyFigure, readSaved } from '../core/saved.ts';
import { chooseSink } from '../core/sink.ts';
import type { Sink } from '../core/sink.ts';
import { stemOf } from '../core/sources.ts';
import { FigureElement } from '../figure/figure-element.ts';
import type { Point, Tooltip } from '../figure/figure-element.ts';
import { beforeCanvas } from '../figure/sheet.ts';
import { OptionForm } from '../form/option-form.ts';
import { Onward, onwardStyles } from '../phylo/onward.ts';
import { button, choice, choiceOf } from '../ui/controls.ts';
import { ICONS } from '../ui/icons.ts';
import { detailsAt } from './details.ts';
import { NO_MODEL } from './editing.ts';
import { ModelEditor, usualSamples } from './editor.ts';
import { Fields } from './fields.ts';
import { inspector } from './inspector.ts';
import { BuilderInteraction } from './interaction.ts';
import { guidance, palette } from './palette.ts';
import { PRESETS } from './presets.ts';
import type { PresetName } from './presets.ts';
import { runList } from './run-list.ts';
import type { RunActions } from './run-list.ts';
import { analysisOf, simulateRun, treesOf } from './running.ts';
import { runSettings } from './settings.ts';
import { simulatorStyles } from './simulator.styles.ts';

const SUFFIXES = { ms: 'ms', egps: 'txt', vcf: 'vcf', stats: 'tsv' };
const HINT = 'The arrow keys select an epoch or an arrow, and Delete removes it.';

const samplesIn = (text: string): object =>
  Object.fromEntries(
    text
      .split(',')
      .map((entry) => entry.split('='))
      .map(([name = '', count]) => [name.trim(), Number(count)]),
  );

function presetNamed(name: string): (typeof PRESETS)[PresetName] {
  if (Object.hasOwn(PRESETS, name)) return PRESETS[name as PresetName];
  throw new UsageError(`The preset must be one of ${listed(Object.keys(PRESETS))}.`);
}

async function readModel(
  source: ByteSource,
  task: JobTask,
): Promise<{ data: SimulatorData; view?: SimulatorView }> {
  if ((await detectFormat(source, task)).format === 'saved-view') return readSaved('simulator', source, task);
  return { data: { model: await readDemes(source, task), runs: [] } };
}

/**
 * Builds a history of populations, simulates samples from it, and shows their distributions.
 * Its data are a Demes file, a saved view, or a `Demography`.
 *
 * @attr samples - Chromosomes by population, as `A=10,B=5`.
 * @attr reference - The N of theta and rho: a size, or a population whose latest size is taken.
 * @attr size-scale - The scale of the populations' widths.
 * @attr time-scale - The scale of the time axis.
 * @attr show - The model, the distributions of the runs, or both.
 * @csspart palette - The shapes.
 * @event egps-select - With an epoch, a migration or a pulse, by its place in the model.
 * @event egps-open - With `opens`: the saved view of a simulated tree.
 */
export class EgpsSimulator extends FigureElement<Demography, SimulatorView, SimulatorDrawing> {
  static override styles: CSSResultGroup = [FigureElement.styles, onwardStyles, simulatorStyles];

  declare addEventListener: Listen<ModelPart, SimulatorView>;
  declare removeEventListener: Listen<ModelPart, SimulatorView>;

  protected static override viewAttributes: Record<string, (text: string) => unknown> = {
    samples: samplesIn,
    reference: (text) => Number(text) || text,
    theta: Number,
    segsites: Number,
    rho: Number,
    replicates: Number,
    seed: Number,
    'size-scale': String,
    'time-scale': String,
    show: String,
  };

  /** A model to start from, in place of data. */
  @property() preset: PresetName | undefined;
  /** Whether the page opens a tree elsewhere, on `egps-open`. If not, it is shown over this element. */
  @property({ type: Boolean }) opens = false;

  #runs: readonly SimulationRun[] = [];
  #runCount = 0;
  #finished: AnalysisRun | undefined;
  readonly #editor = new ModelEditor({
    view: () => this.view,
    changed: (view) => {
      if (!this.changeView(view)) this.announceChange();
    },
    selected: (part) => {
      this.repaint();
      this.renderRoot.querySelector('aside')?.scrollTo({ top: 0 });
      emit(this, 'egps-select', { selection: part ?? null });
    },
  });
  readonly #interaction = new BuilderInteraction(this.#editor, {
    canvas: () => this.renderRoot.querySelector('canvas')!,
    geometry: () => this.plot.drawing?.geometry,
    repaint: () => this.repaint(),
  });
  readonly #fields = new Fields(new OptionForm(this));
  readonly #onward = new Onward(this);
  readonly #runActions: RunActions = {
    update: (run, change) =>
      this.#setRuns(
        this.#runs.flatMap((each) => (each !== run ? [each] : change ? [{ ...run, ...change }] : [])),
      ),
    restore: ({ model, settings: { samples, reference, theta, segsites, rho, length, replicates } }) => {
      this.#editor.replace(model, { samples, reference });
      this.changeView({ theta, segsites, rho, length, replicates });
    },
    openTree: (run, replicate) => this.attempt(() => this.#openTree(run, replicate))(),
  };

  /** The model as it stands, which may be impossible. */
  get model(): Demography {
    return this.#editor.model;
  }

  /** The simulations that are shown, from the oldest. */
  get runs(): readonly SimulationRun[] {
    return this.#runs;
  }

  /** Simulates the model with the view's settings. It gives undefined if it is cancelled, and rejects if it cannot run. */
  async run(): Promise<SimulationRun | undefined> {
    await this.updateComplete;
    return this.#run();
  }

  /** Takes back the last edit. */
  undo(): void {
    this.#interaction.cancel();
    this.#editor.undo();
  }

  /** Makes an undone edit again. */
  redo(): void {
    this.#interaction.cancel();
    this.#editor.redo();
  }

  protected clear(): void {
    this.#editor.reset(NO_MODEL);
    this.#interaction.cancel();
    this.#onward.close();
    [this.#runs, this.#finished] = [[], undefined];
  }

  protected async open(input: Input, task: JobTask): Promise<void> {
    const { data, view } =
      'sources' in input
        ? await readModel(input.sources[0], task)
        : { data: unpackSimulator({ model: input.model }) };
    task.signal.throwIfAborted();
    this.#show(data, view);
  }

  override get analysis(): AnalysisRun | undefined {
    return this.#finished;
  }

  protected get hasContent(): boolean {
    return this.controls || this.model.demes.length > 0;
  }

  protected override get steps(): ModelEditor['history'] {
    return this.#editor.history;
  }

  protected get figure(): Figure {
    return {
      kind: 'simulator',
      data: { model: this.model, runs: this.#runs, size: this.plot.size },
      view: this.view,
    };
  }

  protected override printed(): Scene {
    return layOutSimulator({ model: this.model, runs: this.#runs }, this.view, this.room).scene;
  }

  protected completeView(view: Partial<SimulatorView>): SimulatorView {
    return completeSimulatorView(view);
  }

  protected get fitted(): Partial<SimulatorView> {
    return {};
  }

  protected override get hint(): string {
    return HINT;
  }

  protected draw(frame: Frame): SimulatorDrawing | undefined {
    if (!this.hasContent) return undefined;
    const [editor, interaction] = [this.#editor, this.#interaction];
    const editing = {
      selected: editor.selected,
      faulty: editor.faults.flatMap(({ part }) => part ?? []),
      held: interaction.held,
      hintIn: interaction.hintIn.bind(interaction),
    };
    return layOutSimulator(
      { model: this.model, runs: this.#runs },
      this.view,
      frame,
      this.controls ? editing : undefined,
    );
  }

  protected moved(): Partial<SimulatorView> {
    return {};
  }

  protected tooltipAt(point: Point, drawing: SimulatorDrawing): Tooltip | undefined {
    const content = this.#interaction.placing ? undefined : detailsAt(drawing, this.#runs, point);
    return content && { content };
  }

  protected selectAt({ x, y }: Point): void {
    this.#interaction.click(x, y);
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (this.stem === 'data') this.stem = 'model';
    if (changed.has('controls')) this.plot.invalidate();
    if (!changed.has('preset') || !this.preset) return;
    this.attempt(() => {
      const { model, view } = presetNamed(this.preset!);
      const own = Object.entries(view).filter(([key]) => !this.hasAttribute(key));
      this.clear();
      this.#show({ model, runs: [] }, { ...this.view, ...Object.fromEntries(own) });
    })();
  }

  protected override render(): TemplateResult {
    return html`${super.render()}${this.#onward.render('Back to the simulator')}`;
  }

  protected override renderContent(): Content {
    const [interaction, { controls }] = [this.#interaction, this];
    return html`${controls ? palette(interaction) : nothing}
      <div
        class="builder"
        @pointerdown=${beforeCanvas((down: PointerEvent) => controls && interaction.press(down))}
        @pointermove=${beforeCanvas((move: PointerEvent) => controls && interaction.hover(move))}
        @keydown=${beforeCanvas((event: KeyboardEvent) => controls && interaction.key(event))}
      >
        ${super.renderContent()}
      </div>
      ${controls ? guidance(this.#editor, interaction) : nothing}`;
  }

  protected renderTools(): Content {
    const editor = this.#editor;
    const [{ history, faults, outputFault }, latest] = [editor, this.#runs.at(-1)];
    const fault = this.model.demes.length === 0 ? 'Build a model first.' : faults[0]?.message;
    const presets = [
      { value: '', label: 'Presets' },
      ...Object.entries(PRESETS).map(([value, { label }]) => ({ value, label })),
      { value: 'none', label: 'An empty model' },
    ];
    const usePreset = (name: string): void => {
      this.#interaction.cancel();
      if (name === 'none')
        editor.replace(NO_MODEL, { samples: {}, reference: completeSimulatorView().reference });
      else if (name) editor.replace(presetNamed(name).model, presetNamed(name).view);
    };
    const demes = this.saveItem('Model as Demes YAML', 'yaml', async () =>
      textBlob([await writeDemes(this.model, { onWarning: (message) => this.job.warn(message) })]),
    );
    return html`${button({ label: 'Run', icon: Play, primary: true, disabled: fault !== undefined, help: fault ?? 'Simulate, and show the distributions' }, () => void this.#run().catch(() => undefined))}
      ${button(
        {
          label: 'Run and save',
          disabled: (fault ?? outputFault) !== undefined,
          help:
            fault ?? outputFault ?? 'Simulate, and save every replicate in the format under "Saved output"',
        },
        this.attempt(() => this.#runAndSave()),
      )}
      ${choice('Preset', presets, '', usePreset)}
      ${button(
        { label: 'Open', icon: ICONS.open, help: 'Open a Demes model or a saved view' },
        this.attempt(() => this.#load()),
      )}
      ${button({ label: 'Undo', icon: Undo2, bare: true, disabled: !history.canUndo }, () => this.undo())}
      ${button({ label: 'Redo', icon: Redo2, bare: true, disabled: !history.canRedo }, () => this.redo())}
      ${latest ? choiceOf('Show', { both: 'Model and results', model: 'Model', results: 'Results' }, this.view.show, (show) => this.changeView({ show })) : nothing}
      <span class="row end">${this.copyCommand()} ${this.saveMenu(demes)}</span>`;
  }

  protected renderPanel(): Content {
    return html`${inspector(this.#editor, this.#fields)} ${runList(this.#runs, this.#runActions)}
    ${runSettings(this.#editor, this.#fields)}`;
  }

  /** Settings that name a population which the model lacks go back to their defaults. */
  #fitting(model: Demography): Pick<SimulatorView, 'samples' | 'reference'> {
    const [{ samples, reference }, names] = [this.view, new Set(model.demes.map(({ name }) => name))];
    const isFit = (key: string, used: string[]): boolean =>
      this.hasAttribute(key) || (used.length > 0 && used.every((name) => names.has(name)));
    return {
      samples: isFit('samples', Object.keys(samples)) ? samples : usualSamples(model),
      reference:
        typeof reference === 'number' || isFit('reference', [reference])
          ? reference
          : completeSimulatorView().reference,
    };
  }

  #show({ model, runs }: SimulatorData, view: SimulatorView | undefined): void {
    this.#editor.reset(model);
    [this.#runs, this.#runCount] = [
      runs,
      Math.max(0, ...runs.map(({ label }) => Number(/^Run (\d+)$/.exec(label)?.[1] ?? 0))),
    ];
    this.showNew(view ?? { ...this.view, ...this.#fitting(model) });
  }

  /** The model that is there can be had back by undo, and a file that cannot be read changes nothing. */
  async #load(): Promise<void> {
    const [file] = await pickFiles();
    if (!file) return;
    this.job.run(async (task) => {
      const {
        data: { model, runs },
        view,
      } = await readModel(blobSource(file), task);
      task.signal.throwIfAborted();
      const { samples, reference, ...others } = view ?? { ...this.view, ...this.#fitting(model) };
      this.#interaction.cancel();
      this.#editor.replace(model, { samples, reference });
      this.changeView(others);
      this.stem = stemOf(file);
      this.#setRuns([...this.#runs.filter(({ kept }) => kept), ...runs]);
    });
  }

  #setRuns(runs: readonly SimulationRun[]): void {
    this.#runs = runs;
    this.repaint();
  }

  async #runAndSave(): Promise<void> {
    const { replicates, samples, theta, segsites, format } = this.view;
    const cells = Object.values(samples).reduce((sum, count) => sum + count, 0) * (segsites ?? 4 * theta);
    const sink = await chooseSink(
      `${this.stem}.${SUFFIXES[format]}`,
      replicates * (format === 'stats' ? 60 : cells),
    );
    if (sink) await this.#run(sink).catch(() => undefined);
  }

  /** The job shows a failure, so a button need not. */
  #run(sink?: Sink): Promise<SimulationRun | undefined> {
    const [fault] = this.#editor.faults;
    if (fault) return Promise.reject(new UsageError(fault.message));
    const recipe = { model: this.model, settings: { ...this.view, seed: this.view.seed ?? drawSeed() } };
    const label = `Run ${++this.#runCount}`;
    if (this.view.show === 'model') this.changeView({ show: 'both' });
    return new Promise((resolve, reject) => {
      this.job.run(async (task) => {
        let isShown = false;
        // It is known by its settings, since the user may rename, keep or remove it as it goes.
        const isOwn = ({ settings }: SimulationRun): boolean => settings === recipe.settings;
        const show = (done: Pick<SimulationRun, 'statistics' | 'spectrum'>): void => {
          if (isShown) this.#setRuns(this.#runs.map((run) => (isOwn(run) ? { ...run, ...done } : run)));
          else if (!task.signal.aborted)
            this.#setRuns([
              ...this.#runs.filter((run) => run.kept && !isOwn(run)),
              { label, kept: false, ...recipe, ...done },
            ]);
          isShown = true;
        };
        try {
          const bytes = simulateRun(recipe, sink !== undefined, show, task);
          if (sink) await sink(bytes);
          else for await (const _ of bytes);
          this.#finished = analysisOf(recipe, this.stem);
          resolve(this.#runs.find(isOwn));
        } catch (error) {
          if (task.signal.aborted) resolve(undefined);
          else reject(error as Error);
          throw error;
        }
      });
    });
  }

  async #openTree(run: SimulationRun, replicate: number): Promise<void> {
    const [figure, { writeFigure }] = await Promise.all([treesOf(run, replicate, {}), anyFigure()]);
    const file = new File(
      [writeFigure(figure)],
      `${run.label.replace(/[/\\]/g, '_')}, replicate ${replicate + 1}.egps.json`,
    );
    if (this.opens) return emit(this, 'egps-open', { file });
    await treeViewer();
    this.#onward.open('egps-tree', { data: file });
  }
}

function treeViewer(): Promise<unknown> {
  return import('../tree/register.ts');
}
