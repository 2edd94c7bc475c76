// Commands on names and branch lengths.
import { matchRows, mismatchWarnings } from '@egps/figures/internal';
import { readMetadata } from '@egps/formats';
import { renameNodes, setBranchLength } from '@egps/phylo/edit';
import { InputError } from '@egps/runtime';
import { pickSources } from '../core/files.ts';
import { hasOne } from './command.ts';
import type { Command } from './command.ts';
import type { TreeEditor } from './editor.ts';
import { lengthIn } from './grafting.ts';

/** Rows of the table get the new names too, so that they stay with their tips. */
function rename(
  editor: TreeEditor,
  names: readonly (readonly [number, string])[],
  remarks: string[] = [],
): void {
  const { metadata, prepared } = editor;
  const rowOf = prepared.columns.matching?.rowOf;
  const renamed = new Set(names.map(([node]) => node));
  const added = names.flatMap(([node, name]) => (rowOf?.has(node) ? [rowOf.get(node)!.with(0, name)] : []));
  // Another tree of the file may still have the old name.
  const gone = new Set(editor.trees.length > 1 ? [] : names.map(([node]) => rowOf?.get(node)));
  for (const [node, row] of rowOf ?? []) if (!renamed.has(node)) gone.delete(row);
  const rows = metadata && [...metadata.rows.filter((row) => !gone.has(row)), ...added];
  editor.edit(renameNodes(editor.tree, names), {
    metadata: metadata && { ...metadata, rows: rows! },
    remarks,
  });
}

export const NAMING: Command[] = [
  {
    label: 'Rename…',
    keys: 'F2',
    applies: hasOne,
    run: ({ node }, { editor, ask }) =>
      ask.open(
        'Rename',
        { name: { type: 'text', label: 'Name', value: editor.prepared.nameOf(node!) } },
        ({ name }) => rename(editor, [[node!, name.trim()]]),
      ),
  },
  {
    label: 'Rename from a table…',
    async run(_, { editor }) {
      const [file] = await pickSources();
      if (!file) return;
      const remarks: string[] = [];
      const { rows } = await readMetadata(file, editor.tree.labels, {
        onWarning: (message) => remarks.push(message),
      });
      const matching = matchRows(editor.tree, rows);
      const names = [...matching.rowOf].flatMap(([node, [, name]]) => (name ? [[node, name] as const] : []));
      if (names.length === 0)
        throw new InputError('it names no tip of this tree', {
          file: file.name,
          remedy: 'Write an old name and a new one on each line',
        });
      rename(editor, names, [...remarks, ...mismatchWarnings({ ...matching, unlisted: [] })]);
    },
  },
  {
    label: 'Branch length…',
    applies: hasOne,
    run({ node }, { editor, ask }) {
      const own = editor.tree.lengths[node!]!;
      const length = {
        type: 'number',
        label: 'Length',
        optional: true,
        value: Number.isNaN(own) ? '' : String(own),
      } as const;
      ask.open('Branch length', { length }, (values) =>
        editor.edit(setBranchLength(editor.tree, node!, lengthIn(values.length))),
      );
    },
  },
];
