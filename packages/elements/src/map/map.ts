import type { Figure, MapData, MapView } from '@egps/figures';
import { completeMapView, MapLayout, shortNumber, unpackMap, unpackMatrix } from '@egps/figures/internal';
import type { Column, Matrix } from '@egps/formats';
import type { MapAnalysisOptions } from '@egps/omics';
import { mapColumns, mapNotes, readIntensities, readMapTable, testColumns } from '@egps/omics/internal';
import { css, html, nothing } from 'lit';
import type { CSSResultGroup, TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { Content, Input } from '../core/data-element.ts';
import type { JobTask } from '../core/job.ts';
import { readIfSaved } from '../core/saved.ts';
import { valueLines } from '../scatter/details.ts';
import type { HitSources } from '../scatter/hit-menu.ts';
import { ScatterElement } from '../scatter/scatter-element.ts';
import { displaySettings, thresholdSettings } from '../scatter/settings.ts';
import { withWarnings } from '../scatter/warnings.ts';
import type { Workspace } from '../scatter/workspace.ts';
import { choice } from '../ui/controls.ts';
import { mapHits } from './hits.ts';
import { MapRunner } from './map-runner.ts';

const OPTION_ATTRIBUTES = ['columns', 'norm', 'window', 'step', 'central'];

const mapStyles = css`
  .run-columns {
    padding-bottom: 6px;
  }
  .run-columns label select {
    flex: 1;
  }
`;

/**
 * Runs MAP on one or more tables of intensities and shows the result, or shows the table of `egps map` or a saved view.
 */
export class EgpsMap extends ScatterElement<Matrix | MapData, MapView, MapLayout> {
  static override styles: CSSResultGroup = [ScatterElement.styles, mapStyles];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...OPTION_ATTRIBUTES];
  }

  protected readonly titles: Workspace['titles'] = ['M', 'A', 'Z'];

  readonly #runner = new MapRunner(this);
  #notes: string[] = [];

  /** What is shown. After a run, it is a `MapResult`. */
  get result(): MapData | undefined {
    return this.layout?.data;
  }

  /** As those of `egps map`. Setting them runs it again. */
  get options(): MapAnalysisOptions {
    return this.#runner.form.values;
  }
  @property({ attribute: false }) set options(options: MapAnalysisOptions) {
    this.#runner.form.values = { ...options };
    this.reopen();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (OPTION_ATTRIBUTES.includes(name)) this.options = { ...this.options, [name]: value || undefined };
    else super.attributeChangedCallback(name, old, value);
  }

  protected override get notes(): readonly string[] {
    return this.layout ? this.#notes : [];
  }

  protected get ids(): readonly string[] {
    return this.layout?.table(this.view).ids ?? [];
  }

  protected get columns(): Column[] {
    const [data, run] = [this.result!, this.layout!.run(this.view)];
    if (data.table) return [{ name: 'id', values: data.table.ids }, ...testColumns(data.table)];
    return mapColumns(run ? { runs: [run] } : data);
  }

  protected get figure(): Figure {
    return { kind: 'map', data: this.result!, view: this.view };
  }

  protected completeView(view: Partial<MapView>): MapView {
    return completeMapView(view);
  }

  protected hitSources(workspace: Workspace): Pick<HitSources, 'heatmap' | 'sets'> {
    return mapHits(this.layout!, this.view, workspace);
  }

  protected override pointDetails(at: number): TemplateResult {
    const { windows, quantiles } = this.layout!.run(this.view) ?? this.result!.runs[0]!;
    const isWindow = this.view.plot === 'variance';
    const columns = isWindow
      ? { 'Median A': windows.a, Variance: windows.variance, 'Centre of M': windows.shift }
      : { 'Normal quantile': quantiles.expected, Mean: quantiles.mean, SD: quantiles.sd };
    return html`<strong>${isWindow ? 'Window' : 'Rank'} ${at + 1}</strong>
      ${valueLines(Object.entries<Float64Array>(columns as never).map(([title, values]) => [title, shortNumber(values[at] ?? NaN)]))}`;
  }

  protected override clear(): void {
    super.clear();
    this.#runner.input = undefined;
  }

  protected async open(input: Input, task: JobTask): Promise<void> {
    const sources = 'sources' in input ? input.sources : undefined;
    const model = 'model' in input ? input.model : undefined;
    const saved = sources && (await readIfSaved('map', sources[0], task));
    if (saved) return this.#show(saved.data, task, saved.view);
    const table = sources && (await readMapTable(sources[0], task));
    if (table) return this.#show({ runs: [], table }, task);
    if ('runs' in Object(model)) return this.#show(unpackMap(model), task);
    const [tables, warnings] = await withWarnings(task, async (own) =>
      sources ? readIntensities(sources, own) : [{ name: 'The matrix', matrix: unpackMatrix(model) }],
    );
    this.#runner.input = { tables, sources, warnings };
    await this.#run(task);
  }

  protected override renderOwnTools(): Content {
    const [layout, { view }] = [this.layout!, this];
    if (!layout.data.combined) return nothing;
    const isOfModel = view.plot === 'variance' || view.plot === 'quantiles';
    const runs = layout.data.runs.map((_, at) => ({ value: String(at + 1), label: `Run ${at + 1}` }));
    const set = (value: string): void => {
      const run = Number(value) || null;
      this.edit({ ...this.fresh, run, labelled: this.carriedLabels(layout.table({ ...view, run }).ids) });
    };
    const all = { value: '', label: isOfModel ? 'All, with the model of 1' : 'All runs' };
    return choice('Run', [all, ...runs], String(view.run ?? ''), set);
  }

  protected renderPanel(): Content {
    const { workspace } = this;
    const form = this.#runner.render(() => this.job.run((task) => this.#run(task)));
    return workspace
      ? html`${form}${thresholdSettings(workspace)}${displaySettings(workspace, nothing)}`
      : form;
  }

  async #run(task: JobTask): Promise<void> {
    const [{ result, run }, warnings] = await withWarnings(task, (own) => this.#runner.run(own));
    const labelled = this.carriedLabels((result.combined ?? result.runs[0]!).ids);
    this.#show(
      { ...result, warnings },
      task,
      this.layout && { ...this.view, ...this.fresh, run: null, labelled },
    );
    this.finished = run;
  }

  #show(data: MapData, task: JobTask, view?: MapView): void {
    task.signal.throwIfAborted();
    for (const warning of data.warnings ?? []) task.onWarning?.(warning);
    this.#notes = mapNotes(data);
    this.show(new MapLayout(data), view);
  }
}
