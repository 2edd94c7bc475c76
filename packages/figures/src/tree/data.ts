// Trees as JSON, and the checks of those that a page hands over.
import { parseNewick } from '@egps/formats';
import type { Metadata, Tree } from '@egps/formats';
import { UsageError } from '@egps/runtime';
import { isIndex, isRecord, isText, isTextList, listOf, recordOf, within } from '../checks.ts';
import type { Size } from '../scene/scene.ts';

/** What a tree viewer holds. */
export interface TreeData {
  trees: readonly Tree[];
  metadata?: Metadata | undefined;
  /** The room that the figure had on screen. */
  size?: Size | undefined;
}

/** A tree that is not in preorder would be drawn wrongly. */
export function checkTree(model: unknown): Tree {
  const { parents, lengths, labels } = (model ?? {}) as Partial<Tree>;
  const count = parents?.length ?? 0;
  if (
    !parents ||
    count === 0 ||
    lengths?.length !== count ||
    !isTextList(labels) ||
    labels.length !== count ||
    parents[0] !== -1
  )
    throw new UsageError('A tree needs parents, lengths and labels, one of each for every node.');
  const path = [0];
  for (let node = 1; node < count; node++) {
    while (path.length > 0 && path.at(-1) !== parents[node]) path.pop();
    if (path.length === 0)
      throw new UsageError(`The tree's nodes must be in preorder, and node ${node} is not.`);
    path.push(node);
  }
  const isTyped = parents instanceof Int32Array && lengths instanceof Float64Array;
  return isTyped
    ? (model as Tree)
    : {
        ...(model as Tree),
        parents: Int32Array.from(parents),
        lengths: Float64Array.from(lengths, (length) => length ?? NaN),
      };
}

export function checkMetadata(model: unknown): Metadata {
  const { columns, rows } = isRecord(model) ? model : {};
  if (isTextList(columns) && columns.length > 0 && listOf(listOf(isText, columns.length))(rows))
    return model as Metadata;
  throw new UsageError('Metadata need columns, and rows of as many texts.');
}

export function packTree({ parents, lengths, labels, comments, name, rooted }: Tree): unknown {
  return {
    parents: [...parents],
    lengths: [...lengths],
    labels,
    comments: comments && [...comments],
    name,
    rooted,
  };
}

export function packTrees({ trees, metadata, size }: TreeData): unknown {
  return { trees: trees.map(packTree), metadata, size };
}

export function unpackTree(packed: unknown): Tree {
  const { comments, name, ...tree } = checkTree(packed);
  const isComment = (pair: unknown): boolean => Array.isArray(pair) && isIndex(pair[0]) && isText(pair[1]);
  if (!listOf(isComment)(comments ?? []) || !isText(name ?? ''))
    throw new UsageError("A tree's name or comments are wrong.");
  return { ...tree, ...(comments && { comments: new Map(comments) }), ...(name !== undefined && { name }) };
}

/** Newick text will do too, for a view that is written by hand. */
export function unpackTrees(data: unknown): TreeData {
  if (typeof data === 'string') return { trees: parseNewick(data) };
  const { trees, metadata, size } = isRecord(data) ? data : {};
  if (!Array.isArray(trees) || trees.length === 0)
    throw new UsageError('The data must be Newick text, or have a list of trees.');
  if (size !== undefined && !recordOf({ width: within(1, 30_000), height: within(1, 30_000) })(size))
    throw new UsageError('The size must be a width and a height.');
  return {
    trees: trees.map(unpackTree),
    metadata: metadata === undefined ? undefined : checkMetadata(metadata),
    size: size as Size | undefined,
  };
}

export function treeAt({ trees }: TreeData, index: number): Tree {
  if (index < trees.length) return trees[index]!;
  throw new UsageError(`There is no tree ${index + 1}; the last is ${trees.length}.`);
}
