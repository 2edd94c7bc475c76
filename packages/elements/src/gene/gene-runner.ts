import type { GeneData } from '@egps/figures';
import type { ByteSource } from '@egps/formats';
import { alignGene, geneAnalysis } from '@egps/genomes';
import type { GeneAlignment, GeneInputs, GeneOptions, GenomeSource } from '@egps/genomes';
import { compareSpecies, remembering, serverOf, sourceOf } from '@egps/genomes/internal';
import { InputError, UsageError } from '@egps/runtime';
import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import { pickSources } from '../core/files.ts';
import type { Host, JobTask } from '../core/job.ts';
import type { FileLike } from '../core/sources.ts';
import { itemsOf } from '../form/list-items.ts';
import { chosenFile, fileControl } from '../form/option-controls.ts';
import { OptionForm } from '../form/option-form.ts';
import { runForm } from '../form/run-form.ts';
import { SamplePicker } from '../form/sample-picker.ts';
import { button, choice, choiceOf, group } from '../ui/controls.ts';
import { ICONS } from '../ui/icons.ts';

/** With MAF files nothing is fetched. */
export interface GeneFiles {
  maf?: FileLike | readonly FileLike[] | undefined;
  /** GTF or GFF3. */
  gtf?: FileLike | undefined;
}

export interface FinishedGene {
  data: GeneData;
  inputs: GeneInputs;
  options: GeneOptions;
}

const FOR_ENSEMBL = ['speciesSet', 'alignmentMethod', 'server', 'timeout'];
const FOR_TREES = [
  'model',
  'gaps',
  'bootstrap',
  'method',
  'root',
  'outgroup',
  'ambiguous',
  'frequencies',
  'seed',
];
const SOURCES = { files: 'My own MAF files', ensembl: 'Ensembl' };
const ABOUT_SOURCE = {
  label: 'Source',
  help: 'Ensembl is sent the name or the region, and the species. With your own files nothing is sent anywhere.',
};

/** The form of a gene, and the run. What was fetched or read is kept for the next run. */
export class GeneRunner {
  readonly form: OptionForm;
  maf: ByteSource[] = [];
  gtf: ByteSource | undefined;
  /** The user's choice of source. */
  chosen: keyof typeof SOURCES | undefined;
  readonly #host: Host;
  readonly #picker: SamplePicker;
  #held: { keys: unknown[]; source: GenomeSource } | undefined;
  /** What the last gene had to choose from. */
  #last: (Pick<GeneAlignment, 'transcripts' | 'species'> & { query: string }) | undefined;

  constructor(host: Host) {
    [this.#host, this.form, this.#picker] = [host, new OptionForm(host), new SamplePicker(host)];
  }

  get isLocal(): boolean {
    return this.chosen ? this.chosen === 'files' : this.maf.length > 0 || this.gtf !== undefined;
  }

  get query(): string {
    return (this.form.values as GeneOptions).query?.trim() ?? '';
  }

  get server(): string {
    return serverOf(this.form.values);
  }

  async run(task: JobTask): Promise<FinishedGene> {
    const { isLocal, query } = this;
    if (isLocal && this.maf.length === 0)
      throw new UsageError('Choose a MAF file, or take Ensembl as the source.');
    const inputs = isLocal ? { maf: this.maf, gtf: this.gtf } : {};
    const entries = Object.entries(this.form.read(geneAnalysis));
    const options: GeneOptions = Object.fromEntries(
      entries.filter(([key]) => !(isLocal && FOR_ENSEMBL.includes(key))),
    );
    const warnings = new Set<string>();
    const own = { ...task, onWarning: (message: string) => void warnings.add(message) };
    const data: GeneData = await alignGene(this.#sourceFor(inputs, options), query, options, own);
    const notes = [...data.notes];
    try {
      for (const as of ['distance', 'tree'] as const) {
        const { distances, tree, notes: more } = await compareSpecies(data, as, options, own);
        Object.assign(data, { distances: data.distances ?? distances, tree, notes: [...notes, ...more] });
      }
    } catch (error) {
      // The alignment is of use without them.
      if (!(error instanceof InputError || error instanceof UsageError)) throw error;
      warnings.add(error.message.replace(/^./, (letter) => letter.toUpperCase()));
    }
    task.signal.throwIfAborted();
    const earlier = this.#last?.query === query ? this.#last.species : [];
    this.#last = {
      query,
      transcripts: data.transcripts,
      species: [...new Set([...earlier, ...data.species])],
    };
    return { data: { ...data, warnings: [...warnings] }, inputs, options };
  }

  render(run: () => void): TemplateResult {
    const { form, isLocal } = this;
    const last = this.#last?.query === this.query ? this.#last : undefined;
    // The transcript of one gene is not that of the next.
    const forget = (): void => form.set('transcript', undefined);
    const setSource = (source: keyof typeof SOURCES): void => {
      [this.chosen, this.#last] = [source, undefined];
      for (const key of ['species', 'keep', 'transcript', 'outgroup']) form.set(key, undefined);
    };
    const species = {
      ...geneAnalysis.options['species']!,
      ...(isLocal && { whenAbsent: 'that of the first row' }),
    };
    const fields = html`<section>
        <div @change=${forget}>${form.fields(geneAnalysis, ['query'])}</div>
        ${form.field(undefined, ABOUT_SOURCE, choiceOf('Source', SOURCES, isLocal ? 'files' : 'ensembl', setSource))}
        ${isLocal ? this.#fileFields() : form.fields(geneAnalysis, ['speciesSet'])}
        ${form.fields({ inputs: {}, options: { species } }, ['species'])}
        ${form.fields(geneAnalysis, ['part'])}
        ${last?.transcripts.length ? this.#transcriptField(last.transcripts) : form.fields(geneAnalysis, ['transcript'])}
      </section>
      ${group('Species to keep', [last ? this.#speciesField(last.species) : form.fields(geneAnalysis, ['keep']), form.fields(geneAnalysis, ['minCoverage'])])}
      ${group('Distances and tree', form.fields(geneAnalysis, FOR_TREES))}
      ${isLocal ? nothing : group('Ensembl', form.fields(geneAnalysis, FOR_ENSEMBL.slice(1)))}`;
    return runForm(isLocal ? 'Read and build' : 'Fetch and build', fields, run);
  }

  #sourceFor(inputs: GeneInputs, options: GeneOptions): GenomeSource {
    const keys = [
      inputs.maf,
      inputs.gtf,
      ...['species', 'assembly', ...FOR_ENSEMBL].map((key) => options[key as keyof GeneOptions]),
    ];
    if (!this.#held?.keys.every((key, at) => key === keys[at])) {
      this.#held = { keys, source: remembering(sourceOf(inputs, options)) };
      this.#last = undefined;
    }
    return this.#held.source;
  }

  #fileFields(): TemplateResult {
    const change = (files: Partial<Pick<GeneRunner, 'maf' | 'gtf'>>): void => {
      Object.assign(this, files, { chosen: 'files' });
      this.#host.requestUpdate();
    };
    const add = async (): Promise<void> => {
      const added = await pickSources({ multiple: true });
      change({ maf: [...this.maf, ...added] });
    };
    const list = html`${this.maf.map((source) => chosenFile(source, () => change({ maf: this.maf.filter((other) => other !== source) })))}
    ${button({ label: 'Add MAF files…', icon: ICONS.open }, () => void add())}`;
    const { maf, gtf } = geneAnalysis.inputs;
    return html`${this.form.field(undefined, maf!, list)}
    ${this.form.field(
      undefined,
      gtf!,
      fileControl(gtf!.label, this.gtf, (source) => change({ gtf: source })),
    )}`;
  }

  #transcriptField(ids: readonly string[]): TemplateResult {
    const [option, given] = [
      geneAnalysis.options['transcript']!,
      (this.form.values as GeneOptions).transcript ?? '',
    ];
    const choices = [...new Set(['', ...ids, given])].map((value) => ({
      value,
      label: value || 'Canonical',
    }));
    return this.form.field(
      undefined,
      option,
      choice(option.label, choices, given, (id) => this.form.set('transcript', id || undefined)),
    );
  }

  #speciesField([query, ...known]: readonly string[]): TemplateResult {
    const kept = itemsOf(this.form.values['keep'])?.filter((name) => name !== query) ?? known;
    const all = [...new Set([...known, ...kept])];
    const set = (ticked: Set<string>): void =>
      this.form.set('keep', ticked.size === all.length ? undefined : [query!, ...ticked]);
    const about = {
      label: `Beside ${query}`,
      help: 'The ticked species are compared with the query species.',
    };
    return this.form.field(
      undefined,
      about,
      this.#picker.render(all, new Set(kept), set, ['species', 'species']),
    );
  }
}
