// What a file is to a tree viewer.
import { checkMetadata, mismatchWarnings } from '@egps/figures/internal';
import { blobSource, detectFormat, readMetadata } from '@egps/formats';
import type { ByteSource, Metadata, Tree } from '@egps/formats';
import { readNewick } from '@egps/formats/internal';
import { UsageError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import type { JobTask } from '../core/job.ts';
import { isFileLike, sourceOrAddress } from '../core/sources.ts';
import type { FileLike } from '../core/sources.ts';
import { phyloFormats } from '../phylo/runner.ts';
import type { Workspace } from './command.ts';
import type { TreeEditor } from './editor.ts';
import { setIcon } from './marking.ts';
import { viewForTable } from './metadata.ts';

const SEQUENCES = ['fasta', 'clustal', 'msf', 'paml', 'phylip', 'stockholm', 'maf', 'vcf'];

/** A file's trees, or else what it holds. With `builds`, a NEXUS file that has sequences too counts as those. */
export async function treesIn(
  source: ByteSource,
  builds: boolean,
  task: Task,
): Promise<Tree[] | 'view' | 'sequences' | 'distances' | 'other'> {
  const { format = '' } = await detectFormat(source, task);
  if (format === 'newick' || format === 'nhx') return readNewick(source, task);
  if (format === 'nexus' || format === 'mega') {
    const { readKinds } = await phyloFormats();
    const { trees, alignment } = await readKinds(source, ['trees', 'alignment', 'distances'], 'newick', task);
    return trees && !(builds && alignment) ? trees : alignment ? 'sequences' : 'distances';
  }
  if (format === 'dist') return 'distances';
  return format === 'saved-view' ? 'view' : SEQUENCES.includes(format) ? 'sequences' : 'other';
}

async function tableOf(
  given: FileLike | Metadata | undefined,
  { labels }: Tree,
  task: Task,
): Promise<Metadata | undefined> {
  if (!given) return undefined;
  if (!isFileLike(given)) return checkMetadata(given);
  return readMetadata(sourceOrAddress(given), labels, task);
}

/** The page may set another table while one is read. A fault is given back, to be reported over the tree. */
export async function latestTable(
  current: () => FileLike | Metadata | undefined,
  tree: Tree,
  task: Task,
): Promise<{ table?: Metadata | undefined; fault?: unknown }> {
  const given = current();
  const read = await tableOf(given, tree, task).then(
    (table) => ({ table }),
    (fault: unknown) => ({ fault }),
  );
  return given === current() ? read : latestTable(current, tree, task);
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
  const trees = await treesIn(source, false, task);
  if (trees !== 'other' && handOver) return handOver(file);
  if (!Array.isArray(trees)) return useTable(editor, source, task);
  task.signal.throwIfAborted();
  editor.append(trees.map((tree) => ({ name: file.name, ...tree })));
}
