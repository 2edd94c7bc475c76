import { drawFigure, drawScan, readFigure, toPdf, toSvg, viewOfParameters } from '@egps/figures';
import type { Figure, ScanView, Scene } from '@egps/figures';
import {
  completeAlignmentView,
  completeDistancesView,
  completeHeatmapView,
  completeScanView,
  completeTreeView,
  regionFromText,
  ScanLayout,
} from '@egps/figures/internal';
import { detectFormat, readMatrix } from '@egps/formats';
import type { ByteSource } from '@egps/formats';
import { MATRIX_FORMATS, readKinds } from '@egps/formats/internal';
import { readScanTable } from '@egps/popgen';
import type { ScanTable } from '@egps/popgen';
import { tailOf } from '@egps/popgen/internal';
import { InputError, UsageError } from '@egps/runtime';
import type { Analysis, Task } from '@egps/runtime';
import { listed, quoted } from '@egps/runtime/internal';
import { HEATMAP_FLAGS, HEATMAP_GROUP, withHeatmapFlags } from './draw-heatmap.ts';
import type { HeatmapFlags } from './draw-heatmap.ts';
import { TREE_FLAGS, withTreeFlags } from './draw-tree.ts';
import type { TreeFlags } from './draw-tree.ts';

const FORMATS = ['svg', 'pdf', 'png', 'jpg'] as const;
const DRAWN =
  'the table of a scan, a tree, an alignment, a distance matrix, a table of numbers or a saved view';

interface DrawInputs {
  file: ByteSource;
  metadata?: ByteSource[];
  rowTree?: ByteSource;
}

interface DrawOptions extends TreeFlags, HeatmapFlags {
  format?: (typeof FORMATS)[number];
  width?: number;
  height?: number;
  dpi?: number;
  region?: string;
  columns?: readonly string[];
  outliers?: string;
  percent?: number;
  tail?: 'top' | 'bottom';
}

interface Drawn {
  bytes: Uint8Array;
  width: number;
  height: number;
}

async function openFigure(source: ByteSource, { tree }: TreeFlags, task: Task): Promise<Figure> {
  const { format } = await detectFormat(source, task);
  if (format === 'saved-view') return readFigure(source, task);
  if (format === 'scan-table')
    return { kind: 'scan', data: await readScanTable(source, task), view: completeScanView() };
  if (MATRIX_FORMATS.includes(format)) {
    const matrix = await readMatrix(source, task);
    return {
      kind: 'heatmap',
      data: { matrix },
      view: viewOfParameters(matrix, task) ?? completeHeatmapView(),
    };
  }
  const first = { vcf: 'Run egps scan on it first', maf: 'Run egps tree or egps convert on it first' }[
    format as string
  ];
  if (first ?? !format)
    throw new InputError('it cannot be drawn', { file: source.name, remedy: first ?? `Give ${DRAWN}` });
  const { trees, alignment, distances } = await readKinds(
    source,
    ['trees', 'alignment', 'distances'],
    'newick',
    task,
  );
  if (distances)
    return { kind: 'distances', data: distances, view: completeDistancesView({ mode: 'heatmap' }) };
  if (!trees) return { kind: 'alignment', data: alignment!, view: completeAlignmentView() };
  if (trees.length > 1 && tree === undefined)
    task.onWarning?.(
      `${source.name} has ${trees.length} trees; the first is drawn. Choose another with --tree.`,
    );
  return { kind: 'tree', data: { trees }, view: completeTreeView({}) };
}

function scanView(
  table: ScanTable,
  saved: ScanView,
  { region, columns, outliers, percent, tail }: DrawOptions,
): ScanView {
  const names = table.series.map(({ name }) => name);
  const unknown = [...(columns ?? []), outliers].find((name) => name !== undefined && !names.includes(name));
  if (unknown !== undefined)
    throw new UsageError(`The table has no column ${quoted(unknown)}. It has ${listed(names, 20)}.`);
  const view = { ...saved };
  if (region) view.region = regionFromText(region, new ScanLayout(table).axis);
  if (columns) view.hidden = names.filter((name) => name !== outliers && !columns.includes(name));
  const series = table.series.find(({ name }) => name === outliers);
  if (series) view.outliers = { series: series.name, tail: tailOf(series.statistic), percent: 1 };
  if (view.outliers)
    view.outliers = { ...view.outliers, ...(tail && { tail }), ...(percent !== undefined && { percent }) };
  else if (tail ?? percent)
    throw new UsageError('--percent and --tail need a column, named with --outliers.');
  return view;
}

async function sceneOf(
  { file, metadata = [], rowTree }: DrawInputs,
  options: DrawOptions,
  task: Task,
): Promise<Scene> {
  const figure = await openFigure(file, options, task);
  const { strip: _shared, ...treeOnly } = TREE_FLAGS;
  const hasAny = (flags: object): boolean =>
    Object.keys(flags).some((key) => options[key as keyof DrawOptions] !== undefined);
  if (
    figure.kind !== 'tree' &&
    (hasAny(treeOnly) || ((options.strip ?? metadata[0]) && figure.kind !== 'heatmap'))
  )
    throw new UsageError('This is no tree, so the flags for one do not apply.');
  if (figure.kind !== 'heatmap' && (hasAny(HEATMAP_FLAGS) || rowTree))
    throw new UsageError('This is no heat map, so the flags for one do not apply.');
  const { width, height, region, columns, outliers, percent, tail } = options;
  const frame = { ...(width && { width }), ...(height && { height }) };
  if (figure.kind === 'scan')
    return drawScan(figure.data, scanView(figure.data, figure.view, options), frame);
  if (region ?? columns ?? outliers ?? percent ?? tail)
    throw new UsageError('This is no scan, so the flags for one do not apply.');
  if (figure.kind === 'heatmap')
    return drawFigure(await withHeatmapFlags(figure, options, { metadata, rowTree }, task), frame);
  if (metadata.length > 1) throw new UsageError('A tree takes one table of metadata.');
  return drawFigure(
    figure.kind === 'tree' ? await withTreeFlags(figure, options, metadata[0], task) : figure,
    frame,
  );
}

async function paint(scene: Scene, { format = 'svg', dpi }: DrawOptions): Promise<Uint8Array> {
  if (format === 'svg') return new TextEncoder().encode(toSvg(scene));
  if (format === 'pdf') return new Uint8Array(await (await toPdf(scene)).arrayBuffer());
  return (await import('./raster.ts')).toRaster(scene, format, dpi);
}

const group = 'For a scan';

export const drawAnalysis: Analysis<DrawInputs, DrawOptions, Drawn> = {
  name: 'draw',
  title: 'Draw',
  summary: 'The figure of a scan, a tree, an alignment, distances, a matrix or a saved view',
  example: 'egps draw scan.tsv --outliers fst_CEU_YRI --percent 1 -o scan.pdf',
  accepts: ['scan', 'tree', 'matrix', 'view'],
  inputs: {
    file: {
      type: 'file',
      placeholder: 'FILE',
      label: 'File',
      help: `One of ${DRAWN}.`,
    },
    metadata: {
      type: 'files',
      flag: 'metadata',
      placeholder: 'TABLE',
      label: 'Metadata',
      help: "A table about a tree's tips, or about a heat map's rows or columns.",
    },
    rowTree: {
      type: 'file',
      flag: 'row-tree',
      placeholder: 'TREE',
      group: HEATMAP_GROUP,
      label: 'Tree',
      help: "A tree in place of the rows' dendrogram.",
    },
  },
  options: {
    format: {
      type: 'choice',
      label: 'Format',
      help: 'The kind of file.',
      choices: FORMATS.map((value) => ({ value, label: value.toUpperCase() })),
      whenAbsent: "the output's suffix, or svg",
    },
    width: {
      type: 'number',
      min: 200,
      max: 30_000,
      label: 'Width',
      help: 'In pixels of 1/96 inch.',
      whenAbsent: '900, or what the content needs',
    },
    height: {
      type: 'number',
      min: 150,
      max: 30_000,
      label: 'Height',
      help: 'In pixels of 1/96 inch.',
      whenAbsent: 'what the content needs',
    },
    dpi: {
      type: 'number',
      min: 10,
      max: 2400,
      label: 'Resolution',
      help: 'The pixels to an inch of a PNG or JPEG.',
      whenAbsent: '288, or less for a huge figure',
    },
    ...TREE_FLAGS,
    ...HEATMAP_FLAGS,
    region: {
      type: 'text',
      group,
      placeholder: 'REGION',
      label: 'Region',
      help: 'Draw only this contig or range, such as chr1:1Mb-2Mb.',
    },
    columns: { type: 'names', group, label: 'Columns', help: 'Draw only these columns.' },
    outliers: {
      type: 'text',
      group,
      placeholder: 'COLUMN',
      label: 'Outliers',
      help: 'Draw a line at a percentile of this column, and mark the windows beyond it.',
    },
    percent: {
      type: 'number',
      group,
      min: 0.0001,
      max: 100,
      label: 'Percent',
      help: 'The share of windows beyond the line.',
      whenAbsent: '1',
    },
    tail: {
      type: 'choice',
      group,
      label: 'Tail',
      help: 'The end at which the line lies.',
      choices: [
        { value: 'top', label: 'Top' },
        { value: 'bottom', label: 'Bottom' },
      ],
      whenAbsent: 'the end at which a sweep shows',
    },
  },
  async run(inputs, options, task = {}) {
    const scene = await sceneOf(inputs, options, task);
    for (const note of scene.notes ?? []) task.onWarning?.(note);
    return { bytes: await paint(scene, options), width: scene.width, height: scene.height };
  },
  file: {
    bytes: ({ bytes }) => [bytes],
    optionsFor(name) {
      const suffix = /\.(\w+)$/.exec(name)?.[1]!.toLowerCase().replace('jpeg', 'jpg');
      const format = FORMATS.find((known) => known === suffix);
      if (suffix && !format)
        throw new UsageError(
          `A figure cannot be written as .${suffix}. End its name in ${FORMATS.map((known) => `.${known}`).join(', ')}.`,
        );
      return format ? { format } : {};
    },
  },
  toJson: ({ width, height }) => ({ width, height }),
  notes: () => [],
};
