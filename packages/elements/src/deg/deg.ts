import type { DegData, DegView, Figure } from '@egps/figures';
import { completeDegView, DegLayout, unpackDeg, unpackMatrix } from '@egps/figures/internal';
import { readMatrix } from '@egps/formats';
import type { Column, Matrix } from '@egps/formats';
import type { DegAnalysisOptions } from '@egps/omics';
import { degColumns, degNotes, readDegTable } from '@egps/omics/internal';
import { html, nothing } from 'lit';
import type { CSSResultGroup } from 'lit';
import { property } from 'lit/decorators.js';
import { announceLoad } from '../core/announce.ts';
import type { Content, Input } from '../core/data-element.ts';
import { pickSources } from '../core/files.ts';
import type { JobTask } from '../core/job.ts';
import { readIfSaved } from '../core/saved.ts';
import { sourceOrAddress } from '../core/sources.ts';
import type { FileLike } from '../core/sources.ts';
import type { HitSources } from '../scatter/hit-menu.ts';
import { ScatterElement } from '../scatter/scatter-element.ts';
import { displaySettings, thresholdSettings } from '../scatter/settings.ts';
import { withWarnings } from '../scatter/warnings.ts';
import type { Workspace } from '../scatter/workspace.ts';
import { choice, colorBox, labelled } from '../ui/controls.ts';
import { ColumnPicker, pickerStyles } from './column-picker.ts';
import { DegRunner } from './deg-runner.ts';
import { degHits } from './hits.ts';

const OPTION_ATTRIBUTES = ['scale', 'test', 'reference', 'compare'];

/**
 * Tests a matrix for differential expression and shows the result, or shows the table of `egps deg` or a saved view.
 *
 * @csspart picker - The matrix's columns, to be put in groups.
 */
export class EgpsDeg extends ScatterElement<Matrix | DegData, DegView, DegLayout> {
  static override styles: CSSResultGroup = [ScatterElement.styles, pickerStyles];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...OPTION_ATTRIBUTES];
  }

  protected readonly titles: Workspace['titles'] = ['log2 FC', 'Mean', 'Statistic'];

  readonly #runner = new DegRunner(this);
  readonly #picker = new ColumnPicker(this);
  #groups: FileLike | undefined;

  /** What is shown. After a test, it is a `DegResult`. */
  get result(): DegData | undefined {
    return this.layout?.data;
  }

  /** As those of `egps deg`. Setting them tests again. */
  get options(): DegAnalysisOptions {
    return this.#runner.form.values;
  }
  @property({ attribute: false }) set options(options: DegAnalysisOptions) {
    this.#runner.form.values = { ...options };
    this.reopen();
  }

  /** A sample table or a list of the reference's columns: a file, its text, or in one line its address. */
  get groups(): FileLike | undefined {
    return this.#groups;
  }
  @property({ type: String }) set groups(groups: FileLike | undefined) {
    this.#groups = groups || undefined;
    this.reopen();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (OPTION_ATTRIBUTES.includes(name)) this.options = { ...this.options, [name]: value ?? undefined };
    else super.attributeChangedCallback(name, old, value);
  }

  protected override get notes(): readonly string[] {
    return this.result?.notes ?? [];
  }

  protected get ids(): readonly string[] {
    return this.result?.ids ?? [];
  }

  protected get columns(): Column[] {
    return degColumns(this.result!, true);
  }

  protected get figure(): Figure {
    return { kind: 'deg', data: this.result!, view: this.view };
  }

  protected completeView(view: Partial<DegView>): DegView {
    return completeDegView(view);
  }

  protected hitSources(workspace: Workspace): Pick<HitSources, 'heatmap' | 'sets'> {
    return degHits(this.result!, workspace);
  }

  protected override clear(): void {
    super.clear();
    this.#runner.open(undefined);
    this.#picker.close();
  }

  protected async open(input: Input, task: JobTask): Promise<void> {
    const [source, table] = 'sources' in input ? input.sources : [];
    const model = 'model' in input ? input.model : undefined;
    const saved = source && (await readIfSaved('deg', source, task));
    if (saved) return this.#show(saved.data, task, saved.view);
    const result = source ? await readDegTable(source, task) : 'ids' in Object(model) && unpackDeg(model);
    if (result) return this.#show(result, task);
    const [matrix, warnings] = await withWarnings(task, async (own) =>
      source ? readMatrix(source, own) : unpackMatrix(model),
    );
    this.#runner.open({ matrix, source, warnings });
    this.#runner.table = table ?? (this.#groups === undefined ? undefined : sourceOrAddress(this.#groups));
    if (this.#runner.hasGroups) return this.#test(task);
    this.#picker.open();
    announceLoad(this, warnings);
  }

  protected override renderContent(): Content {
    const runner = this.#runner;
    const chooseTable = this.attempt(async () => {
      const [table] = await pickSources();
      if (!table) return;
      runner.table = table;
      runner.regroup();
      this.#run();
    });
    const compare = (samples: DegAnalysisOptions['samples']): void => {
      runner.regroup({ samples });
      this.#run();
    };
    const picker = runner.input && this.#picker.isOpen;
    return html`${super.renderContent()}${picker ? this.#picker.render(runner.input!.matrix, { compare, chooseTable, canCancel: this.hasContent }) : nothing}`;
  }

  protected renderPanel(): Content {
    const { workspace } = this;
    const form = this.#runner.render({ run: () => this.#run(), pickColumns: () => this.#pickColumns() });
    if (!workspace) return form;
    return html`${form}${thresholdSettings(workspace)}${displaySettings(workspace, this.#ownSettings())}`;
  }

  #ownSettings(): Content {
    const { namesFrom, upColor, downColor } = this.view;
    const others =
      this.result!.tested?.rowAnnotations?.map(({ name }) => ({ value: name, label: name })) ?? [];
    const names = choice('Names', [{ value: '', label: 'IDs' }, ...others], namesFrom ?? '', (name) =>
      this.edit({ namesFrom: name || null }),
    );
    return html`<div class="row">
        <span class="grow">Up and down</span>
        ${colorBox('Up', upColor, (color) => this.edit({ upColor: color }))}
        ${colorBox('Down', downColor, (color) => this.edit({ downColor: color }))}
      </div>
      ${others.length > 0 ? labelled('Names', names) : nothing}`;
  }

  #pickColumns(): void {
    this.job.reset();
    this.#picker.open(this.#runner.groups);
  }

  #run(): void {
    if (this.#runner.hasGroups) this.job.run((task) => this.#test(task));
    else if (!this.#picker.isOpen) this.#pickColumns();
  }

  async #test(task: JobTask): Promise<void> {
    const [{ result, run }, warnings] = await withWarnings(task, (own) => this.#runner.run(own));
    const view = this.layout && { ...this.view, ...this.fresh, labelled: this.carriedLabels(result.ids) };
    this.#picker.close();
    this.#show({ ...result, notes: degNotes(result), warnings }, task, view);
    this.finished = run;
  }

  #show(data: DegData, task: JobTask, view?: DegView): void {
    task.signal.throwIfAborted();
    for (const warning of data.warnings ?? []) task.onWarning?.(warning);
    this.show(new DegLayout(data), view);
  }
}
