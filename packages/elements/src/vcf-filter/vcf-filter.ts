import type { Figure } from '@egps/figures';
import type { ByteSource } from '@egps/formats';
import { filterAnalysis } from '@egps/popgen';
import type { FilterAnalysisOptions, FilterInputs, FilterReport } from '@egps/popgen';
import { openCohort } from '@egps/popgen/internal';
import { UsageError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { counted, flagOf } from '@egps/runtime/internal';
import { html, nothing } from 'lit';
import type { CSSResultGroup, PropertyValues } from 'lit';
import { property, state } from 'lit/decorators.js';
import { announceLoad } from '../core/announce.ts';
import { DataElement } from '../core/data-element.ts';
import { analysisRun } from '../core/analysis-run.ts';
import type { AnalysisRun } from '../core/analysis-run.ts';
import type { Content, Input } from '../core/data-element.ts';
import { emit } from '../core/events.ts';
import type { Listen } from '../core/events.ts';
import type { JobTask } from '../core/job.ts';
import { readIfSaved } from '../core/saved.ts';
import { OptionForm } from '../form/option-form.ts';
import { runForm } from '../form/run-form.ts';
import { SampleChoice } from '../form/sample-choice.ts';
import { button, saveMenu } from '../ui/controls.ts';
import type { MenuItem } from '../ui/controls.ts';
import type { VcfFilterFiles } from './files.ts';
import { reportStyles, reportTable } from './report-table.ts';
import { chooseSink, discard, toBlob } from '../core/sink.ts';
import type { Sink } from '../core/sink.ts';

interface Outcome {
  report: FilterReport;
  options: FilterAnalysisOptions;
  /** Undefined for a saved view. */
  run?: { samples: number; analysis: AnalysisRun };
}

/** Each option is an attribute too, under its flag: `min-alleles`, `minq`. */
const KEY_OF_ATTRIBUTE = new Map(
  Object.entries(filterAnalysis.options).map(([key, option]) => [
    flagOf(key, option).slice(2).toLowerCase(),
    key,
  ]),
);

/**
 * Filters one or more VCFs, shows what each filter removed, and saves the rest.
 *
 * @event egps-change - A run with changed options finished.
 * @event egps-open - "Open the result" was pressed. The file is the bgzipped VCF.
 * @csspart report - The counts.
 */
export class EgpsVcfFilter extends DataElement<never> {
  static override styles: CSSResultGroup = [DataElement.styles, reportStyles];

  declare addEventListener: Listen<never, FilterAnalysisOptions>;
  declare removeEventListener: Listen<never, FilterAnalysisOptions>;

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...KEY_OF_ATTRIBUTE.keys()];
  }

  /** Whether to offer "Open the result". Set it if the page handles `egps-open`. */
  @property({ type: Boolean }) opens = false;

  @state() private outcome: Outcome | undefined;

  readonly #form = new OptionForm(this);
  readonly #samples = new SampleChoice(this, this.#form);
  #vcfs: readonly ByteSource[] | undefined;
  #inputBytes = 0;
  #firstGroup: HTMLDetailsElement | null = null;

  /** The options of the filter. Setting them runs it again. */
  get view(): FilterAnalysisOptions {
    return this.#form.values;
  }
  @property({ attribute: false }) set view(options: FilterAnalysisOptions) {
    this.#form.values = { ...options };
    this.reopen();
  }

  /** The lists and BED files that filters take. Setting them runs it again. */
  get files(): VcfFilterFiles {
    return this.#form.files;
  }
  @property({ attribute: false }) set files(files: VcfFilterFiles) {
    this.#form.setFiles(files);
    this.reopen();
  }

  /** The counts of the last run. */
  get report(): FilterReport | undefined {
    return this.outcome?.report;
  }

  /** Runs the filter, and gives the VCF. */
  async filtered({ bgzip }: { bgzip?: boolean } = {}, task: Task = {}): Promise<Blob> {
    if (!this.#vcfs) throw new UsageError('There is no VCF to filter yet. Wait for the egps-load event.');
    const options = { ...this.#form.read(filterAnalysis), ...(bgzip !== undefined && { bgzip }) };
    return toBlob((await filterAnalysis.run(this.#inputs, options, task)).bytes);
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    const key = KEY_OF_ATTRIBUTE.get(name);
    if (!key) return super.attributeChangedCallback(name, old, value);
    const isSwitch = filterAnalysis.options[key]!.type === 'switch';
    this.view = { ...this.view, [key]: value === null ? undefined : isSwitch || value };
  }

  override get analysis(): AnalysisRun | undefined {
    return this.outcome?.run?.analysis;
  }

  override get size(): number {
    return this.outcome ? super.size : 0;
  }

  protected get hasContent(): boolean {
    return this.outcome !== undefined || this.#vcfs !== undefined;
  }

  protected get figure(): Figure {
    if (!this.outcome) throw new UsageError('There is nothing to export yet. Run the filter first.');
    return { kind: 'vcf-filter', data: this.outcome.report, view: this.outcome.options };
  }

  protected clear(): void {
    this.outcome = this.#vcfs = undefined;
  }

  protected async open(input: Input, task: JobTask): Promise<void> {
    if ('model' in input) throw new UsageError('The data must be a File, a Blob or text, or a list of them.');
    const { sources } = input;
    const saved = await readIfSaved('vcf-filter', sources[0], task);
    if (saved) {
      const { data, view } = saved;
      task.signal.throwIfAborted();
      [this.outcome, this.#form.values] = [{ report: data, options: view }, { ...view }];
    } else {
      const { samples } = await openCohort(sources, task);
      const sizes = await Promise.all(sources.map((source) => source.size()));
      task.signal.throwIfAborted();
      [this.#vcfs, this.#samples.all] = [sources, samples];
      this.#inputBytes = sizes.reduce((sum: number, size) => sum + (size ?? Infinity), 0);
      // With a form and nothing in it, a run would only keep the user waiting.
      const isSet = Object.values({ ...this.#form.values, ...this.#form.files }).some(
        (value) => value !== undefined,
      );
      if (isSet || !this.controls) await this.#run(discard, false, task);
    }
    announceLoad(this, this.job.warnings);
  }

  /** With every group shut, a new form would look empty. */
  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    const first = this.renderRoot.querySelector<HTMLDetailsElement>('aside details');
    if (first && first !== this.#firstGroup) first.open = true;
    this.#firstGroup = first;
  }

  protected renderContent(): Content {
    if (!this.hasContent) return nothing;
    const { report, run } = this.outcome ?? {};
    const hint =
      this.job.state === 'idle'
        ? 'Choose filters in the settings, and run them to see what each removes. Then save the rest.'
        : '';
    return html`<div class="report" part="report" tabindex="0">
      ${report ? reportTable(report) : html`<p class="muted">${hint}</p>`}
      ${run ? html`<p>${counted(run.samples, 'sample')} kept.</p>` : nothing}
    </div>`;
  }

  protected renderTools(): Content {
    const stem = `${this.#vcfs?.length === 1 ? this.stem : 'joined'}.filtered.vcf`;
    const saving = (label: string, name: string): MenuItem => [
      label,
      this.attempt(async () => {
        const sink = await chooseSink(name, this.#inputBytes);
        if (sink) this.job.run((task) => this.#run(sink, name !== stem, task));
      }),
    ];
    const handOver: Sink = async (bytes) =>
      emit(this, 'egps-open', { file: new File([await toBlob(bytes)], `${stem}.gz`) });
    const items = this.#vcfs ? [saving('VCF, bgzipped', `${stem}.gz`), saving('VCF as text', stem)] : [];
    return html`<span class="row wrap end">
      ${this.opens && this.#vcfs ? button({ label: 'Open the result', help: 'Filter, and add the new VCF to the data' }, () => this.job.run((task) => this.#run(handOver, true, task))) : nothing}
      ${this.copyCommand()}${this.outcome ? this.saveMenu(...items) : items.length > 0 ? saveMenu(items) : nothing}
    </span>`;
  }

  protected renderPanel(): Content {
    if (!this.#vcfs) return nothing;
    const samples = this.#samples.render(filterAnalysis, ['keep', 'remove', 'table', 'populations']);
    return runForm('Run the filter', this.#form.groups(filterAnalysis, { Samples: samples }), () =>
      this.job.run((task) => this.#run(discard, false, task)),
    );
  }

  get #inputs(): FilterInputs {
    return { ...this.#form.inputs(filterAnalysis), vcfs: this.#vcfs! };
  }

  /** Every run takes the form as it stands, so what is saved is what the report then shows. */
  async #run(sink: Sink, bgzip: boolean, task: JobTask): Promise<void> {
    const [inputs, options] = [this.#inputs, this.#form.read(filterAnalysis)];
    const result = await filterAnalysis.run(inputs, { ...options, bgzip }, task);
    await sink(result.bytes);
    task.signal.throwIfAborted();
    const isChanged = JSON.stringify(options) !== JSON.stringify(this.outcome?.options ?? options);
    this.outcome = {
      report: result.report(),
      options,
      run: { samples: result.samples.length, analysis: analysisRun(filterAnalysis, inputs, options) },
    };
    if (isChanged) emit(this, 'egps-change', { view: options });
  }
}
