import type { ByteSource, Tree } from '@egps/formats';
import type { treeAnalysis } from '@egps/phylo';
import { commandLine } from '@egps/runtime';
import { html, nothing } from 'lit';
import type { Content } from '../core/data-element.ts';
import type { Host, JobTask } from '../core/job.ts';
import { OptionForm } from '../form/option-form.ts';
import { runForm } from '../form/run-form.ts';

export interface BuiltTree {
  tree: Tree;
  notes: string[];
  command: string;
}

/** Builds the tree of an alignment. The code for that loads only when it is needed. */
export class TreeBuilder {
  readonly form: OptionForm;
  alignment: ByteSource | undefined;
  #analysis: typeof treeAnalysis | undefined;

  constructor(host: Host) {
    this.form = new OptionForm(host);
  }

  async build(task: JobTask): Promise<BuiltTree> {
    const inputs = { input: this.alignment! };
    const analysis = (this.#analysis ??= (await import('@egps/phylo')).treeAnalysis);
    const options = this.form.read(analysis);
    const result = await analysis.run(inputs, options, task);
    return {
      tree: result.tree,
      notes: analysis.notes(result),
      command: commandLine(analysis, inputs, options),
    };
  }

  render(build: () => void): Content {
    const analysis = this.#analysis;
    if (!analysis || !this.alignment) return nothing;
    return runForm(
      'Build the tree',
      html`<section>${this.form.fields(analysis, Object.keys(analysis.options))}</section>`,
      build,
    );
  }
}
