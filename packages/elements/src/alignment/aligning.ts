import type { Alignment, ByteSource } from '@egps/formats';
import type { AlignEngine } from '@egps/phylo';
import type { AlignAnalysis } from '@egps/phylo/internal/align';
import type { Task } from '@egps/runtime';
import { html, nothing } from 'lit';
import { analysisRun } from '../core/analysis-run.ts';
import type { Content } from '../core/data-element.ts';
import type { Host, JobTask } from '../core/job.ts';
import { OptionForm } from '../form/option-form.ts';
import { runForm } from '../form/run-form.ts';
import type { Finished } from '../phylo/runner.ts';
import { group } from '../ui/controls.ts';

/** Aligners that the page can run, beside the built-in one. */
export interface AlignEngines {
  /** Any of `mafft` and `clustalw`. */
  names: readonly string[];
  /** Gives aligned FASTA. The options are `engine` and that engine's own. */
  align(fasta: string, options: Record<string, string>, task: Task): Promise<string>;
}

type Code = typeof import('@egps/phylo/internal/align');

/** The form of the aligner, and its run. Their code loads when one of them is first needed. */
export class Aligning {
  readonly form: OptionForm;
  engines: AlignEngines | undefined;
  readonly #host: Host;
  #code: Code | undefined;

  constructor(host: Host) {
    this.form = new OptionForm(host);
    this.#host = host;
  }

  async run(input: ByteSource, task: JobTask): Promise<Finished<Alignment>> {
    const code = await this.#load();
    const analysis = this.#analysis(code);
    // What was typed for another engine is kept, but not used.
    const keys = ['engine', ...this.#keys(code)];
    const options = this.form.read({
      inputs: {},
      options: Object.fromEntries(keys.map((key) => [key, analysis.options[key]!])),
    });
    const report = await analysis.run({ input }, options, task);
    const { names, sequences, columns, alphabet } = report;
    return {
      result: { names, sequences, columns, alphabet },
      notes: analysis.notes(report),
      run: analysisRun(analysis, { input }, options),
    };
  }

  render(label: string, run: () => void): Content {
    const code = this.#code;
    if (!code) {
      // Should that fail, it fails again, and is shown, when a run needs the code.
      this.#load().catch(() => undefined);
      return nothing;
    }
    const analysis = this.#analysis(code);
    const keys = this.#keys(code);
    const names = ['builtin', ...(this.engines?.names ?? [])];
    const choices = Object.entries(code.ENGINE_LABELS).flatMap(([value, own]) =>
      names.includes(value) ? { value, label: own } : [],
    );
    const engine = { ...code.ALIGN_OPTIONS.engine, type: 'choice', choices, default: 'builtin' } as const;
    const hasChoice = choices.length > 1 || this.#engine !== 'builtin';
    return runForm(
      label,
      html`<section>
          ${hasChoice ? this.form.fields({ inputs: {}, options: { engine } }, ['engine']) : nothing}
          ${this.form.fields(analysis, keys.slice(0, 2))}
        </section>
        ${keys.length > 2 ? group('More settings', this.form.fields(analysis, keys.slice(2))) : nothing}`,
      run,
    );
  }

  get #engine(): AlignEngine {
    return (this.form.values['engine'] ?? 'builtin') as AlignEngine;
  }

  #keys({ ENGINE_KEYS }: Code): readonly string[] {
    return Object.hasOwn(ENGINE_KEYS, this.#engine) ? ENGINE_KEYS[this.#engine] : [];
  }

  #analysis({ alignAnalysisWith }: Code): AlignAnalysis {
    const { engines } = this;
    return alignAnalysisWith(engines?.names.includes(this.#engine) ? engines.align.bind(engines) : undefined);
  }

  async #load(): Promise<Code> {
    this.#code ??= await import('@egps/phylo/internal/align');
    this.#host.requestUpdate();
    return this.#code;
  }
}
