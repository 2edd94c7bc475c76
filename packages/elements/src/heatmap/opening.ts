// What a file is to a heat map.
import { annotateMatrix, viewOfParameters } from '@egps/figures';
import type { HeatmapData, HeatmapView } from '@egps/figures';
import { annotateFrom, checkMetadata, checkTree, showingAdded, unpackMatrix } from '@egps/figures/internal';
import { detectFormat, readMatrix, readTrees } from '@egps/formats';
import type { ByteSource, Matrix, Metadata, Tree } from '@egps/formats';
import { MATRIX_FORMATS } from '@egps/formats/internal';
import type { Task } from '@egps/runtime';
import type { Input } from '../core/data-element.ts';
import { readIfSaved } from '../core/saved.ts';
import { isFileLike, sourceOrAddress } from '../core/sources.ts';
import type { FileLike } from '../core/sources.ts';
import type { HeatmapContent, HeatmapEditor } from './editor.ts';

export interface Opened {
  data: HeatmapData;
  view?: HeatmapView | undefined;
}

/** A tree or a table of annotations: a file, its address, or a parsed model. */
type Partner = FileLike | Metadata | Tree;

export async function openMatrix(input: Input, task: Task): Promise<Opened> {
  const source = 'sources' in input ? input.sources[0] : undefined;
  const saved = source && (await readIfSaved('heatmap', source, task));
  if (saved) return saved;
  const matrix = 'model' in input ? unpackMatrix(input.model) : await readMatrix(source!, task);
  return { data: { matrix }, view: viewOfParameters(matrix, task) };
}

/** Whether a dropped file is a heat map of its own, and not about this one. */
export async function standsAlone(source: ByteSource, matrix: Matrix): Promise<boolean> {
  const { format } = await detectFormat(source);
  if (format !== 'matrix') return format === 'saved-view' || MATRIX_FORMATS.includes(format);
  const added = await annotateFrom({ ...matrix, rowAnnotations: [], columnAnnotations: [] }, source).catch(
    () => undefined,
  );
  const titles = [...(added?.rowAnnotations ?? []), ...(added?.columnAnnotations ?? [])].map(
    ({ name }) => name,
  );
  return !added || titles.length > 30 || titles.some((title) => matrix.columnNames.includes(title));
}

async function withPartner(content: HeatmapContent, given: Partner, task: Task): Promise<HeatmapContent> {
  if (!isFileLike(given))
    return 'parents' in given
      ? { ...content, rowTree: checkTree(given) }
      : { ...content, matrix: annotateMatrix(content.matrix, checkMetadata(given), task) };
  const source = sourceOrAddress(given);
  const { format = '' } = await detectFormat(source, task);
  if (['newick', 'nhx', 'nexus'].includes(format))
    return { ...content, rowTree: (await readTrees(source, task))[0] };
  return { ...content, matrix: await annotateFrom(content.matrix, source, task) };
}

/** The page may set others while these are read. The last fault is given back, to be reported over the heat map. */
export async function withPartners(
  alone: HeatmapContent,
  current: () => (Partner | undefined)[],
  task: Task,
): Promise<{ content: HeatmapContent; fault: unknown }> {
  let [content, fault] = [alone, undefined as unknown];
  for (const taken = new Set<Partner>(); ;) {
    const partner = current().find((each) => each && !taken.has(each));
    if (!partner) return { content, fault };
    taken.add(partner);
    try {
      content = await withPartner(content, partner, task);
    } catch (error) {
      fault = error;
    }
  }
}

export async function addPartner(editor: HeatmapEditor, given: Partner): Promise<void> {
  const [{ matrix: old, rowTree: oldTree }, remarks] = [editor.data, [] as string[]];
  const { matrix, rowTree } = await withPartner({ matrix: old, rowTree: oldTree }, given, {
    onWarning: (warning) => remarks.push(warning),
  });
  // The user may have annotated meanwhile.
  if (editor.data.matrix !== old) return addPartner(editor, given);
  editor.remarks = [...new Set([...editor.remarks, ...remarks])];
  editor.change(showingAdded(editor.view, old, matrix), rowTree === oldTree ? { matrix } : { rowTree });
}

/** Whether it can still be read. A browser refuses a file that has changed since it was chosen. */
export async function isReadable(source: ByteSource): Promise<boolean> {
  return detectFormat(source).then(
    () => true,
    () => false,
  );
}
