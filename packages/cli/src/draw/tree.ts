// The flags of `egps draw` that are for a tree.
import type { Figure, TreeView } from '@egps/figures';
import {
  completeTreeView,
  mismatchWarnings,
  PreparedTree,
  SCALES,
  SUPPORT_DISPLAYS,
  TREE_LAYOUTS,
  treeAt,
} from '@egps/figures/internal';
import { readMetadata } from '@egps/formats';
import type { ByteSource } from '@egps/formats';
import { UsageError } from '@egps/runtime';
import type { OptionDescription, Task } from '@egps/runtime';
import { listed, quoted } from '@egps/runtime/internal';
import { choiceFlag, onlyGiven } from './flags.ts';
import type { Drawer } from './drawer.ts';

type TreeFigure = Figure & { kind: 'tree' };

interface TreeFlags extends Partial<
  Pick<TreeView, 'layout' | 'rotation' | 'alignTips' | 'scale' | 'support' | 'tree'>
> {
  cladogram?: boolean;
  colorTips?: string;
  colorBranches?: string;
  strip?: readonly string[];
  heat?: readonly string[];
  bar?: readonly string[];
}

const [group, placeholder] = ['For a tree', 'COLUMN'];

const TREE_FLAGS: Record<keyof TreeFlags, OptionDescription> = {
  tree: {
    type: 'number',
    whole: true,
    group,
    min: 1,
    label: 'Tree',
    help: "Which of the file's trees, from 1.",
    whenAbsent: '1',
  },
  layout: choiceFlag(
    group,
    'Layout',
    'Inward is circular with the root on the rim; radial is unrooted.',
    TREE_LAYOUTS,
  ),
  rotation: {
    type: 'number',
    group,
    min: -360,
    max: 360,
    label: 'Rotation',
    help: 'Degrees clockwise; quarter turns for a rectangular or slanted tree.',
  },
  cladogram: { type: 'switch', group, label: 'Cladogram', help: 'Draw the branches without their lengths.' },
  alignTips: { flag: 'align-tips', type: 'switch', group, label: 'Align', help: "Line the tips' labels up." },
  scale: choiceFlag(group, 'Scale', 'Age is an axis that counts back from the farthest tip.', SCALES),
  support: choiceFlag(group, 'Support', 'How support values are shown.', SUPPORT_DISPLAYS),
  colorTips: {
    flag: 'color-tips',
    type: 'text',
    group,
    placeholder,
    label: 'Colour tips',
    help: 'Colour the labels by a column of the metadata, or by an annotation in the tree.',
  },
  colorBranches: {
    flag: 'color-branches',
    type: 'text',
    group,
    placeholder,
    label: 'Colour branches',
    help: 'The same for the branches.',
  },
  strip: {
    type: 'names',
    group,
    label: 'Strips',
    help: 'A strip of colours beside the tips for each of these columns. For a heat map, the annotations to show.',
  },
  heat: { type: 'names', group, label: 'Heat map', help: 'A heat map of these columns, on one scale.' },
  bar: { type: 'names', group, label: 'Bars', help: 'Bars for each of these columns.' },
};

async function withTreeFlags(
  figure: TreeFigure,
  flags: TreeFlags,
  table: ByteSource | undefined,
  task: Task,
): Promise<TreeFigure> {
  const { layout, rotation, alignTips, scale, support, cladogram } = flags;
  const index = flags.tree === undefined ? figure.view.tree : flags.tree - 1;
  const tree = treeAt(figure.data, index);
  const metadata = table ? await readMetadata(table, tree.labels, task) : figure.data.metadata;
  const { columns } = new PreparedTree(tree, metadata);
  if (table) for (const warning of mismatchWarnings(columns.matching!)) task.onWarning?.(warning);
  function columnNamed(name: string, needsNumbers: boolean = false): string {
    const column = columns.get(name);
    if (!column) {
      const known =
        columns.names.length > 0
          ? `There are ${listed(
              columns.names.map((each) => columns.get(each)!.title),
              20,
            )}.`
          : 'Give a table with --metadata.';
      throw new UsageError(`There is no column or annotation ${quoted(name)}. ${known}`);
    }
    if (needsNumbers && !column.numbers)
      throw new UsageError(`${quoted(name)} is not all numbers. Show it with --strip.`);
    return column.name;
  }
  const tracks = (['strip', 'heat', 'bar'] as const).flatMap((type) =>
    flags[type] ? [{ type, columns: flags[type].map((name) => columnNamed(name, type !== 'strip')) }] : [],
  );
  const [colorTips, colorBranches] = [flags.colorTips, flags.colorBranches].map(
    (name) => name && columnNamed(name),
  );
  const given = {
    layout,
    rotation,
    alignTips,
    scale,
    support,
    colorTips,
    colorBranches,
    branchLengths: cladogram ? false : undefined,
  };
  const view = completeTreeView({
    ...figure.view,
    ...onlyGiven(given),
    tree: index,
    tracks: [...figure.view.tracks, ...tracks],
  });
  if (tracks.length > 0 && view.layout === 'radial')
    throw new UsageError('A radial tree has no tracks. Choose another layout.');
  return { kind: 'tree', data: { ...figure.data, metadata }, view };
}

export const TREE_DRAWER: Drawer<{ metadata?: ByteSource[] }, TreeFlags> = {
  kind: 'tree',
  noun: 'tree',
  inputs: {
    metadata: {
      type: 'files',
      flag: 'metadata',
      placeholder: 'TABLE',
      label: 'Metadata',
      help: "A table about a tree's tips, or about a heat map's rows or columns.",
    },
  },
  options: TREE_FLAGS,
  adjust(figure: Figure & { kind: 'tree' }, { metadata = [] }, options, task) {
    if (metadata.length > 1) throw new UsageError('A tree takes one table of metadata.');
    return withTreeFlags(figure, options, metadata[0], task);
  },
};
