import type { Figure, Scene } from '@egps/figures';
import { urlSource } from '@egps/formats';
import type { ByteSource } from '@egps/formats';
import { UsageError } from '@egps/runtime';
import { html, LitElement, nothing } from 'lit';
import type { CSSResultGroup, PropertyValues, TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { button, choice, saveMenu } from '../ui/controls.ts';
import type { MenuItem } from '../ui/controls.ts';
import { controlStyles } from '../ui/control.styles.ts';
import { CopyCommand } from '../ui/copy-command.ts';
import { ICONS } from '../ui/icons.ts';
import { remarks, status } from '../ui/status.ts';
import { tokens } from '../ui/tokens.styles.ts';
import type { AnalysisRun } from './analysis-run.ts';
import { emit } from './events.ts';
import type { SavedText } from './files.ts';
import type { History } from './history.ts';
import { IMAGE_FORMATS, printScene, toImage } from './export.ts';
import type { ExportFormat, ExportOptions } from './export.ts';
import { frameStyles } from './frame.styles.ts';
import { Job } from './job.ts';
import type { JobTask } from './job.ts';
import { download, textBlob } from './files.ts';
import { anyFigure } from './saved.ts';
import { isFileLike, stemOf, toSource, withIndexes } from './sources.ts';
import type { FileLike } from './sources.ts';
import { valueCount } from './value-count.ts';

const RESOLUTIONS = ['', '96', '150', '300', '600', '1200'].map((value) => ({
  value,
  label: `${value || 288} dpi`,
}));

export type Content = TemplateResult | typeof nothing;

/** One or more files, or else a parsed model. */
export type Input = { sources: [ByteSource, ...ByteSource[]] } | { model: unknown };

/** Reads an attribute that is a switch. */
export const isOn = (text: string): boolean => text !== 'false';

/**
 * What all the elements share: the way data come in, and the frame around their content.
 *
 * @csspart toolbar - The row of buttons.
 * @csspart panel - The settings at the side.
 * @csspart status - Progress, errors, and the message when there are no data.
 * @csspart remarks - Warnings and notes on the result.
 */
export abstract class DataElement<Model> extends LitElement {
  static override styles: CSSResultGroup = [tokens, controlStyles, frameStyles];

  /** The settings of the view that are attributes too, each with how its text is read. */
  protected static viewAttributes: Record<string, (text: string) => unknown> = {};

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...Object.keys(this.viewAttributes)];
  }

  /** Whether to show the toolbar and the side panel. */
  @property({ type: Boolean, reflect: true }) controls = false;
  /** `light` or `dark`. Default: the page's `color-scheme`. */
  @property({ reflect: true }) theme: 'light' | 'dark' | undefined;

  @state() private panelOpen: boolean | undefined;

  protected readonly job: Job = new Job(this);
  /** What saved files are named after. */
  protected stem = 'data';

  #src: string | undefined;
  #data: FileLike | readonly FileLike[] | Model | undefined;
  #latest: 'src' | 'data' | undefined;
  #mustOpen = false;
  #dpi: number | undefined;
  #announced: AnalysisRun | undefined;
  #saved: [steps: unknown, changes: number | undefined] = [undefined, 0];
  readonly #copy = new CopyCommand(this);

  /** The address of a file. Of `src` and `data`, the one that was set last counts. */
  get src(): string | undefined {
    return this.#src;
  }
  @property() set src(src: string | undefined) {
    this.#src = src ?? undefined;
    this.#note('src', Boolean(src));
  }

  /** A File, a Blob, text, or a parsed model. In a list of files, a `.tbi` or `.csi` goes with the file of its name. */
  get data(): FileLike | readonly FileLike[] | Model | undefined {
    return this.#data;
  }
  @property({ attribute: false }) set data(data: FileLike | readonly FileLike[] | Model | undefined) {
    if (data === this.#data && this.#latest === 'data') return;
    this.#data = data ?? undefined;
    this.#note('data', this.#data !== undefined);
  }

  /** The analysis whose result is shown, if it was run here. */
  get analysis(): AnalysisRun | undefined {
    return undefined;
  }

  /** Whether there is something to export. */
  get loaded(): boolean {
    return this.hasContent;
  }

  /** About how many values its saved view would hold. */
  get size(): number {
    return this.hasContent ? valueCount(this.figure.data) : 0;
  }

  /** Whether there is an edit to undo. */
  get canUndo(): boolean {
    return this.steps?.canUndo ?? false;
  }

  /** Whether there is an undone edit to redo. */
  get canRedo(): boolean {
    return this.steps?.canRedo ?? false;
  }

  /** Whether it has been edited since its view was last saved as a file. */
  get unsaved(): boolean {
    const [{ steps }, [savedSteps, changes]] = [this, this.#saved];
    return steps === savedSteps ? steps?.changes !== changes && steps !== undefined : this.canUndo;
  }

  /** Stops the work that is running. */
  cancel(): void {
    if (this.job.state === 'running') this.job.cancel();
  }

  /** Has the browser download an export, by default the saved view. */
  async save(format: ExportFormat = 'json'): Promise<void> {
    download(
      await this.export(format, { dpi: this.#dpi }),
      `${this.stem}.${format === 'json' ? 'egps.json' : format}`,
    );
    if (format === 'json') this.markSaved();
  }

  /** What is shown, as a figure in black on white; or with `json`, the saved view. */
  async export(format: ExportFormat, options: ExportOptions = {}): Promise<Blob> {
    if (format !== 'json' && !IMAGE_FORMATS.includes(format)) {
      throw new UsageError(`A figure is exported as ${IMAGE_FORMATS.join(', ')} or json.`);
    }
    await this.#requireContent();
    if (format !== 'json') return toImage(await this.printed(), format, options);
    const { figure } = this;
    return new Blob([(await anyFigure()).writeFigure(figure)], { type: 'application/json' });
  }

  /** Opens the browser's dialog to print the figure. */
  async print(): Promise<void> {
    await this.#requireContent();
    printScene(await this.printed());
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    const read = (this.constructor as typeof DataElement).viewAttributes[name];
    if (!read) return super.attributeChangedCallback(name, old, value);
    this.setSetting?.(
      name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase()),
      value === null ? undefined : read(value),
    );
  }

  /** Forgets the last data. */
  protected abstract clear(): void;
  protected abstract open(input: Input, task: JobTask): Promise<void>;
  protected abstract get hasContent(): boolean;
  protected abstract renderContent(): Content;
  protected abstract renderTools(): Content;
  protected abstract renderPanel(): Content;

  /** The data and the view, when there is content. */
  protected abstract get figure(): Figure;

  /** Takes what one of `viewAttributes` says. Undefined means the default. */
  protected setSetting?(key: string, value: unknown): void;

  /** The steps to undo, where it edits. */
  protected get steps(): Pick<History<unknown>, 'canUndo' | 'canRedo' | 'changes'> | undefined {
    return undefined;
  }

  protected markSaved(): void {
    this.#saved = [this.steps, this.steps?.changes];
  }

  protected copyCommand(): Content {
    return this.#copy.render(this.analysis?.command);
  }

  protected printed(): Scene | Promise<Scene> {
    const { figure } = this;
    return anyFigure().then(({ drawFigure }) => drawFigure(figure));
  }

  protected get warnings(): readonly string[] {
    return this.job.warnings;
  }

  protected get notes(): readonly string[] {
    return [];
  }

  /** Has the data opened again at the next update, as after a change of options. */
  protected reopen(): void {
    this.#mustOpen = true;
    this.requestUpdate();
  }

  /** Runs what a button does, and shows its failure in place. */
  protected attempt(action: () => Promise<void> | void): () => void {
    return () => void (async () => action())().catch((error: unknown) => this.job.fail(error));
  }

  protected saveItem(...[label, suffix, text]: SavedText): MenuItem {
    return [label, this.attempt(async () => download(textBlob(await text()), `${this.stem}.${suffix}`))];
  }

  /** The menu of what every element can save, after its own items. */
  protected saveMenu(...own: MenuItem[]): Content {
    if (!this.hasContent) return nothing;
    const images = IMAGE_FORMATS.map((format): MenuItem => [
      `Figure as ${format.toUpperCase()}`,
      this.attempt(() => this.save(format)),
    ]);
    const resolution = choice(
      'Resolution',
      RESOLUTIONS,
      String(this.#dpi ?? ''),
      (dpi) => (this.#dpi = Number(dpi) || undefined),
    );
    return saveMenu(
      [
        ...own,
        ...images,
        ['View, to open again', this.attempt(() => this.save('json'))],
        ['Print', this.attempt(() => this.print())],
      ],
      html`<label class="row muted">PNG and JPG at ${resolution}</label>`,
    );
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (!this.#mustOpen) return;
    this.#mustOpen = false;
    this.clear();
    if (!this.#latest) return this.job.reset();
    const input = this.#input();
    this.stem = 'sources' in input ? stemOf(input.sources[0]) : 'data';
    this.job.run((task) => this.open(input, task));
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    const { analysis } = this;
    if (analysis && analysis !== this.#announced && this.job.state === 'idle')
      emit(this, 'egps-result', (this.#announced = analysis));
  }

  protected override render(): TemplateResult {
    const panel = this.controls ? this.renderPanel() : nothing;
    const toggle = (): void => {
      this.panelOpen = !this.renderRoot.querySelector('aside')!.checkVisibility();
    };
    const panelButton =
      panel === nothing
        ? nothing
        : button({ label: 'Show or hide the settings', icon: ICONS.panel, bare: true }, toggle);
    return html`<div class="frame" data-panel=${this.panelOpen ?? 'auto'}>
      ${this.controls ? html`<div class="toolbar" part="toolbar" role="toolbar">${panelButton}${this.renderTools()}</div>` : nothing}
      <div class="body">
        ${panel === nothing ? nothing : html`<aside part="panel" aria-label="Settings">${panel}</aside>`}
        <div class="stage">
          ${this.renderContent()} ${status(this.job, this.hasContent)}
          ${remarks(this.job.state === 'idle' ? this.warnings : [], this.controls ? this.notes : [])}
        </div>
      </div>
    </div>`;
  }

  async #requireContent(): Promise<void> {
    await this.updateComplete;
    if (!this.hasContent)
      throw new UsageError('There is nothing to export yet. Wait for the egps-load event.');
  }

  /** Unsetting the one that does not count changes nothing. */
  #note(which: 'src' | 'data', isSet: boolean): void {
    if (!isSet && this.#latest !== which) return;
    this.#latest = isSet ? which : undefined;
    this.reopen();
  }

  #input(): Input {
    if (this.#latest === 'src') return { sources: [urlSource(this.#src!)] };
    const [first, ...rest] = [this.#data].flat();
    if (!isFileLike(first) || !rest.every(isFileLike)) return { model: this.#data };
    const [main, ...others] = withIndexes([first, ...(rest as FileLike[])].map(toSource));
    return { sources: [main!, ...others] };
  }
}
