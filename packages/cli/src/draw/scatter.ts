// What `egps draw` does for the results of `egps deg` and `egps map`.
import type { Figure, ScatterView } from '@egps/figures';
import { completeDegView, completeMapView, DegLayout, MapLayout, MOST_LABELS } from '@egps/figures/internal';
import type { Format } from '@egps/formats';
import { readDegTable, readMapTable } from '@egps/omics/internal';
import { UsageError } from '@egps/runtime';
import type { OptionDescription } from '@egps/runtime';
import { counted, quoted } from '@egps/runtime/internal';
import { choiceFlag, onlyGiven } from './flags.ts';
import type { Drawer } from './drawer.ts';

interface ScatterFlags {
  plot?: string;
  significance?: number;
  rawP?: boolean;
  minChange?: number;
  topLabels?: number;
  labelNames?: readonly string[];
  run?: number;
}

const group = 'For differential expression and MAP';

const FLAGS: Record<string, OptionDescription> = {
  plot: choiceFlag(group, 'Plot', 'The last two are of the model, and need a saved view of MAP.', [
    'volcano',
    'ma',
    'variance',
    'quantiles',
  ]),
  significance: {
    type: 'number',
    group,
    min: 1e-300,
    max: 1,
    label: 'Significance',
    help: 'A hit has an adjusted P value under this.',
    whenAbsent: '0.05',
  },
  rawP: {
    type: 'switch',
    flag: 'raw-p',
    group,
    label: 'Raw P',
    help: 'Use the P values that are not adjusted.',
  },
  minChange: {
    type: 'number',
    flag: 'min-change',
    group,
    min: 0,
    label: 'Least change',
    help: "A hit's log2 fold change is at least this far from 0.",
    whenAbsent: '1, or 0 for MAP',
  },
  topLabels: {
    type: 'number',
    flag: 'top-labels',
    group,
    whole: true,
    min: 0,
    max: MOST_LABELS,
    label: 'Labels',
    help: 'How many of the best hits are named.',
    whenAbsent: '12',
  },
  labelNames: {
    type: 'names',
    flag: 'label-names',
    group,
    label: 'Names',
    help: 'Genes or proteins that are named too.',
  },
};

/** Any other may be too large to look into, or no text at all. */
const mayBeResult = (format: Format | undefined): boolean =>
  format === 'matrix' || format === 'population-table' || !format;

function withFlags(
  view: ScatterView,
  flags: ScatterFlags,
  plots: readonly string[],
  names: readonly string[],
): object {
  const { plot, significance, minChange, topLabels: labels, labelNames = [] } = flags;
  if (plot && !plots.includes(plot))
    throw new UsageError(
      plot === 'ma'
        ? 'An MA plot needs the column mean_log2. Run egps deg with --means.'
        : `The ${plot} plot needs the model, which only a saved view of MAP has.`,
    );
  const unknown = labelNames.find((name) => !names.includes(name));
  if (unknown !== undefined) throw new UsageError(`The result has no row ${quoted(unknown)}.`);

  return {
    ...view,
    ...onlyGiven({ plot, significance, minChange, labels }),
    ...(flags.rawP && { adjusted: false }),
    ...(plot && { across: null, down: null }),
    labelled: [...view.labelled, ...[...names.keys()].filter((row) => labelNames.includes(names[row]!))],
  };
}

export const DEG_DRAWER: Drawer<object, ScatterFlags> = {
  kind: 'deg',
  noun: 'result of egps deg or egps map',
  options: FLAGS,
  async open(format, { file }, _, task) {
    const data = mayBeResult(format) ? await readDegTable(file, task) : undefined;
    return data && { kind: 'deg', data, view: completeDegView() };
  },
  adjust(figure: Figure & { kind: 'deg' }, _, flags) {
    const layout = new DegLayout(figure.data);
    return {
      ...figure,
      view: completeDegView(withFlags(figure.view, flags, layout.plots, layout.findings(figure.view).names)),
    };
  },
};

export const MAP_DRAWER: Drawer<object, ScatterFlags> = {
  kind: 'map',
  noun: 'result of egps map',
  options: {
    run: {
      type: 'number',
      group,
      whole: true,
      min: 1,
      label: 'Run',
      help: 'One of the runs in a saved view of MAP, from 1.',
      whenAbsent: 'their combination',
    },
  },
  shares: Object.keys(FLAGS),
  async open(format, { file }, _, task) {
    const table = mayBeResult(format) ? await readMapTable(file, task) : undefined;
    return table && { kind: 'map', data: { runs: [], table }, view: completeMapView() };
  },
  adjust(figure: Figure & { kind: 'map' }, _, flags) {
    const [{ run = figure.view.run }, { runs }] = [flags, figure.data];
    if (flags.run && flags.run > runs.length)
      throw new UsageError(`The file has the models of ${counted(runs.length, 'run')}.`);
    // Rows are places in one run, or in the combination.
    const view = run === figure.view.run ? figure.view : { ...figure.view, run, selected: [], labelled: [] };
    const layout = new MapLayout(figure.data);
    return {
      ...figure,
      view: completeMapView(withFlags(view, flags, layout.plots, layout.findings(view).names)),
    };
  },
};
