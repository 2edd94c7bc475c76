// Commands that move the root, or change the order of tips.
import {
  ladderize,
  reverseClades,
  rootAbove,
  rootAtMidpoint,
  rootOnOutgroup,
  swapWithSibling,
} from '@egps/phylo/edit';
import { ArrowDownNarrowWide, ArrowDownWideNarrow, ArrowUpDown, GitCommitVertical } from 'lucide';
import { hasSome } from './command.ts';
import type { Command, Target } from './command.ts';

export const ROOTING: Command[] = [
  {
    label: 'Root on this branch',
    keys: 'R',
    icon: GitCommitVertical,
    applies: ({ node }) => node,
    run: ({ node }, { editor }) => editor.edit(rootAbove(editor.tree, node!)),
  },
  {
    label: 'Root on the selected outgroup',
    keys: 'O',
    applies: hasSome,
    run(_, { editor }) {
      const remarks: string[] = [];
      editor.edit(
        rootOnOutgroup(editor.tree, editor.selection.tips, { onWarning: (message) => remarks.push(message) }),
        { remarks },
      );
    },
  },
  {
    label: 'Root at the midpoint',
    keys: 'M',
    applies: (_, { editor }) => editor.prepared.hasLengths,
    run: (_, { editor }) => editor.edit(rootAtMidpoint(editor.tree)),
  },
];

const cladesOrAll = ({ clades }: Target): number[] => (clades.length > 0 ? clades : [0]);

export const ORDERING: Command[] = [
  {
    label: 'Ladderize down',
    keys: 'L',
    icon: ArrowDownNarrowWide,
    run: (target, { editor }) => editor.edit(ladderize(editor.tree, 'down', cladesOrAll(target))),
  },
  {
    label: 'Ladderize up',
    keys: 'Shift+L',
    icon: ArrowDownWideNarrow,
    run: (target, { editor }) => editor.edit(ladderize(editor.tree, 'up', cladesOrAll(target))),
  },
  {
    label: 'Swap with its sibling',
    keys: 'S',
    icon: ArrowUpDown,
    applies: ({ node }) => node,
    run: ({ node }, { editor }) => editor.edit(swapWithSibling(editor.tree, node!)),
  },
  {
    label: 'Reverse',
    keys: 'Shift+S',
    run: (target, { editor }) => editor.edit(reverseClades(editor.tree, cladesOrAll(target))),
  },
];
