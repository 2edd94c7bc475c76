import type { ByteSource } from '@egps/formats';
import { scanAnalysis } from '@egps/popgen';
import type { ScanAnalysisOptions, ScanResult } from '@egps/popgen';
import { keptSamples, openCohort, readPopulations } from '@egps/popgen/internal';
import { html, nothing } from 'lit';
import { analysisRun } from '../core/analysis-run.ts';
import type { AnalysisRun } from '../core/analysis-run.ts';
import type { Content } from '../core/data-element.ts';
import type { Host, JobTask } from '../core/job.ts';
import { OptionForm } from '../form/option-form.ts';
import { runForm } from '../form/run-form.ts';
import { SampleChoice } from '../form/sample-choice.ts';
import { PopulationChooser } from './population-chooser.ts';

export interface FinishedScan {
  result: ScanResult;
  notes: string[];
  run: AnalysisRun;
  vcfs: readonly ByteSource[];
  individuals(): Promise<Individuals>;
}

interface Individuals {
  /** How many samples the VCFs have. */
  all: number;
  /** Those that were scanned. With no populations, the second cell is empty. */
  rows: [sample: string, population: string][];
}

async function individualsOf(
  inputs: Parameters<typeof scanAnalysis.run>[0],
  options: ScanAnalysisOptions,
): Promise<Individuals> {
  const cohort = await openCohort(inputs.vcfs, {});
  const populations = await readPopulations(inputs, options, cohort, {});
  const memberships = new Map<string, string[]>();
  for (const { name, samples } of populations ?? [])
    for (const sample of samples) memberships.set(sample, [...(memberships.get(sample) ?? []), name]);
  const kept = await keptSamples(
    cohort,
    inputs,
    options as Parameters<typeof keptSamples>[2],
    {},
    populations && new Set(memberships.keys()),
  );
  return {
    all: cohort.samples.length,
    rows: kept.map((sample) => [sample, memberships.get(sample)?.join(' + ') ?? '']),
  };
}

/** The form of a scan, and the scan itself. */
export class ScanRunner {
  readonly form: OptionForm;
  readonly populations: PopulationChooser;
  vcfs: readonly ByteSource[] | undefined;
  readonly #samples: SampleChoice;

  constructor(host: Host) {
    this.form = new OptionForm(host);
    this.populations = new PopulationChooser(host, this.form);
    this.#samples = new SampleChoice(host, this.form);
  }

  async open(sources: readonly ByteSource[], task: JobTask): Promise<void> {
    const cohort = await openCohort(sources, task);
    task.signal.throwIfAborted();
    this.vcfs = sources;
    this.#samples.all = cohort.samples;
    await this.populations.read(cohort);
  }

  async scan(task: JobTask): Promise<FinishedScan> {
    const inputs = { ...this.form.inputs(scanAnalysis), vcfs: this.vcfs!, lists: this.populations.lists };
    const options = this.form.read(scanAnalysis);
    const result = await scanAnalysis.run(inputs, options, task);
    return {
      result,
      notes: scanAnalysis.notes(result),
      run: analysisRun(scanAnalysis, inputs, options),
      vcfs: inputs.vcfs,
      individuals: () => individualsOf(inputs, options),
    };
  }

  render(scan: () => void): Content {
    if (!this.vcfs) return nothing;
    const fields = html`<section>
        ${this.populations.render()} ${this.form.fields(scanAnalysis, ['stats', 'window', 'step'])}
      </section>
      ${this.form.groups(scanAnalysis, { Samples: this.#samples.render(scanAnalysis, ['keep', 'remove']) })}`;
    return html`${runForm('Run the scan', fields, scan)}${this.populations.renderDialog()}`;
  }
}
