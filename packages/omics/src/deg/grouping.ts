// From what is known of the samples to the two groups that are compared, and their pairs.
import type { Matrix } from '@egps/formats';
import { InputError, UsageError } from '@egps/runtime';
import type { OptionDescription, Task } from '@egps/runtime';
import { choicesOf, counted, listed, quoted } from '@egps/runtime/internal';
import { columnsNamed, noSuchColumn } from '../matrix.ts';
import type { Comparison, SampleGroup } from './differential-expression.ts';
import { needsPairs } from './options.ts';
import type { DegTest } from './options.ts';
import type { SampleSheet } from './sample-sheet.ts';

export interface GroupingOptions {
  /** Groups by the names of their columns, in place of those of a table. */
  samples?: readonly { name: string; samples: readonly string[] }[] | undefined;
  groupColumn?: string | undefined;
  /** Default: the first group that is named. */
  reference?: string | undefined;
  compare?: string | undefined;
  pairColumn?: string | undefined;
  pairing?: 'table' | 'order' | 'none' | undefined;
}

type Trait = SampleSheet['traits'][number];

const GROUP_TITLE = /^(sample[ _.-]?)?(group|condition|treatment|class|status)s?$/i;
const PAIR_TITLE = /^(pair|subject|patient|donor|individual|block)s?([ _.-]?id)?$/i;
const CHOOSING = 'Choosing groups and pairs';

export const GROUPING_OPTIONS: Record<keyof GroupingOptions, OptionDescription> = {
  reference: {
    type: 'text',
    placeholder: 'NAME',
    label: 'Reference',
    help: 'The group that the other is measured against. A positive fold change means less in this one.',
    whenAbsent: 'the first group that is named, or the listed samples',
  },
  compare: {
    type: 'text',
    placeholder: 'NAME',
    group: CHOOSING,
    label: 'Compare',
    help: 'The group that is measured against the reference, where there are more than two.',
  },
  samples: {
    type: 'sample-sets',
    flag: 'group',
    group: CHOOSING,
    label: 'Samples',
    help: "A group and its columns, as in control=a,b,c, in place of a file's groups. Give it for each group.",
  },
  groupColumn: {
    type: 'text',
    flag: 'group-column',
    placeholder: 'NAME',
    group: CHOOSING,
    label: 'Groups from',
    help: "The sample table's column of groups; with no table, an annotation of the matrix's columns.",
    whenAbsent: 'one called group or condition, or else the first with repeated values',
  },
  pairColumn: {
    type: 'text',
    flag: 'pair-column',
    placeholder: 'NAME',
    group: CHOOSING,
    label: 'Pairs from',
    help: "The sample table's column of pairs. Each pair has one sample in each group.",
    whenAbsent: 'one called pair or subject, or the last of three',
  },
  pairing: {
    type: 'choice',
    choices: choicesOf({ table: 'As the table says', order: 'By order in the groups', none: 'None' }),
    default: 'table',
    group: CHOOSING,
    label: 'Pairs',
    help: "Whether pairs come from the sample table, from the samples' order in each group, or are not used.",
  },
};

function named<Item extends { name: string }>(items: readonly Item[], name: string, noun: string): Item {
  const found =
    items.find((item) => item.name === name) ??
    items.find((item) => item.name.toLowerCase() === name.toLowerCase());
  if (found) return found;
  const names = items.map((item) => item.name);
  throw new UsageError(
    `There is no ${noun} ${quoted(name)}.${names.length > 0 ? ` There are ${listed(names, 20)}.` : ''}`,
  );
}

function groupsBy({ samples }: SampleSheet, { values }: Trait): SampleGroup[] {
  return [...new Set(values.filter(Boolean))]
    .map((name) => ({
      name,
      columns: samples.filter((column, at) => column >= 0 && values[at] === name),
    }))
    .filter(({ columns }) => columns.length > 0);
}

/** Those that put the samples in two groups or more, and not each in its own. The likeliest is first. */
export function groupTraits(sheet: SampleSheet): Trait[] {
  const divides = (trait: Trait): boolean => {
    const groups = groupsBy(sheet, trait);
    return groups.length > 1 && groups.some(({ columns }) => columns.length > 1);
  };
  const rank = ({ name }: Trait): number => Number(PAIR_TITLE.test(name)) - Number(GROUP_TITLE.test(name));
  return sheet.traits.filter(divides).sort((a, b) => rank(a) - rank(b));
}

/** All the groups, in the order in which they are named. */
export function groupsOf(
  matrix: Matrix,
  sheet: SampleSheet,
  { samples, groupColumn }: GroupingOptions,
): SampleGroup[] {
  const columnsOf = (name: string): number[] => {
    const columns = columnsNamed(matrix, name);
    if (columns.length > 0) return columns;
    const { problem, remedy } = noSuchColumn(matrix, name);
    throw new InputError(problem, { remedy });
  };
  if (samples)
    return [...new Set(samples.map(({ name }) => name))].map((name) => ({
      name,
      columns: [
        ...new Set(samples.flatMap((set) => (set.name === name ? set.samples.flatMap(columnsOf) : []))),
      ],
    }));
  const trait = groupColumn
    ? named(sheet.traits, groupColumn, 'column')
    : (groupTraits(sheet)[0] ?? sheet.traits[0]);
  return trait ? groupsBy(sheet, trait) : [];
}

/** The compared columns in the order of their partners, or what keeps them from being paired. */
function partners(
  { reference, compared }: Comparison,
  { samples }: SampleSheet,
  trait: Trait,
): number[] | string {
  const pairOf = (column: number): string => trait.values[samples.indexOf(column)] ?? '';
  for (const pair of new Set([...reference.columns, ...compared.columns].map(pairOf))) {
    if (pair === '') return 'a sample has no pair';
    for (const { name, columns } of [reference, compared]) {
      const count = columns.filter((column) => pairOf(column) === pair).length;
      if (count !== 1) return `${quoted(pair)} has ${counted(count, 'sample')} in the group ${quoted(name)}`;
    }
  }
  return reference.columns.map((own) => compared.columns.find((column) => pairOf(column) === pairOf(own))!);
}

/** Those that put one sample of each group in every pair. */
export function pairTraits(comparison: Comparison, sheet: SampleSheet): Trait[] {
  return sheet.traits.filter((trait) => typeof partners(comparison, sheet, trait) !== 'string');
}

function withPairs(
  comparison: Comparison,
  sheet: SampleSheet,
  { pairing, pairColumn, test }: GroupingOptions & { test?: DegTest | undefined },
  task: Task,
): Comparison {
  if (pairing === 'none' || pairing === 'order') return { ...comparison, paired: pairing === 'order' };
  const [possible] = pairTraits(comparison, sheet);
  const isThird = sheet.file !== undefined && sheet.traits.length === 2;
  const trait = pairColumn
    ? named(sheet.traits, pairColumn, 'column')
    : (sheet.traits.find(({ name }) => PAIR_TITLE.test(name)) ??
      (needsPairs(test) ? (possible ?? sheet.traits[1]) : isThird ? possible : undefined));
  if (!trait) {
    if (possible && (test === undefined || test === 'moderated' || test === 'voom'))
      task.onWarning?.(
        `The samples are taken as unpaired. If ${quoted(possible.name)} pairs them, choose it as the column of pairs.`,
      );
    return comparison;
  }
  const columns = partners(comparison, sheet, trait);
  if (typeof columns !== 'string')
    return { ...comparison, compared: { ...comparison.compared, columns }, paired: true };
  const problem = `column ${quoted(trait.name)} does not pair the samples: ${columns}`;
  if (pairColumn || needsPairs(test))
    throw new InputError(`the ${problem}`, {
      file: sheet.file,
      remedy: 'Give each pair one sample of each group',
    });
  task.onWarning?.(`The ${problem}. They are taken as unpaired.`);
  return comparison;
}

export function chooseComparison(
  matrix: Matrix,
  sheet: SampleSheet,
  options: GroupingOptions & { test?: DegTest | undefined },
  task: Task = {},
): Comparison {
  const groups = groupsOf(matrix, sheet, options);
  if (groups.length < 2)
    throw new InputError(
      `two groups are needed, but there is ${groups[0] ? `only ${quoted(groups[0].name)}` : 'none'}`,
      {
        file: options.samples ? undefined : sheet.file,
      },
    );
  const asked = options.compare ? named(groups, options.compare, 'group') : undefined;
  const reference = options.reference
    ? named(groups, options.reference, 'group')
    : groups.find((group) => group !== asked)!;
  const others = groups.filter((group) => group !== reference);
  if (asked === reference)
    throw new UsageError(`The group ${quoted(reference.name)} cannot be compared with itself.`);
  if (!asked && others.length > 1)
    throw new UsageError(
      `There are ${groups.length} groups${sheet.traits.length > 1 && !options.samples ? ' in the column that was taken (--group-column)' : ''}. Choose one to compare with ${quoted(reference.name)} (--compare): ${listed(
        others.map(({ name }) => name),
        20,
      )}.`,
    );
  const grouped = new Set(groups.flatMap(({ columns }) => columns));
  const loose = matrix.columnNames.filter((_, at) => !grouped.has(at));
  if (loose.length > 0 && !options.samples)
    task.onWarning?.(`Left out, as in no group: ${counted(loose.length, 'column')}, ${listed(loose)}.`);
  return withPairs({ reference, compared: asked ?? others[0]! }, sheet, options, task);
}
