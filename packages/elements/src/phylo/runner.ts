import { detectFormat } from '@egps/formats';
import type { ByteSource } from '@egps/formats';
import type { PhyloInputs } from '@egps/phylo';
import type { Analysis } from '@egps/runtime';
import { html, nothing } from 'lit';
import { analysisRun } from '../core/analysis-run.ts';
import type { AnalysisRun } from '../core/analysis-run.ts';
import type { Content } from '../core/data-element.ts';
import type { Host, JobTask } from '../core/job.ts';
import type { FileLike } from '../core/sources.ts';
import { itemsOf } from '../form/list-items.ts';
import { OptionForm } from '../form/option-form.ts';
import { runForm } from '../form/run-form.ts';
import { SamplePicker } from '../form/sample-picker.ts';
import { group } from '../ui/controls.ts';

/** The files that go with a MAF file or a VCF. */
export type PhyloFiles = { [Key in Exclude<keyof PhyloInputs, 'input'>]?: FileLike | undefined };

export interface Finished<Result> {
  result: Result;
  notes: string[];
  run: AnalysisRun;
}

interface Rows {
  key: 'species' | 'indv';
  label: string;
  noun: [string, string];
  all: string[];
  /** The fields that go with them. */
  others: string[];
}

const MEASURING = ['model', 'gaps', 'bootstrap'];
const FURTHER = ['ambiguous', 'frequencies', 'fourfold', 'seed'];
const JOINING = ['method', 'root', 'outgroup'];

export function phyloFormats(): Promise<typeof import('./formats.ts')> {
  return import('./formats.ts');
}

/** The form of distances or of a tree, and the run. The code for that loads only when it is needed. */
export class PhyloRunner<Result> {
  readonly form: OptionForm;
  sources: readonly ByteSource[] | undefined;
  readonly #load: () => Promise<Analysis<PhyloInputs, object, Result>>;
  readonly #picker: SamplePicker;
  #analysis: Analysis<PhyloInputs, object, Result> | undefined;
  #rows: Rows | undefined;
  #isMatrix = false;

  constructor(host: Host, load: () => Promise<Analysis<PhyloInputs, object, Result>>) {
    this.form = new OptionForm(host);
    this.#picker = new SamplePicker(host);
    this.#load = load;
  }

  async open(sources: readonly ByteSource[], isMatrix: boolean, task: JobTask): Promise<void> {
    const { format } = await detectFormat(sources[0]!, task);
    const { ANCESTORS, listMafSpecies, readVcfHeader } = await phyloFormats();
    let rows: Rows | undefined;
    if (format === 'maf') {
      const all = (await listMafSpecies(sources, task)).filter((name) => name !== ANCESTORS);
      rows = { key: 'species', label: 'Species', noun: ['species', 'species'], all, others: [] };
    } else if (format === 'vcf') {
      const all = (await readVcfHeader(sources[0]!, task)).samples;
      rows = {
        key: 'indv',
        label: 'Samples',
        noun: ['sample', 'samples'],
        all,
        others: ['keep', 'region', 'bed'],
      };
    }
    this.#analysis ??= await this.#load();
    task.signal.throwIfAborted();
    [this.sources, this.#rows, this.#isMatrix] = [sources, rows, isMatrix];
  }

  async run(task: JobTask): Promise<Finished<Result>> {
    const analysis = this.#analysis!;
    const inputs = { ...this.form.inputs(analysis), input: this.sources! };
    const options = this.form.read(analysis);
    // The species are known by now, so the file need not be read for them again.
    const known =
      this.#rows?.key === 'species' && !this.form.files['config'] ? { species: this.#rows.all } : {};
    const result = await analysis.run(inputs, { ...known, ...options }, task);
    return { result, notes: analysis.notes(result), run: analysisRun(analysis, inputs, options) };
  }

  render(label: string, run: () => void): Content {
    const analysis = this.#analysis;
    if (!analysis || !this.sources) return nothing;
    const keys = [...(this.#isMatrix ? [] : MEASURING), ...JOINING.filter((key) => key in analysis.options)];
    if (keys.length === 0) return nothing;
    const further = group('More settings', this.form.fields(analysis, FURTHER));
    return runForm(
      label,
      html`<section>${this.#rowFields(analysis)}${this.form.fields(analysis, keys)}</section>
        ${this.#isMatrix ? nothing : further}`,
      run,
    );
  }

  #rowFields(analysis: Analysis): Content {
    if (!this.#rows) return nothing;
    const { key, label, noun, all, others } = this.#rows;
    const ticked = new Set(itemsOf(this.form.values[key]) ?? (this.form.files['keep'] ? [] : all));
    const picker = this.#picker.render(
      all,
      ticked,
      (next) =>
        this.form.set(key, next.size === (this.form.files['keep'] ? 0 : all.length) ? undefined : [...next]),
      noun,
    );
    return html`${this.form.field(undefined, { label, help: `The ticked ${noun[1]} are compared.` }, picker)}${this.form.fields(analysis, others)}`;
  }
}
