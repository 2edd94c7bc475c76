import { parse } from 'node:path';
import { drawFigure, readFigure, toPdf, toSvg } from '@egps/figures';
import type { Figure, Scene } from '@egps/figures';
import { completeAlignmentView, completeDistancesView, completeTreeView } from '@egps/figures/internal';
import { detectFormat } from '@egps/formats';
import type { ByteSource } from '@egps/formats';
import { readKinds } from '@egps/formats/internal';
import { InputError, UsageError } from '@egps/runtime';
import type { Analysis, Task } from '@egps/runtime';
import { CIRC_DRAWER } from './circ.ts';
import { DEG_DRAWER, MAP_DRAWER } from './scatter.ts';
import { HEATMAP_DRAWER } from './heatmap.ts';
import { SCAN_DRAWER } from './scan.ts';
import { TREE_DRAWER } from './tree.ts';
import type { Drawer } from './drawer.ts';
import { SETS_DRAWER } from './sets.ts';

const FORMATS = ['svg', 'pdf', 'png', 'jpg', 'html'] as const;
const DRAWN =
  "the table of scan, deg or map, a tree, an alignment, a distance matrix, a table of numbers, sets, CIRI's list or a saved view";

/** The first that opens a file has it, so the heat map, which takes any table of numbers, is last. */
const DRAWERS = [
  TREE_DRAWER,
  SCAN_DRAWER,
  DEG_DRAWER,
  MAP_DRAWER,
  SETS_DRAWER,
  CIRC_DRAWER,
  HEATMAP_DRAWER,
] as Drawer<DrawInputs, DrawOptions>[];

type Format = (typeof FORMATS)[number];

interface DrawInputs {
  file: ByteSource;
}

interface DrawOptions {
  format?: Format;
  width?: number;
  height?: number;
  dpi?: number;
  tree?: number;
}

interface Drawn {
  bytes: Uint8Array;
  /** A page that follows its window has none. */
  width: number | undefined;
  height: number | undefined;
}

async function openFigure(inputs: DrawInputs, options: DrawOptions, task: Task): Promise<Figure> {
  const [source, { tree }] = [inputs.file, options];
  const { format } = await detectFormat(source, task);
  if (format === 'saved-view') return readFigure(source, task);
  for (const drawer of DRAWERS) {
    const figure = await drawer.open?.(format, inputs, options, task);
    if (figure) return figure;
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

const keysOf = ({ inputs, options }: Pick<Drawer, 'inputs' | 'options'>): string[] =>
  Object.keys({ ...inputs, ...options });

async function figureOf(inputs: DrawInputs, options: DrawOptions, task: Task): Promise<Figure> {
  const figure = await openFigure(inputs, options, task);
  const own = DRAWERS.find(({ kind }) => kind === figure.kind);
  const taken = new Set(own && [...keysOf(own), ...(own.shares ?? [])]);
  const given: Record<string, unknown> = { ...inputs, ...options };
  const other = DRAWERS.find((drawer) =>
    keysOf(drawer).some((key) => given[key] !== undefined && !taken.has(key)),
  );
  if (other) throw new UsageError(`This is no ${other.noun}, so the flags for one do not apply.`);
  return (await own?.adjust?.(figure, inputs, options, task)) ?? figure;
}

async function paint(scene: Scene, format: Exclude<Format, 'html'>, dpi?: number): Promise<Uint8Array> {
  if (format === 'svg') return new TextEncoder().encode(toSvg(scene));
  if (format === 'pdf') return new Uint8Array(await (await toPdf(scene)).arrayBuffer());
  return (await import('./raster.ts')).toRaster(scene, format, dpi);
}

export const drawAnalysis: Analysis<DrawInputs, DrawOptions, Drawn> = {
  name: 'draw',
  title: 'Draw',
  summary: 'The figure of a result, a data file or a saved view',
  example: 'egps draw scan.tsv --outliers fst_CEU_YRI --percent 1 -o scan.pdf',
  accepts: ['scan', 'tree', 'matrix', 'view'],
  inputs: {
    file: {
      type: 'file',
      placeholder: 'FILE',
      label: 'File',
      help: `One of ${DRAWN}.`,
    },
    ...Object.fromEntries(DRAWERS.flatMap(({ inputs = {} }) => Object.entries(inputs))),
  },
  options: {
    format: {
      type: 'choice',
      label: 'Format',
      help: 'The kind of file. HTML is one interactive page, which needs no network.',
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
    ...Object.fromEntries(DRAWERS.flatMap(({ options = {} }) => Object.entries(options))),
  },
  async run(inputs, options, task = {}) {
    const figure = await figureOf(inputs, options, task);
    const { format = 'svg', width, height, dpi } = options;
    if (format === 'html') {
      const title = parse(inputs.file.name.replace(/(\.b?gz|\.json)$/i, '')).name;
      const page = (await import('./page.ts')).toPage(figure, { title, width, height });
      return { bytes: new TextEncoder().encode(page), width, height };
    }
    const scene = drawFigure(figure, { ...(width && { width }), ...(height && { height }) });
    for (const note of scene.notes ?? []) task.onWarning?.(note);
    return { bytes: await paint(scene, format, dpi), width: scene.width, height: scene.height };
  },
  file: {
    bytes: ({ bytes }) => [bytes],
    optionsFor(name) {
      const suffix = /\.(\w+)$/
        .exec(name)?.[1]!
        .toLowerCase()
        .replace('jpeg', 'jpg')
        .replace(/^htm$/, 'html');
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
