// Commands that take tips away or add them.
import { carryStyles, rangesWhere, WHOLE_TREE } from '@egps/figures/internal';
import type { NodeStyles } from '@egps/figures/internal';
import { writeNewick } from '@egps/formats';
import type { Tree } from '@egps/formats';
import { extractClade, graft, removeClades } from '@egps/phylo/edit';
import type { GraftSite } from '@egps/phylo/edit';
import { UsageError } from '@egps/runtime';
import { Trash } from 'lucide';
import { savedFile } from '../core/saved.ts';
import { hasOne, hasSome } from './command.ts';
import type { Command, Target, Workspace } from './command.ts';
import type { TreeEditor } from './editor.ts';

/** All the trees of a page share it. Its styles are those of tree 0. */
let clipboard: { tree: Tree; styles: NodeStyles } | undefined;

/** Only the selected tips of a clade come along. */
function lift(editor: TreeEditor, node: number, to: number = 0): { tree: Tree; styles: NodeStyles } {
  const { view, prepared } = editor;
  const clade = extractClade(editor.tree, node);
  const kept = new Set(editor.selection.tips);
  const others = [...clade.nodeOrigins.keys()].filter(
    (at) => prepared.isTip(node + at) && !kept.has(node + at),
  );
  const pruned = removeClades(clade.tree, others);
  const name = prepared.nameOf(node) || `A clade of tree ${view.tree + 1}`;
  return {
    tree: { ...pruned.tree, name },
    styles: carryStyles(carryStyles(view, clade, view.tree, to), pruned, to),
  };
}

function copy({ node }: Target, { editor }: Workspace): void {
  clipboard = lift(editor, node!);
  // Other programs get it as Newick, where the page may write to the system's clipboard.
  navigator.clipboard?.writeText(writeNewick(clipboard.tree)).catch(() => undefined);
}

function remove(_: Target, { editor }: Workspace): void {
  editor.edit(removeClades(editor.tree, editor.selection.tips), { select: [] });
}

function attach(
  editor: TreeEditor,
  node: number,
  site: GraftSite,
  scions: Tree[],
  styles?: NodeStyles,
): void {
  const edit = graft(editor.tree, node, site, scions);
  const count = scions.reduce((sum, { parents }) => sum + parents.length, 0);
  // A new fork comes before them.
  const first = edit.nodeOrigins.lastIndexOf(-1) + 1 - count;
  const origins = edit.nodeOrigins.map((_, at) => (at >= first && at < first + count ? at - first : -1));
  editor.edit(edit, {
    select: rangesWhere(origins.length, (at) => origins[at]! >= 0),
    styles:
      styles && carryStyles(styles, { nodeOrigins: origins, branchOrigins: origins }, 0, editor.view.tree),
  });
}

function pasting(label: string, site: GraftSite, keys: string): Command {
  return {
    label,
    keys,
    applies: ({ node }, { editor }) =>
      clipboard && node !== undefined && (site !== 'child' || !editor.prepared.isTip(node)),
    run: ({ node }, { editor }) => attach(editor, node!, site, [clipboard!.tree], clipboard!.styles),
  };
}

export const CLIPBOARD: Command[] = [
  {
    label: 'Cut',
    keys: 'Ctrl+X',
    applies: ({ node }) => node,
    run(target, workspace) {
      copy(target, workspace);
      remove(target, workspace);
    },
  },
  { label: 'Copy', keys: 'Ctrl+C', applies: hasOne, run: copy },
  pasting('Paste on this branch', 'branch', 'Ctrl+V'),
  pasting('Paste as a child', 'child', 'Ctrl+Shift+V'),
  { label: 'Delete', keys: 'Delete', icon: Trash, applies: hasSome, run: remove },
];

export function lengthIn(text: string): number {
  return text === '' ? NaN : Number(text);
}

function adding(label: string, site: GraftSite, asClade: boolean, keys: string): Command {
  return {
    label: `${label}…`,
    keys,
    applies: hasOne,
    run({ node }, { editor, ask }) {
      const own = editor.tree.lengths[node!]!;
      const length = { type: 'number', min: 0, optional: true, value: own >= 0 ? String(own) : '' } as const;
      const fields = {
        names: { type: 'lines', label: 'Names, one a line', value: '' },
        length: { ...length, label: 'Branch length of each leaf' },
        ...(asClade && { stem: { ...length, label: 'Branch length of the clade' } }),
      } as const;
      ask.open(label, fields as Required<typeof fields>, (values) => {
        const names = values.names
          .split('\n')
          .map((name) => name.trim())
          .filter(Boolean);
        if (names.length < (asClade ? 2 : 1))
          throw new UsageError(asClade ? 'A clade needs two names or more.' : 'Give a name.');
        const leaf = (name: string, given: string = values.length): Tree => ({
          parents: Int32Array.of(-1),
          lengths: Float64Array.of(lengthIn(given)),
          labels: [name],
        });
        const leaves = names.map((name) => leaf(name));
        attach(
          editor,
          node!,
          site,
          asClade ? [graft(leaf('', values.stem), 0, 'child', leaves).tree] : leaves,
        );
      });
    },
  };
}

export const ADDING: Command[] = [
  adding('Add sibling leaves', 'sibling', false, 'A'),
  adding('Add children', 'child', false, 'Shift+A'),
  adding('Add a sibling clade', 'sibling', true, 'Shift+C'),
];

export const OPEN_CLADE: Command = {
  label: 'Open as its own tree',
  keys: 'Shift+O',
  applies: ({ node, clades }) => node && clades.length > 0,
  async run({ node }, { editor, handOver }) {
    const { tree, styles } = lift(editor, node!, handOver ? 0 : editor.trees.length);
    const marks = styles.marks.map((mark) => (mark.node === 0 ? { ...mark, collapsed: false } : mark));
    if (!handOver) return editor.append([tree], { ...styles, marks });
    const [data, view] = [
      { trees: [tree], metadata: editor.metadata },
      { ...editor.view, ...styles, marks, ...WHOLE_TREE, tree: 0 },
    ];
    handOver(await savedFile({ kind: 'tree', data, view }, tree.name!));
  },
};
