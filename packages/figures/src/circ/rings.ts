import type { Exon } from '@egps/formats';
import type { Isoform } from '@egps/omics';
import { exonLength, exonOverlap } from '@egps/omics/internal';
import { counted, grouped } from '@egps/runtime/internal';
import { arcPath } from '../scene/geometry.ts';
import type { Point } from '../scene/geometry.ts';
import { textWidth } from '../scene/text.ts';
import type { Studied } from './pages.ts';
import { SMALL } from './pen.ts';
import type { Pen } from './pen.ts';

const [OUTER, INNER] = [38, 27];
const CELL_HEIGHT = 2 * OUTER + 30;
/** In degrees. The length of a break is unknown, so its arc says nothing. */
const [BREAK_ANGLE, ALL_BREAKS_ANGLE] = [50, 140];
/** The BSJ is at the top. */
const TOP = -90;

function sector(
  center: Point,
  from: number,
  to: number,
  outer: number = OUTER,
  inner: number = INNER,
): number[] {
  return [...arcPath(center, outer, from, to), ...arcPath(center, inner, to, from)];
}

interface RingLook {
  colorOf: (exon: Exon) => string;
  /** Where it lies on a ring, it is marked. */
  marked: Exon | undefined;
}

function drawRing(
  pen: Pen,
  { exons, breaks, length }: Isoform,
  center: Point,
  { colorOf, marked }: RingLook,
): void {
  const { ink, muted, background } = pen.theme;
  const gap = Math.min(BREAK_ANGLE, ALL_BREAKS_ANGLE / breaks.length);
  const perBase = (360 - gap * breaks.length) / length;
  const [seams, marks] = [[] as number[][], [] as number[][]];
  let angle = TOP;
  for (let at = 0; at <= exons.length; at++) {
    if (breaks.includes(at)) {
      const paths = [arcPath(center, (OUTER + INNER) / 2, angle + 3, (angle += gap) - 3)];
      pen.marks.push({ type: 'lines', paths, color: muted, width: 1.5, dash: [3, 3] });
    }
    const exon = exons[at];
    if (!exon) break;
    const [from, to] = [angle, (angle += exonLength(exon) * perBase)];
    pen.marks.push({
      type: 'polygons',
      paths: [sector(center, from, to)],
      color: colorOf(exon),
      opacity: marked && 0.3,
    });
    seams.push(sector(center, from, from).slice(2, 6));
    if (!marked || exonOverlap(marked, exon) === 0) continue;
    const begin = from + Math.max(0, marked.start - exon.start) * perBase;
    marks.push(sector(center, begin, begin + exonOverlap(marked, exon) * perBase, OUTER + 2, INNER - 1));
  }
  pen.lines(seams, background);
  if (marks.length > 0) pen.marks.push({ type: 'polygons', paths: marks, color: colorOf(marked!) });
  pen.lines(
    marks.map((path) => [...path, path[0]!, path[1]!]),
    ink,
    1.5,
  );
  const [x, y] = center;
  pen.lines([[x, y - OUTER - 3, x, y - INNER + 2]], ink, 1.5);
  pen.text(`${breaks.length > 0 ? '≥' : ''}${grouped(length)}`, x, y + 2, {
    anchor: 'middle',
    size: 11,
    bold: true,
  });
  pen.text('nt', x, y + 13, { anchor: 'middle', color: muted });
}

export function drawRings(pen: Pen, { graph, reconstruction }: Studied, look: RingLook): void {
  if (typeof reconstruction === 'string') return pen.paragraph(reconstruction);
  const { isoforms, ambiguous } = reconstruction;
  if (isoforms.length === 0) return pen.paragraph('No isoforms: it has no aligned read pairs.');
  const labels = isoforms.map(({ reads }) => {
    const percent = (100 * reads) / graph.circle.reads;
    return `${counted(reads, 'read')} (${percent < 1 ? '<1' : percent > 99 && percent < 100 ? '>99' : Math.round(percent)}%)`;
  });
  const width = 10 + Math.max(2 * OUTER + 10, ...labels.map((label) => textWidth(label, SMALL)));
  const left = isoforms.length * width <= pen.width + 10 ? pen.left : pen.edge;
  const across = Math.max(1, Math.floor((pen.right + 10 - left) / width));
  for (const [at, isoform] of isoforms.entries()) {
    const box = {
      x: left + (at % across) * width,
      y: pen.y + Math.floor(at / across) * CELL_HEIGHT,
      width: width - 6,
      height: CELL_HEIGHT,
    };
    pen.text(labels[at]!, box.x, box.y + 16);
    drawRing(pen, isoform, [box.x + OUTER + 6, box.y + OUTER + 26], look);
    pen.parts.push({ part: 'isoform', isoform, box });
  }
  pen.y += Math.ceil(isoforms.length / across) * CELL_HEIGHT;
  if (ambiguous) pen.paragraph('Other mixtures of isoforms fit these reads as well.');
}
