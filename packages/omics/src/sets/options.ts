import type { OptionDescription } from '@egps/runtime';
import { choicesOf } from '@egps/runtime/internal';

export const READ_SETS_OPTIONS: Record<'layout' | 'header' | 'members', OptionDescription> = {
  layout: {
    type: 'choice',
    label: 'Layout',
    help: 'How a file holds sets: one list; a column a set; a line a set, after its name; GMT; or a table of 0 and 1.',
    choices: choicesOf({
      list: 'A file a set',
      columns: 'A column a set',
      rows: 'A line a set',
      gmt: 'GMT',
      membership: 'A table of 0 and 1',
    }),
    whenAbsent: 'list for several files, and a guess for one',
  },
  header: {
    type: 'choice',
    label: 'Header',
    help: 'Whether the first line is a heading.',
    choices: choicesOf({ yes: 'The first line is a heading', no: 'There is none' }),
    whenAbsent: 'a guess',
  },
  members: {
    type: 'choice',
    label: 'Members',
    help: 'Text matches when it is equal, and regions when they overlap.',
    choices: choicesOf({ text: 'Text', regions: 'Genomic regions' }),
    whenAbsent: 'regions if they look like them',
  },
};

export const OVERLAP_OPTIONS: Record<'count' | 'ignoreCase', OptionDescription> = {
  count: {
    type: 'choice',
    label: 'Count',
    help: 'For regions: merge those that overlap across all the sets and count each merged region once, or count base pairs.',
    choices: choicesOf({ members: 'Merged regions', bases: 'Base pairs' }),
    whenAbsent: 'members',
  },
  ignoreCase: {
    type: 'switch',
    flag: 'ignore-case',
    label: 'Ignore case',
    help: 'Take TP53 and Tp53 for one member.',
  },
};
