import type { CircRna } from '@egps/formats';
import type { ExonNode } from '@egps/omics/internal';
import { counted, grouped } from '@egps/runtime/internal';
import { contains, inset } from '../scene/geometry.ts';
import { arrangeLegend, legendHeight, legendMarks } from '../scene/legend.ts';
import type { Box, Mark, Scene } from '../scene/scene.ts';
import { PAPER } from '../scene/theme.ts';
import type { Frame } from '../scene/theme.ts';
import type { CircData } from './data.ts';
import { CircPages } from './pages.ts';
import type { Studied } from './pages.ts';
import { drawPanel } from './panel.ts';
import { INKS, Pen } from './pen.ts';
import type { CircPart } from './pen.ts';
import { completeCircView } from './view.ts';
import type { CircView } from './view.ts';

export type CircSpot = CircPart & { slot: number; circle: CircRna; box: Box };

export interface CircDrawing {
  scene: Scene;
  /** Panel by panel. The first of each is its circle, and later ones lie on top. */
  spots: CircSpot[];
}

/** What only the screen shows. */
export interface CircPointing {
  /** The exon that is marked on the rings, or the whole panel if there is none. */
  marked?: { circle: CircRna; exon?: ExonNode | undefined } | undefined;
}

const NARROWEST_PANEL = 250;
const PRINTED_PANEL = { width: 450, height: 760 };
const PRINTED_ALONE_WIDTH = 640;

/** Four that do not fit side by side make a square. */
function columnsFor(panels: number, width: number): number {
  const most = Math.max(1, Math.floor(width / NARROWEST_PANEL));
  return Math.ceil(panels / Math.ceil(panels / most));
}

function describe({ graph: { circle }, reconstruction }: Studied): string {
  const isoforms = typeof reconstruction === 'string' ? [] : reconstruction.isoforms;
  const lengths = isoforms.map(
    ({ length, reads, breaks }) =>
      `; ${breaks.length > 0 ? 'at least ' : ''}${grouped(length)} nt, ${counted(reads, 'read')}`,
  );
  return `circRNA ${circle.id}, ${counted(circle.reads, 'BSJ read')}${lengths.join('')}.`;
}

function emptyFigure(pages: CircPages, { width, theme = PAPER }: Frame): Scene {
  const description =
    pages.total > 0
      ? `None of the ${counted(pages.total, 'circRNA')} passes the filters.`
      : 'The file has no circRNAs.';
  const pen = new Pen({ x: 10, y: 20, width }, theme);
  pen.paragraph(description);
  return {
    width,
    height: pen.y + 24,
    description,
    background: theme.background,
    layers: [{ marks: pen.marks }],
  };
}

/** The figure is as high as the frame or less, unless its panels cannot fit. */
export function layOutCirc(
  pages: CircPages,
  slots: readonly (CircRna | undefined)[],
  view: CircView,
  frame: Frame,
  pointing?: CircPointing,
): CircDrawing {
  const { width, theme = PAPER } = frame;
  const studied = slots.map((circle) => circle && pages.study(circle, view.maxIsoforms));
  if (!studied.some(Boolean)) return { scene: emptyFigure(pages, frame), spots: [] };
  const keys = [
    { label: 'Reverse mate', color: INKS.reverse },
    { label: 'Forward mate', color: INKS.forward },
    ...(studied.some((each) => each?.graph.merged.length)
      ? [{ label: 'Merged read', color: INKS.merged }]
      : []),
  ];
  const legend = arrangeLegend(view.pairs === 'none' ? [] : keys, width - 20);
  const footHeight = legendHeight(legend) + 8;
  const columns = columnsFor(slots.length, width);
  const [marks, spots, locked] = [[] as Mark[], [] as CircSpot[], pages.locked(view)];
  let y = 0;
  for (let first = 0; first < slots.length; first += columns) {
    let bottom = y;
    for (const [column, own] of studied.slice(first, first + columns).entries()) {
      if (!own) continue;
      const [slot, { circle }] = [first + column, own.graph];
      const place = { x: (column * width) / columns, y, width: width / columns };
      const marked = pointing?.marked?.circle === circle ? pointing.marked : undefined;
      const pen = drawPanel(own, place, {
        theme,
        pairs: view.pairs,
        height: frame.height - footHeight - 1,
        marked: marked?.exon,
        isLocked: pointing && locked[slot] === circle,
      });
      const box = { ...place, height: pen.y - y };
      if (marked && !marked.exon) pen.outline({ ...inset(box, 3), height: box.height }, theme.accent, 1);
      marks.push(...pen.marks);
      spots.push(
        { part: 'circle', slot, circle, box },
        ...pen.parts.map((part) => ({ ...part, slot, circle })),
      );
      bottom = Math.max(bottom, pen.y);
    }
    y = bottom;
  }
  marks.push(...legendMarks(legend, 10, y + 5, theme.ink));
  const description = studied.flatMap((each) => (each ? [describe(each)] : [])).join(' ');
  return {
    scene: {
      width,
      height: Math.ceil(y + footHeight),
      description,
      background: theme.background,
      layers: [{ marks }],
    },
    spots,
  };
}

/** An exon can be a pixel wide, so a near miss counts. */
export function circSpotAt({ spots }: CircDrawing, x: number, y: number): CircSpot | undefined {
  const within = (slack: number): CircSpot | undefined =>
    spots.findLast(({ part, box }) => part !== 'circle' && contains(inset(box, -slack), [x, y]));
  return within(0) ?? within(2) ?? spots.find(({ box }) => contains(box, [x, y]));
}

/** These circRNAs for paper: up to three side by side, and four in a square. */
export function printCirc(
  pages: CircPages,
  circles: readonly (CircRna | undefined)[],
  view: CircView,
  frame: Partial<Frame> = {},
): Scene {
  const shown = circles.filter(Boolean);
  const {
    width = Math.max(
      PRINTED_ALONE_WIDTH,
      PRINTED_PANEL.width * (shown.length === 3 ? 3 : Math.min(2, shown.length)),
    ),
    theme,
  } = frame;
  const rows = Math.ceil(shown.length / columnsFor(shown.length, width));
  const height = frame.height ? frame.height / rows : PRINTED_PANEL.height;
  return layOutCirc(pages, shown, view, { width, height, theme }).scene;
}

/** The page of circRNAs that the view is at. */
export function drawCircRnas(
  data: CircData,
  view: Partial<CircView> = {},
  frame: Partial<Frame> = {},
): Scene {
  const [pages, whole] = [new CircPages(data), completeCircView(view)];
  return printCirc(pages, pages.page(whole).slots, whole, frame);
}
