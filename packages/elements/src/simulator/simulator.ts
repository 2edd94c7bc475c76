import { drawSeed } from '@egps/coalescent/internal';
import type { Figure, Frame, Scene, SimulationRun, SimulatorData, SimulatorView } from '@egps/figures';
import { completeSimulatorView, layOutSimulator, unpackSimulator } from '@egps/figures/internal';
import type { SimulatorDrawing } from '@egps/figures/internal';
import { writeDemes } from '@egps/formats';
import type { Demography } from '@egps/formats';
import type { ModelPart } from '@egps/formats/internal';
import { UsageError } from '@egps/runtime';
import { html, nothing } from 'lit';
import type { CSSResultGroup, PropertyValues, TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { AnalysisRun } from '../core/analysis-run.ts';
import type { Content, Input } from '../core/data-element.ts';
import { emit } from '../core/events.ts';
import type { Listen } from '../core/events.ts';
import { pickSources } from '../core/files.ts';
import type { JobTask } from '../core/job.ts';
import { Onward, onwardStyles } from '../core/onward.ts';
import { savedFile } from '../core/saved.ts';
import type { Sink } from '../core/sink.ts';
import { stemOf } from '../core/sources.ts';
import { FigureElement } from '../figure/figure-element.ts';
import type { Point, Tooltip } from '../figure/figure-element.ts';
import { beforeCanvas, canvasOf } from '../figure/sheet.ts';
import { OptionForm } from '../form/option-form.ts';
import { button } from '../ui/controls.ts';
import { ICONS } from '../ui/icons.ts';
import { undoButtons } from '../ui/undo-buttons.ts';
import { detailsAt } from './details.ts';
import { NO_MODEL } from './editing.ts';
import { ModelEditor } from './editor.ts';
import { Fields } from './fields.ts';
import { inspector } from './inspector.ts';
import { BuilderInteraction } from './interaction.ts';
import { readModel, viewFor } from './opening.ts';
import { guidance, palette } from './palette.ts';
import { presetNamed } from './presets.ts';
import type { PresetName } from './presets.ts';
import { runList } from './run-list.ts';
import type { RunActions } from './run-list.ts';
import { analysisOf, chooseOutput, treesOf } from './running.ts';
import { Runs } from './runs.ts';
import { runSettings } from './settings.ts';
import { simulatorStyles } from './simulator.styles.ts';
import { presetChoice, runButtons, showChoice } from './toolbar.ts';

const HINT = 'The arrow keys select an epoch or an arrow, and Delete removes it.';

const registerTree = (): Promise<unknown> => import('../tree/register.ts');

const samplesIn = (text: string): object =>
  Object.fromEntries(
    text
      .split(',')
      .map((entry) => entry.split('='))
      .map(([name = '', count]) => [name.trim(), Number(count)]),
  );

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

  #finished: AnalysisRun | undefined;
  readonly #runs = new Runs(() => this.repaint());
  readonly #editor: ModelEditor = new ModelEditor(
    this.editorHost(() => {
      this.renderRoot.querySelector('aside')?.scrollTo({ top: 0 });
      this.announceSelection(this.#editor.selected ?? null);
    }),
  );
  readonly #interaction = new BuilderInteraction(this.#editor, {
    canvas: () => canvasOf(this),
    geometry: () => this.plot.drawing?.geometry,
    repaint: () => this.repaint(),
  });
  readonly #fields = new Fields(new OptionForm(this));
  readonly #onward = new Onward(this);
  readonly #runActions: RunActions = {
    update: (run, change) => this.#runs.update(run, change),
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
    return this.#runs.all;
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
    this.#runs.reset([]);
    this.#finished = undefined;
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
      data: { model: this.model, runs: this.runs, size: this.plot.size },
      view: this.view,
    };
  }

  protected override printed(): Scene {
    return layOutSimulator({ model: this.model, runs: this.runs }, this.view, this.room).scene;
  }

  protected completeView(view: Partial<SimulatorView>): SimulatorView {
    return completeSimulatorView(view);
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
      { model: this.model, runs: this.runs },
      this.view,
      frame,
      this.controls ? editing : undefined,
    );
  }

  protected tooltipAt(point: Point, drawing: SimulatorDrawing): Tooltip | undefined {
    const content = this.#interaction.placing ? undefined : detailsAt(drawing, this.runs, point);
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
    const demes = this.saveItem('Model as Demes YAML', 'yaml', async () => [
      await writeDemes(this.model, this.job.sideTask),
    ]);
    const open = { label: 'Open', icon: ICONS.open, help: 'Open a Demes model or a saved view' };
    const run = (): void => void this.#run().catch(() => undefined);
    const runAndSave = this.attempt(() => this.#runAndSave());
    const load = this.attempt(() => this.#load());
    return html`${runButtons(editor, run, runAndSave)} ${presetChoice(editor, this.#interaction)}
      ${button(open, load)} ${undoButtons(editor.history, this)}
      ${this.runs.length > 0 ? showChoice(editor) : nothing}
      <span class="row end">${this.copyCommand()} ${this.saveMenu(demes)}</span>`;
  }

  protected renderPanel(): Content {
    return html`${inspector(this.#editor, this.#fields)} ${runList(this.runs, this.#runActions)}
    ${runSettings(this.#editor, this.#fields)}`;
  }

  #show({ model, runs }: SimulatorData, view: SimulatorView | undefined): void {
    this.#editor.reset(model);
    this.#runs.reset(runs);
    this.showNew(view ?? viewFor(model, this.view, this));
  }

  /** The model that is there can be had back by undo, and a file that cannot be read changes nothing. */
  async #load(): Promise<void> {
    const [file] = await pickSources();
    if (!file) return;
    this.job.run(async (task) => {
      const {
        data: { model, runs },
        view,
      } = await readModel(file, task);
      task.signal.throwIfAborted();
      const { samples, reference, ...others } = view ?? viewFor(model, this.view, this);
      this.#interaction.cancel();
      this.#editor.replace(model, { samples, reference });
      this.changeView(others);
      this.stem = stemOf(file);
      this.#runs.add(runs);
    });
  }

  async #runAndSave(): Promise<void> {
    const sink = await chooseOutput(this.view, this.stem);
    if (sink) await this.#run(sink).catch(() => undefined);
  }

  /** The job shows a failure, so a button need not. */
  #run(sink?: Sink): Promise<SimulationRun | undefined> {
    const [fault] = this.#editor.faults;
    if (fault) return Promise.reject(new UsageError(fault.message));
    const recipe = { model: this.model, settings: { ...this.view, seed: this.view.seed ?? drawSeed() } };
    const label = this.#runs.nextLabel();
    if (this.view.show === 'model') this.changeView({ show: 'both' });
    return new Promise((resolve, reject) => {
      this.job.run(async (task) => {
        try {
          const run = await this.#runs.simulate(recipe, label, sink, task);
          this.#finished = analysisOf(recipe, this.stem);
          resolve(run);
        } catch (error) {
          if (task.signal.aborted) resolve(undefined);
          else reject(error as Error);
          throw error;
        }
      });
    });
  }

  async #openTree(run: SimulationRun, replicate: number): Promise<void> {
    const file = await savedFile(
      await treesOf(run, replicate, {}),
      `${run.label}, replicate ${replicate + 1}`,
    );
    if (this.opens) return emit(this, 'egps-open', { file });
    await registerTree();
    this.#onward.open('egps-tree', { data: file });
  }
}
