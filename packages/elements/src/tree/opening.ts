// What a file is to a tree viewer.
import { checkMetadata, mismatchWarnings } from '@egps/figures/internal';
import { blobSource, describeSource, detectFormat, readMetadata, readTrees, urlSource } from '@egps/formats';
import type { ByteSource, Metadata, Tree } from '@egps/formats';
import { UsageError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import type { JobTask } from '../core/job.ts';
import { isFileLike, toSource } from '../core/sources.ts';
import type { FileLike } from '../core/sources.ts';
import type { Workspace } from './command.ts';
import type { TreeEditor } from './editor.ts';
import { setIcon } from './marking.ts';
import { viewForTable } from './metadata-settings.ts';

const SEQUENCES = ['fasta', 'clustal', 'msf', 'mega', 'paml', 'phylip', 'stockholm', 'nexus', 'maf', 'vcf'];

/** `builds`: whether a NEXUS file with both sequences and trees counts as sequences. */
export async function roleOf(
  source: ByteSource,
  builds: boolean,
  task: Task,
): Promise<'trees' | 'view' | 'sequences' | 'distances' | 'other'> {
  const { format = '' } = await detectFormat(source, task);
  const contents =
    format === 'nexus' || format === 'mega' ? await describeSource(source, {}, task) : undefined;
  if (format === 'newick' || format === 'nhx' || contents?.type === 'tree') return 'trees';
  if (contents?.type === 'alignment' && contents.trees !== undefined && !builds) return 'trees';
  if (format === 'dist' || contents?.type === 'distances') return 'distances';
  return format === 'saved-view' ? 'view' : SEQUENCES.includes(format) ? 'sequences' : 'other';
}

/** Text of one line is an address, as in the attribute. */
export async function tableOf(
  given: FileLike | Metadata | undefined,
  { labels }: Tree,
  task: Task,
): Promise<Metadata | undefined> {
  if (!given) return undefined;
  if (!isFileLike(given)) return checkMetadata(given);
  return readMetadata(
    typeof given === 'string' && /^.+$/.test(given) ? urlSource(given) : toSource(given),
    labels,
    task,
  );
}

export function warnOfMismatches({ prepared: { columns } }: TreeEditor, { onWarning }: Task): void {
  for (const warning of columns.matching ? mismatchWarnings(columns.matching) : []) onWarning?.(warning);
}

export async function useTable(
  editor: TreeEditor,
  given: FileLike | Metadata | undefined,
  task: JobTask,
): Promise<void> {
  const table = await tableOf(given, editor.tree, task);
  task.signal.throwIfAborted();
  editor.setMetadata(table, viewForTable(editor.view, editor.metadata, table));
  warnOfMismatches(editor, task);
}

/** A table becomes the metadata, an image the selected tips' icon, and trees join the list. */
export async function takeDropped(file: File, { editor, handOver }: Workspace, task: JobTask): Promise<void> {
  if (file.type.startsWith('image/')) {
    if (editor.selection.isEmpty) throw new UsageError('Select a tip first, and then drop its icon.');
    return setIcon(editor, file);
  }
  const source = blobSource(file);
  const role = await roleOf(source, false, task);
  if (role !== 'other' && handOver) return handOver(file);
  if (role !== 'trees') return useTable(editor, source, task);
  const trees = await readTrees(source, task);
  task.signal.throwIfAborted();
  editor.append(trees.map((tree) => ({ name: file.name, ...tree })));
}
