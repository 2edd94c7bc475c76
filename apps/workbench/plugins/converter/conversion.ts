import type { PluginFile } from '@egps/elements/plugin';
import { readFigure } from '@egps/figures';
import { convertAnalysis, writeAlignment, writeTrees } from '@egps/formats';
import type { AlignmentFormat, TreeFormat } from '@egps/formats';
import type { Task } from '@egps/runtime';

export const ALIGNMENT_SUFFIXES: Partial<Record<AlignmentFormat, string>> = {
  fasta: 'fasta',
  clustal: 'aln',
  msf: 'msf',
  mega: 'meg',
  paml: 'pml',
  phylip: 'phy',
  nexus: 'nex',
};
export const TREE_SUFFIXES: Partial<Record<TreeFormat, string>> = { newick: 'nwk', nhx: 'nhx', nexus: 'nex' };

export interface Targets {
  alignments: AlignmentFormat;
  trees: TreeFormat;
}

type Text = Iterable<string> | AsyncIterable<string>;

async function textOf(
  { type, format, source }: PluginFile,
  { alignments, trees }: Targets,
  task: Task,
): Promise<[Text, suffix: string]> {
  if (type === 'view') {
    const { kind, data } = await readFigure(source, task);
    if (kind === 'tree') return [writeTrees(data.trees, trees, task), TREE_SUFFIXES[trees]!];
    if (kind === 'alignment')
      return [writeAlignment(data, alignments, {}, task), ALIGNMENT_SUFFIXES[alignments]!];
    throw new Error('It is a saved view, but not of a tree or an alignment.');
  }
  const [to, suffix] =
    format === 'emf'
      ? (['maf', 'maf'] as const)
      : type === 'tree'
        ? [trees, TREE_SUFFIXES[trees]!]
        : [alignments, ALIGNMENT_SUFFIXES[alignments]!];
  return [(await convertAnalysis.run({ file: source }, { to }, task)).text, suffix];
}

const PIECE_CHARACTERS = 1 << 22;

/** EMF becomes MAF. The text goes into Blobs as it comes, which the browser may keep on disk. */
export async function converted(file: PluginFile, targets: Targets, task: Task): Promise<File> {
  const [text, suffix] = await textOf(file, targets, task);
  const parts: Blob[] = [];
  let held = '';
  for await (const piece of text) {
    task.signal?.throwIfAborted();
    if ((held += piece).length < PIECE_CHARACTERS) continue;
    parts.push(new Blob([held]));
    held = '';
    // A click on Cancel can be heard only between tasks.
    await new Promise((resolve) => setTimeout(resolve));
  }
  const stem = file.name.replace(/^.*[/\\]/s, '').replace(/(?<=.)(\.egps)?\.\w+(\.b?gz)?$/i, '');
  return new File([...parts, held], `${stem}.${suffix}`);
}
