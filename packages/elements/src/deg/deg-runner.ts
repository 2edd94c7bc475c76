import type { ByteSource, Matrix } from '@egps/formats';
import { degAnalysis, differentialExpression } from '@egps/omics';
import type { Comparison, DegAnalysisOptions, DegResult } from '@egps/omics';
import {
  chooseComparison,
  groupsOf,
  groupTraits,
  pairTraits,
  readSampleSheet,
  sheetOfAnnotations,
} from '@egps/omics/internal';
import type { SampleSheet } from '@egps/omics/internal';
import { withFile } from '@egps/runtime/internal';
import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import { analysisRun } from '../core/analysis-run.ts';
import type { AnalysisRun } from '../core/analysis-run.ts';
import type { Host, JobTask } from '../core/job.ts';
import { fileControl } from '../form/option-controls.ts';
import { OptionForm } from '../form/option-form.ts';
import { runForm } from '../form/run-form.ts';
import { button, choice, group } from '../ui/controls.ts';
import type { NamedSamples } from './column-picker.ts';

export interface DegInput {
  matrix: Matrix;
  /** Absent for a parsed model. */
  source?: ByteSource | undefined;
  /** What reading it warned of. */
  warnings: readonly string[];
}

interface Actions {
  run(): void;
  pickColumns(): void;
}

const NO_CHOICE = {
  reference: undefined,
  compare: undefined,
  groupColumn: undefined,
  pairColumn: undefined,
  samples: undefined,
};

/** The form of a test, and its running. */
export class DegRunner {
  readonly form: OptionForm;
  input: DegInput | undefined;
  /** The sample table, or eGPS's list. */
  table: ByteSource | undefined;
  #sheet: SampleSheet | undefined;
  #comparison: Comparison | undefined;

  constructor(host: Host) {
    this.form = new OptionForm(host);
  }

  get hasGroups(): boolean {
    return Boolean(this.table ?? this.#options.samples ?? this.#options.groupColumn);
  }

  /** The two that were last compared. */
  get groups(): NamedSamples[] {
    const { reference, compared } = this.#comparison ?? {};
    return [reference ?? [], compared ?? []].flat().map(({ name, columns }) => ({
      name,
      samples: [...new Set(columns.map((at) => this.input!.matrix.columnNames[at]!))],
    }));
  }

  open(input: DegInput | undefined): void {
    [this.input, this.#sheet, this.#comparison] = [
      input,
      input && sheetOfAnnotations(input.matrix),
      undefined,
    ];
  }

  /** Takes the groups from elsewhere, and forgets what was chosen among the last ones. */
  regroup(choices: Pick<DegAnalysisOptions, 'samples' | 'groupColumn'> = {}): void {
    this.form.values = { ...this.form.values, ...NO_CHOICE, ...choices };
  }

  async run(task: JobTask): Promise<{ result: DegResult; run: AnalysisRun | undefined }> {
    const [{ matrix, source, warnings }, groups] = [this.input!, this.table];
    for (const warning of warnings) task.onWarning?.(warning);
    const options: DegAnalysisOptions = this.form.read(degAnalysis);
    const sheet = groups ? await readSampleSheet(groups, matrix, task) : sheetOfAnnotations(matrix);
    task.signal.throwIfAborted();
    this.#sheet = sheet;
    const names = groupsOf(matrix, sheet, options).map(({ name }) => name);
    if (names.length > 2) options.compare ??= this.#chosen(names)[1];
    try {
      const comparison = (this.#comparison = chooseComparison(matrix, sheet, options, task));
      const result = await differentialExpression(matrix, comparison, options, task);
      return {
        result,
        run:
          source &&
          analysisRun(
            degAnalysis,
            { matrix: source, groups },
            { ...options, scale: result.settings.scale, means: true },
          ),
      };
    } catch (error) {
      throw source ? withFile(error, source.name) : error;
    }
  }

  render(actions: Actions): TemplateResult | typeof nothing {
    if (!this.input) return nothing;
    const { form } = this;
    const setTable = (table: ByteSource | undefined): void => {
      this.table = table;
      this.regroup();
      if (table) actions.run();
      else this.open(this.input);
      if (!table) actions.pickColumns();
    };
    const about = degAnalysis.inputs['groups']!;
    const fields = html`<section>
        ${form.field(undefined, about, fileControl(about.label, this.table, setTable))}
        ${this.#groupFields(actions)} ${form.fields(degAnalysis, ['scale', 'test'])}
      </section>
      ${group('Fold change and low counts', form.fields(degAnalysis, ['foldChange', 'minCount', 'minSamples', 'log', 'pseudocount']))}`;
    return runForm('Run the test', fields, () => actions.run());
  }

  get #options(): DegAnalysisOptions {
    return this.form.values;
  }

  #chosen(names: readonly string[]): [reference: string, compared: string] {
    const { compare, reference = names.find((name) => name !== compare)! } = this.#options;
    return [reference, compare ?? names.find((name) => name.toLowerCase() !== reference.toLowerCase())!];
  }

  /** None, where the options name what the data do not have. Running says why. */
  #groupNames(): string[] {
    try {
      return this.hasGroups
        ? groupsOf(this.input!.matrix, this.#sheet!, this.#options).map(({ name }) => name)
        : [];
    } catch {
      return [];
    }
  }

  #groupFields(actions: Actions): unknown[] {
    const [{ form }, sheet, names] = [this, this.#sheet!, this.#groupNames()];
    const { samples, groupColumn, pairColumn, pairing } = this.#options;
    const field = (
      key: string,
      choices: [value: string, label: string][],
      chosen: string,
      set: (value: string) => void,
    ): TemplateResult => {
      const option = degAnalysis.options[key]!;
      const change = (value: string): void => {
        set(value);
        if (this.hasGroups) actions.run();
      };
      return form.field(
        undefined,
        option,
        choice(
          option.label,
          choices.map(([value, label]) => ({ value, label })),
          chosen,
          change,
        ),
      );
    };
    const plain = (name: string): [string, string] => [name, name];
    const traits = groupTraits(sheet).map(({ name }) => name);
    const source = samples || !this.hasGroups ? '' : (groupColumn ?? traits[0] ?? '');
    const [reference, compared] = this.#chosen(names);
    const setGroups = (first: string, second: string): void => {
      form.set('reference', first);
      form.set('compare', second);
    };
    const pairs = this.#comparison ? pairTraits(this.#comparison, sheet).map(({ name }) => name) : [];
    const setPairs = (value: string): void => {
      form.set('pairColumn', value.startsWith(':') ? value.slice(1) : undefined);
      form.set('pairing', value.startsWith(':') ? undefined : value);
    };
    const pairChoices: [string, string][] = [
      ['table', this.table ? 'As the table says' : 'None'],
      ...pairs.map((name): [string, string] => [`:${name}`, `By ${name}`]),
      ['order', 'By order in the groups'],
      ...(this.table || pairing === 'none' ? [['none', 'None'] as [string, string]] : []),
    ];
    return [
      traits.length > Number(source !== '')
        ? field(
            'groupColumn',
            [...(source ? [] : [['', 'Clicked columns'] as [string, string]]), ...traits.map(plain)],
            source,
            (name) => this.regroup({ groupColumn: name || undefined }),
          )
        : nothing,
      button({ label: 'Choose by clicking columns…' }, () => actions.pickColumns()),
      names.length < 2
        ? nothing
        : html`<div class="pair">
            ${field('compare', names.map(plain), compared, (name) => setGroups(name === reference ? compared : reference, name))}
            ${field('reference', names.map(plain), reference, (name) => setGroups(name, name === compared ? reference : compared))}
          </div>`,
      field('pairing', pairChoices, pairColumn ? `:${pairColumn}` : (pairing ?? 'table'), setPairs),
    ];
  }
}
