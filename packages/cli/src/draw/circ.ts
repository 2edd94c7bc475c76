// The flags of `egps draw` that are for circRNAs.
import type { Figure } from '@egps/figures';
import { circOptionsOf, CircPages, completeCircView, MOST_PANELS } from '@egps/figures/internal';
import { readInsertLengths } from '@egps/formats';
import type { ByteSource } from '@egps/formats';
import type { CircOptions } from '@egps/omics';
import { CIRC_OPTIONS, circRnaTest, gatherCircRnas } from '@egps/omics/internal';
import { UsageError } from '@egps/runtime';
import { counted } from '@egps/runtime/internal';
import { choiceFlag, onlyGiven, withoutDefaults } from './flags.ts';
import type { Drawer } from './drawer.ts';

interface CircFlags extends CircOptions {
  panels?: number;
  page?: number;
  readPairs?: string;
}

const group = 'For circRNAs';

const { region: _shared, ...FILTER_OPTIONS } = CIRC_OPTIONS;

export const CIRC_DRAWER: Drawer<{ library?: ByteSource }, CircFlags> = {
  kind: 'circrna',
  noun: 'list of circRNAs',
  shares: ['region'],
  inputs: {
    library: {
      type: 'file',
      flag: 'library',
      placeholder: 'FILE',
      group,
      label: 'Library lengths',
      help: "CIRI-AS's *_library_length.list, which the rings need.",
    },
  },
  options: {
    ...withoutDefaults(group, FILTER_OPTIONS),
    panels: {
      type: 'number',
      whole: true,
      min: 1,
      max: MOST_PANELS,
      group,
      label: 'Panels',
      help: 'The circRNAs on a page.',
      whenAbsent: '2',
    },
    page: {
      type: 'number',
      whole: true,
      min: 1,
      group,
      label: 'Page',
      help: 'The most expressed are on the first.',
      whenAbsent: '1',
    },
    readPairs: {
      ...choiceFlag(
        group,
        'Read pairs',
        'Squeezed into the height, spread so that each is distinct, or left out.',
        ['fit', 'spread', 'none'],
      ),
      flag: 'read-pairs',
    },
  },
  open: async (format, { file }, options, task) =>
    format === 'ciri'
      ? { kind: 'circrna', data: await gatherCircRnas(file, options, task), view: completeCircView() }
      : undefined,
  async adjust(figure: Figure & { kind: 'circrna' }, { library }, { page, readPairs, ...flags }, task) {
    const data = library ? { ...figure.data, library: await readInsertLengths(library, task) } : figure.data;
    const view = completeCircView({ ...figure.view, ...onlyGiven({ ...flags, pairs: readPairs }) });
    circRnaTest(circOptionsOf(view));
    const pages = new CircPages(data);
    const kept = pages.kept(view).length;
    if (page) {
      const count = Math.max(1, Math.ceil(kept / view.panels));
      if (page > count)
        throw new UsageError(
          `There is no page ${page}: the filters keep ${counted(kept, 'circRNA')}, on ${counted(count, 'page')}.`,
        );
      Object.assign(view, { first: (page - 1) * view.panels, locked: [] });
    } else if (kept > view.panels && view.first === 0)
      task.onWarning?.(
        `The filters keep ${counted(kept, 'circRNA')}, and the first page is drawn. Choose others with --page or --region.`,
      );
    if (kept === 0) task.onWarning?.('No circRNA passes the filters.');
    if (!data.library)
      task.onWarning?.('The rings need insert lengths. Give the *_library_length.list with --library.');
    return { ...figure, data, view };
  },
};
