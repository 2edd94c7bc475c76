import type { Exon } from '@egps/formats';
import type { ExonNode } from '@egps/omics/internal';
import { arcPath } from '../scene/geometry.ts';
import type { Box } from '../scene/scene.ts';
import { fitText, textWidth } from '../scene/text.ts';
import { categoryColors } from '../scene/theme.ts';
import type { Theme } from '../scene/theme.ts';
import { bandsOf, drawBands, headingsHeight, rowsOf } from './bands.ts';
import { drawExons, drawSplices } from './exons.ts';
import { drawLocus } from './locus.ts';
import type { Studied } from './pages.ts';
import { Pen } from './pen.ts';
import { drawRings } from './rings.ts';
import { ShrunkAxis } from './shrunk-axis.ts';
import type { CircView } from './view.ts';

export interface PanelLook {
  theme: Theme;
  pairs: CircView['pairs'];
  /** The height to fit into, if it can be done. */
  height: number;
  marked?: ExonNode | undefined;
  /** Undefined for a figure that has no padlock. */
  isLocked?: boolean | undefined;
}

const HEADING_HEIGHT = 32;
const TITLE_SIZE = 12;
const SPREAD_PITCH = 4;
/** However little room there is, the rows of all the bands together get this much. */
const LEAST_ROWS_HEIGHT = 70;

function drawPadlock(pen: Pen, isLocked: boolean): void {
  const [x, y, color] = [pen.right - 6, pen.y + 14, isLocked ? pen.theme.accent : pen.theme.muted];
  const shackle = arcPath([x, y - 3], 3, 180, isLocked ? 360 : 325);
  pen.lines([[x - 3, y, ...shackle, ...(isLocked ? [x + 3, y] : [])]], color, 1.3);
  if (isLocked) pen.boxes([x - 5, y, 10, 8], color);
  pen.outline({ x: x - 5, y, width: 10, height: 8 }, color, 1.3);
  pen.parts.push({ part: 'lock', box: { x: x - 12, y: y - 11, width: 24, height: 24 } });
}

function drawHeading(pen: Pen, { graph: { circle } }: Studied, { isLocked }: PanelLook): void {
  const [room, y] = [pen.right - pen.edge - (isLocked === undefined ? 0 : 22), pen.y + 21];
  const id = fitText(circle.id, TITLE_SIZE, room, { bold: true });
  const taken = textWidth(id, TITLE_SIZE, { bold: true }) + 8;
  const about = [circle.gene, circle.strand && `(${circle.strand.replace('-', '−')})`]
    .filter(Boolean)
    .join(' ');
  const rest = fitText(about, TITLE_SIZE, room - taken);
  pen.text(id, pen.edge, y, { size: TITLE_SIZE, bold: true });
  if (rest) pen.text(rest, pen.edge + taken, y, { size: TITLE_SIZE, color: pen.theme.muted });
  if (isLocked !== undefined) drawPadlock(pen, isLocked);
  pen.y += HEADING_HEIGHT;
}

/** One circRNA. The pen ends at the panel's foot. */
export function drawPanel(studied: Studied, place: Omit<Box, 'height'>, look: PanelLook): Pen {
  const [{ graph }, { theme, marked }] = [studied, look];
  const pen = new Pen(place, theme);
  const axis = new ShrunkAxis(graph, pen.left, pen.width);
  const palette = categoryColors(graph.exons.length);
  const colors = new Map(graph.exons.map((exon, at) => [exon, palette[at]!]));
  const colorOf = ({ start, end }: Exon): string =>
    palette[graph.exons.findIndex((exon) => exon.start === start && exon.end === end)]!;
  drawHeading(pen, studied, look);
  drawLocus(pen, graph, axis, colors);
  drawExons(pen, graph, axis, colors);
  drawSplices(pen, graph, axis);
  if (look.pairs !== 'none') {
    const [bands, trial] = [bandsOf(graph), new Pen({ ...place, y: 0 }, theme)];
    drawRings(trial, studied, { colorOf, marked });
    const room = place.y + look.height - pen.y - trial.y - headingsHeight(bands);
    const fitted = Math.max(LEAST_ROWS_HEIGHT, room) / rowsOf(bands);
    drawBands(pen, bands, axis, look.pairs === 'fit' ? Math.min(SPREAD_PITCH, fitted) : SPREAD_PITCH);
  }
  drawRings(pen, studied, { colorOf, marked });
  for (const part of pen.parts)
    if (part.part === 'exon' && part.exon === marked) pen.outline(part.box, theme.ink);
  return pen;
}
