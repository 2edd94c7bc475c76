import type { ByteSource } from '@egps/formats';
import { mapAnalysis } from '@egps/omics';
import type { MapAnalysisOptions, MapResult } from '@egps/omics';
import { mapTables } from '@egps/omics/internal';
import type { NamedMatrix } from '@egps/omics/internal';
import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import { analysisRun } from '../core/analysis-run.ts';
import type { AnalysisRun } from '../core/analysis-run.ts';
import type { Host, JobTask } from '../core/job.ts';
import { itemsOf } from '../form/list-items.ts';
import { OptionForm } from '../form/option-form.ts';
import { runForm } from '../form/run-form.ts';
import { button, choice } from '../ui/controls.ts';
import { ICONS } from '../ui/icons.ts';

export interface MapInput {
  tables: readonly NamedMatrix[];
  /** Absent for a parsed model. */
  sources?: readonly ByteSource[] | undefined;
  /** What reading them warned of. */
  warnings: readonly string[];
}

const COLUMNS = mapAnalysis.options['columns']!;

/** The form of MAP, and its running. */
export class MapRunner {
  readonly form: OptionForm;
  input: MapInput | undefined;

  constructor(host: Host) {
    this.form = new OptionForm(host);
  }

  async run(task: JobTask): Promise<{ result: MapResult; run: AnalysisRun | undefined }> {
    const { tables, sources, warnings } = this.input!;
    for (const warning of warnings) task.onWarning?.(warning);
    const options: MapAnalysisOptions = this.form.read(mapAnalysis);
    const result = await mapTables(tables, options, task);
    return { result, run: sources && analysisRun(mapAnalysis, { files: sources }, options) };
  }

  render(run: () => void): TemplateResult | typeof nothing {
    if (!this.input) return nothing;
    const { form } = this;
    const fields = html`<section>
      ${this.#columnFields()} ${form.fields(mapAnalysis, ['norm'])}
      <div class="pair">${form.fields(mapAnalysis, ['window', 'step'])}</div>
      ${form.fields(mapAnalysis, ['central'])}
    </section>`;
    return runForm('Run MAP', fields, run);
  }

  /** Several files may each have names of their own, and are then compared by their first two columns. */
  #columnFields(): TemplateResult | typeof nothing {
    const [first, ...others] = this.input!.tables.map(({ matrix }) => matrix.columnNames);
    const names = [...new Set(first)].filter((name) => others.every((own) => own.includes(name)));
    if (names.length < 2) return nothing;
    const chosen = itemsOf(this.form.values['columns']) ?? names.slice(0, 2);
    const set = (columns: readonly string[]): void => this.form.set('columns', columns);
    const select = (at: number): TemplateResult =>
      choice(
        `${at % 2 === 0 ? 'First' : 'Second'} sample of run ${(at >> 1) + 1}`,
        names.map((value) => ({ value, label: value })),
        chosen[at] ?? '',
        // A column that is in use changes places with this one.
        (name) => set(chosen.map((own, index) => (index === at ? name : own === name ? chosen[at]! : own))),
      );
    const runs = Array.from({ length: chosen.length >> 1 }, (_, run) => {
      const remove = button({ label: `Remove run ${run + 1}`, icon: ICONS.close, bare: true }, () =>
        set(chosen.toSpliced(2 * run, 2)),
      );
      return html`<div class="row run-columns">
        <div class="field grow">
          ${select(2 * run)}<label class="row"><span class="muted">over</span>${select(2 * run + 1)}</label>
        </div>
        ${chosen.length > 2 ? remove : nothing}
      </div>`;
    });
    const spare = names.filter((name) => !chosen.includes(name));
    const add = button({ label: 'Add a run', icon: ICONS.add }, () => set([...chosen, ...spare.slice(0, 2)]));
    return this.form.field(undefined, COLUMNS, html`${runs}${spare.length > 1 ? add : nothing}`);
  }
}
