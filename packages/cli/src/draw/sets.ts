// The flags of `egps draw` that are for sets.
import type { Figure, VennView } from '@egps/figures';
import {
  completeVennView,
  INTERSECTION_ORDERS,
  MOST_BARS,
  SET_DIAGRAMS,
  SET_ORDERS,
  SET_VALUES,
} from '@egps/figures/internal';
import { readSets } from '@egps/formats';
import type { ByteSource, ReadSetsOptions } from '@egps/formats';
import { holdRegions, OVERLAP_OPTIONS, placesOfSets, READ_SETS_OPTIONS } from '@egps/omics/internal';
import { UsageError } from '@egps/runtime';
import type { OptionDescription } from '@egps/runtime';
import { choiceFlag, onlyGiven } from './flags.ts';
import type { Drawer } from './drawer.ts';

interface SetsFlags
  extends
    Partial<Pick<VennView, 'diagram' | 'count' | 'ignoreCase' | 'sort' | 'sortSets' | 'ring' | 'bars'>>,
    Omit<ReadSetsOptions, 'layout'> {
  setLayout?: ReadSetsOptions['layout'];
  sets?: readonly string[];
  setValues?: VennView['values'];
  empty?: boolean;
}

const group = 'For sets';

const FLAGS: Record<keyof SetsFlags, OptionDescription> = {
  diagram: choiceFlag(
    group,
    'Diagram',
    'Read the file as sets, and draw this. Auto is venn for 2 to 5 sets, and else upset.',
    SET_DIAGRAMS,
  ),
  sets: { type: 'names', group, label: 'Sets', help: 'Compare only these sets.' },
  count: { ...OVERLAP_OPTIONS.count, group },
  ignoreCase: { ...OVERLAP_OPTIONS.ignoreCase, group },
  setLayout: { ...READ_SETS_OPTIONS.layout, flag: 'set-layout', group },
  header: { ...READ_SETS_OPTIONS.header, group },
  members: { ...READ_SETS_OPTIONS.members, group },
  setValues: {
    ...choiceFlag(group, 'Values', 'What is written on regions and bars.', SET_VALUES),
    flag: 'set-values',
  },
  sort: choiceFlag(group, 'Sort', "What comes first among UpSet's bars.", INTERSECTION_ORDERS),
  sortSets: {
    ...choiceFlag(group, 'Sort the sets', "The order of UpSet's rows.", SET_ORDERS),
    flag: 'sort-sets',
  },
  bars: {
    type: 'number',
    whole: true,
    min: 1,
    max: MOST_BARS,
    group,
    label: 'Bars',
    help: 'The most bars of UpSet.',
    whenAbsent: '40',
  },
  empty: {
    type: 'switch',
    group,
    label: 'Empty',
    help: 'Give the empty intersections bars too, for up to 12 sets.',
  },
  ring: {
    type: 'switch',
    group,
    label: 'Rings',
    help: "Add a ring chart of each set's share of the union to UpSet.",
  },
};

/** As against those of a saved view. */
const READ_FROM_FILES = new WeakSet<object>();

export const SETS_DRAWER: Drawer<{ set?: ByteSource[] }, SetsFlags> = {
  kind: 'venn',
  noun: 'figure of sets',
  inputs: {
    set: {
      type: 'files',
      flag: 'set',
      placeholder: 'FILE',
      group,
      label: 'Set',
      help: 'A further list or BED file. Repeat it for each.',
    },
  },
  options: FLAGS,
  async open(_format, { file, set }, flags, task) {
    if (!(set ?? flags.diagram ?? flags.setLayout)) return undefined;
    const data = {
      sets: await readSets([file, ...(set ?? [])], { ...flags, layout: flags.setLayout }, task),
    };
    READ_FROM_FILES.add(data);
    return { kind: 'venn', data, view: completeVennView() };
  },
  adjust({ data, view }: Figure & { kind: 'venn' }, { set }, flags) {
    if (set && !READ_FROM_FILES.has(data))
      throw new UsageError('A saved view has its sets, so --set does not apply.');
    if (flags.count === 'bases' && !holdRegions(data.sets))
      throw new UsageError('Base pairs can be counted only for regions, and these sets hold names.');
    const { diagram, count, ignoreCase, sort, sortSets, ring, bars, setValues: values, empty } = flags;
    const kept =
      flags.sets &&
      placesOfSets(
        data.sets.map(({ name }, at) => view.sets[at]?.name || name),
        flags.sets,
      );
    const sets = kept && data.sets.map((_, at) => ({ ...view.sets[at], hidden: !kept.includes(at) }));
    const moves = kept || (diagram && diagram !== view.diagram) ? {} : undefined;
    const changes = onlyGiven({
      diagram,
      count,
      ignoreCase,
      sort,
      sortSets,
      ring,
      bars,
      values,
      sets,
      moves,
      hideEmpty: empty && false,
    });
    return {
      kind: 'venn',
      data,
      view: { ...view, ...changes },
    };
  },
};
