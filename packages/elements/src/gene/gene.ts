import type { Figure, Frame, GeneData, GeneView, Scene } from '@egps/figures';
import { drawGene } from '@egps/figures';
import { completeGeneView, layOutGeneModel, unpackGene } from '@egps/figures/internal';
import type { GeneDrawing, GeneSpot } from '@egps/figures/internal';
import { detectFormat, urlSource } from '@egps/formats';
import type { ByteSource } from '@egps/formats';
import { formatRegion } from '@egps/formats/internal';
import { geneAnalysis } from '@egps/genomes';
import type { GeneOptions } from '@egps/genomes';
import { assemblyOf } from '@egps/genomes/internal';
import { commandLine, InputError } from '@egps/runtime';
import { html, nothing } from 'lit';
import type { CSSResultGroup, PropertyValues, TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { Dna, ExternalLink } from 'lucide';
import { analysisRun } from '../core/analysis-run.ts';
import type { AnalysisRun } from '../core/analysis-run.ts';
import type { Content, Input } from '../core/data-element.ts';
import { emit } from '../core/events.ts';
import type { Listen } from '../core/events.ts';
import type { JobTask } from '../core/job.ts';
import { onwardStyles } from '../core/onward.ts';
import { readSaved, savedFile } from '../core/saved.ts';
import { toSource } from '../core/sources.ts';
import { FigureElement } from '../figure/figure-element.ts';
import type { Point, Tooltip } from '../figure/figure-element.ts';
import { button } from '../ui/controls.ts';
import { Connections } from './connections.ts';
import { GeneRunner } from './gene-runner.ts';
import type { GeneFiles } from './gene-runner.ts';
import { geneStyles } from './gene.styles.ts';
import { figureOf, ResultViewer } from './result-viewer.ts';
import { textsOf } from './saving.ts';

/** `part` is an attribute of every element, so that option has another name. */
const OPTION_ATTRIBUTES = new Map([
  ...['query', 'species', 'transcript', 'keep', 'server'].map((name) => [name, name] as const),
  ['gene-part', 'part'],
  ['species-set', 'speciesSet'],
]);
const TABS = { tree: 'Tree', distances: 'Distances', alignment: 'Alignment', species: 'Species' };
const RESULTS = {
  tree: 'tree',
  distances: 'distance',
  alignment: 'alignment',
  species: 'alignment',
} as const;

/**
 * From a gene or a region to its alignment, distances and tree. Local files are read at once; Ensembl is asked only by a button or by `run()`.
 *
 * @attr maf - The address of a MAF file.
 * @attr gtf - The address of a GTF or GFF3 file.
 * @attr show - Which result is shown. `species` is a row for each, with its coverage and its flags.
 * @event egps-select - That of the result's viewer, or a `CodingFlag` that was clicked.
 * @event egps-open - The result in its own viewer, or the page of a genome browser.
 */
export class EgpsGene extends FigureElement<GeneData, GeneView, GeneDrawing> {
  static override styles: CSSResultGroup = [FigureElement.styles, onwardStyles, geneStyles];

  declare addEventListener: Listen<object, GeneView>;
  declare removeEventListener: Listen<object, GeneView>;

  protected static override viewAttributes = { show: String };

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...OPTION_ATTRIBUTES.keys(), 'maf', 'gtf'];
  }

  @state() private shown: GeneData | undefined;
  @state() private stripHeight = 113;

  readonly #runner = new GeneRunner(this);
  readonly #connections = new Connections(this, (action) => this.attempt(action));
  readonly #viewer = new ResultViewer((change) => this.changeView(change));
  #run: AnalysisRun | undefined;
  #isCleared = false;
  /** Whether a program has asked for a run, which may fetch. */
  #isAsked = false;

  /** The gene, its alignment and flags, and its distances and tree where there are any. */
  get result(): GeneData | undefined {
    return this.shown;
  }

  /** Those of `egps gene`. `as` says what is shown. */
  get options(): GeneOptions {
    return this.#runner.form.values;
  }
  @property({ attribute: false }) set options(options: GeneOptions) {
    const [show] =
      Object.entries(RESULTS).find(([, as]) => as === options.as && as !== this.options.as) ?? [];
    if (show) this.setSetting('show', show);
    this.#runner.form.values = { ...options };
    this.reopen();
  }

  /** Local files to work from: `maf` and `gtf`. */
  get files(): GeneFiles {
    return { maf: this.#runner.maf, gtf: this.#runner.gtf };
  }
  @property({ attribute: false }) set files({ maf = [], gtf }: GeneFiles) {
    Object.assign(this.#runner, {
      maf: [maf].flat().map(toSource),
      gtf: gtf && toSource(gtf),
      chosen: undefined,
    });
    this.reopen();
  }

  override get analysis(): AnalysisRun | undefined {
    return this.#run;
  }

  /** Works out the result for the present options, from Ensembl if there are no files. */
  run(): void {
    this.#isAsked = true;
    this.requestUpdate();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    const option = OPTION_ATTRIBUTES.get(name);
    if (option) this.options = { ...this.options, [option]: value ?? undefined };
    else if (name === 'maf' || name === 'gtf')
      this.files = { ...this.files, [name]: value ? urlSource(value) : undefined };
    else super.attributeChangedCallback(name, old, value);
  }

  protected get hasContent(): boolean {
    return this.shown !== undefined;
  }

  protected get figure(): Figure {
    return { kind: 'gene', data: this.shown!, view: this.view };
  }

  protected override get notes(): readonly string[] {
    return this.shown?.notes ?? [];
  }

  protected override get warnings(): readonly string[] {
    return [...(this.shown?.warnings ?? []), ...super.warnings];
  }

  protected override get hint(): string {
    return 'The gene model. Its frame shifts and early stops are listed below the figure.';
  }

  protected override get fresh(): Partial<GeneView> {
    return { tree: {}, distances: {}, alignment: {} };
  }

  protected completeView(view: Partial<GeneView>): GeneView {
    return completeGeneView(view);
  }

  protected clear(): void {
    this.shown = this.#run = undefined;
    this.#isCleared = true;
    this.#connections.close();
    this.plot.invalidate();
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    // With `data` or `src`, opening them is the work.
    if (this.#isCleared && this.job.state === 'running') this.#isAsked = false;
    else if (this.#isAsked || (this.#isCleared && this.#isReady)) this.job.run((task) => this.#build(task));
    this.#isCleared = this.#isAsked = false;
  }

  protected async open(input: Input, task: JobTask): Promise<void> {
    if ('model' in input) return this.#show(unpackGene(input.model), task);
    const found = { maf: [] as ByteSource[], gtf: this.#runner.gtf };
    for (const source of input.sources) {
      const { format } = await detectFormat(source, task);
      if (format === 'saved-view') {
        const { data, view } = await readSaved('gene', source, task);
        return this.#show(data, task, view);
      }
      if (format === 'maf') found.maf.push(source);
      else if (format === 'annotation') found.gtf = source;
      else throw new InputError('it is no MAF, GTF or GFF3 file, and no saved view', { file: source.name });
    }
    task.signal.throwIfAborted();
    Object.assign(this.#runner, {
      ...found,
      ...(found.maf.length === 0 && { maf: this.#runner.maf }),
      chosen: undefined,
    });
    if (this.#isReady) await this.#build(task);
  }

  protected draw(frame: Frame): GeneDrawing | undefined {
    const isTall = this.view.show === 'species';
    const drawing = this.shown && layOutGeneModel(this.shown, isTall, frame);
    if (drawing && !isTall) this.stripHeight = drawing.scene.height;
    return drawing;
  }

  protected override printed(): Scene {
    return drawGene(this.shown!, this.view, { width: Math.max(720, this.room.width) });
  }

  protected tooltipAt(point: Point, drawing: GeneDrawing): Tooltip | undefined {
    const spot = spotAt(point, drawing);
    return (
      spot && {
        content: html`<strong>${spot.title}</strong>
          <p>${spot.text}</p>`,
      }
    );
  }

  protected selectAt(point: Point, drawing: GeneDrawing): void {
    emit(this, 'egps-select', { selection: spotAt(point, drawing)?.flag ?? null });
  }

  protected override render(): TemplateResult {
    return html`${super.render()}${this.#connections.render('Back to the gene')}`;
  }

  protected override renderContent(): Content {
    const { shown, view } = this;
    const isStrip = shown !== undefined && view.show !== 'species';
    // A canvas with no room is never painted, and so would never tell of the load.
    const style = isStrip
      ? view.model
        ? `height:${this.stripHeight}px`
        : 'height:1px;visibility:hidden'
      : '';
    return html`<div class=${isStrip ? 'model strip' : 'model'} .style=${style}>${super.renderContent()}</div>
      ${isStrip ? html`<div class="result">${this.#viewer.render(shown, view, this.theme)}</div>` : nothing}
      ${!shown && this.job.state === 'idle' ? this.#invitation() : nothing}`;
  }

  protected renderTools(): Content {
    const { shown, view } = this;
    if (!shown) return nothing;
    const { show } = view;
    const tabs = Object.entries(TABS).map(([key, label]) =>
      button({ label, pressed: key === show }, () => this.changeView({ show: key as GeneView['show'] })),
    );
    const saving = textsOf(shown).map((text) => this.saveItem(...text));
    const kind = show === 'species' ? 'alignment' : show;
    const openAlone = this.#connections.step(async () => {
      const data = await savedFile(figureOf(shown, view, kind), this.stem);
      return {
        element: { tag: `egps-${kind}`, title: `${TABS[kind]}: ${shown.locus.name}`, properties: { data } },
      };
    });
    return html`<span class="row tabs" role="group" aria-label="Show">${tabs}</span>
      ${button({ label: 'Show the gene model', icon: Dna, bare: true, pressed: view.model, disabled: show === 'species' }, () => this.changeView({ model: !view.model }))}
      <span class="row wrap end">
        ${button({ label: `Open the ${kind}`, help: 'In its own viewer, with all its settings', disabled: !shown[kind] }, openAlone)}
        ${button(
          { label: 'Genome browser', icon: ExternalLink },
          this.attempt(() => this.#browse(shown)),
        )}
        ${this.copyCommand()}${this.saveMenu(...saving)}
      </span>`;
  }

  protected renderPanel(): Content {
    return this.#runner.render(() => this.run());
  }

  get #isReady(): boolean {
    return this.#runner.isLocal && this.#runner.maf.length > 0 && this.#runner.query !== '';
  }

  #invitation(): TemplateResult {
    const { query, isLocal, gtf, server } = this.#runner;
    if (query && !isLocal) {
      return html`<div class="status card ask" part="status" role="status">
        <p>
          The alignment of <strong>${query}</strong> can be fetched from ${server}. Nothing has been sent yet.
        </p>
        ${button({ label: 'Fetch it', primary: true }, () => this.run())}
      </div>`;
    }
    const asking =
      isLocal && !gtf
        ? 'Name a region, such as chr1:10,000-20,000. To name a gene, add an annotation: a GTF or GFF3 file.'
        : 'Name a gene, or a region such as chr1:10,000-20,000.';
    const text = !query
      ? asking
      : this.#isReady
        ? 'Ready to build.'
        : 'Choose the MAF files of a genome alignment.';
    return html`<div class="status muted ask" part="status">${text}</div>`;
  }

  #browse(data: GeneData): void {
    const { browser, assembly } = this.options;
    this.#connections.browse(formatRegion(data.locus), { browser, assembly: assemblyOf(data, assembly) });
  }

  async #build(task: JobTask): Promise<void> {
    const { data, inputs, options } = await this.#runner.run(task);
    this.#show(data, task);
    const current = (): GeneOptions => ({ ...options, as: RESULTS[this.view.show] });
    this.#run = {
      ...analysisRun(geneAnalysis, inputs, current()),
      title: `Gene ${data.locus.name}`,
      // It is that of the result on show.
      get command() {
        return commandLine(geneAnalysis, inputs, current());
      },
    };
  }

  #show(data: GeneData, { signal }: JobTask, saved?: GeneView): void {
    signal.throwIfAborted();
    this.shown = data;
    this.stem = data.locus.name.replaceAll(',', '').replace(/[^\p{L}\p{N}.-]+/gu, '_');
    this.showNew(saved);
  }
}

function spotAt({ x, y }: Point, { spots }: GeneDrawing): GeneSpot | undefined {
  return spots.findLast(
    ({ box }) => x >= box.x && x <= box.x + box.width && y >= box.y && y <= box.y + box.height,
  );
}
