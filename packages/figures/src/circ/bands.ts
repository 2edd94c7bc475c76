// The reads of a panel: a band for the merged ones, one for each splice, and one for pairs with no splice.
import type { CircRead, ReadPair, SpliceGraph } from '@egps/omics/internal';
import { counted, grouped } from '@egps/runtime/internal';
import { fitText } from '../scene/text.ts';
import { INKS, SMALL } from './pen.ts';
import type { Pen } from './pen.ts';
import type { ShrunkAxis } from './shrunk-axis.ts';

export interface Band {
  title: string;
  /** A merged read, or a pair's two mates. */
  rows: (readonly CircRead[])[];
}

const HEADING_HEIGHT = 15;
const BAND_PADDING = 4;
/** Beyond this many lines in a panel, an even sample of each band is drawn. */
const MOST_ROWS = 1500;

/** Where a read begins, counting one that goes through the BSJ from its part at the circle's end. */
function startOf({ segments, crosses }: CircRead): number {
  return (crosses ? segments.at(-1) : segments[0])?.start ?? 0;
}

export function bandsOf({ splices, pairs, merged }: SpliceGraph): Band[] {
  const ofPairs = (name: string, own: readonly ReadPair[]): Band => ({
    title: `${name}: ${counted(own.length, 'pair')}`,
    rows: own.map(({ mates }) => mates),
  });
  const bands = [
    { title: counted(merged.length, 'merged read'), rows: merged.map((read) => [read]) },
    ...[...splices].map(([{ donor, acceptor }, own]) =>
      ofPairs(`Splice ${grouped(donor)}–${grouped(acceptor)}`, own),
    ),
    ofPairs(
      'No forward splice',
      pairs.filter((pair) => pair.splices.length === 0),
    ),
  ].filter(({ rows }) => rows.length > 0);
  const every = Math.ceil(rowsOf(bands) / MOST_ROWS);
  const sampled = bands.map(({ title, rows }) => ({
    title,
    rows: rows
      .toSorted((a, b) => startOf(a.at(-1)!) - startOf(b.at(-1)!))
      .filter((_, at) => at % every === 0),
  }));
  return every > 1 ? [{ title: `Below, 1 in ${every} lines is drawn`, rows: [] }, ...sampled] : sampled;
}

export function rowsOf(bands: readonly Band[]): number {
  return bands.reduce((sum, { rows }) => sum + rows.length, 0);
}

/** Their height with no room for the rows. */
export function headingsHeight(bands: readonly Band[]): number {
  return bands.length * (HEADING_HEIGHT + BAND_PADDING);
}

function drawReads(
  pen: Pen,
  reads: readonly (CircRead | undefined)[],
  color: string,
  axis: ShrunkAxis,
  pitch: number,
): void {
  const [boxes, arcs, arrows] = [[] as number[], [] as number[][], [] as number[][]];
  const [thickness, rise] = [pitch < 1.5 ? pitch : 0.6 * pitch, Math.min(3, 1 + pitch / 2)];
  for (const [row, read] of reads.entries()) {
    if (!read) continue;
    const y = pen.y + (row + 0.5) * pitch;
    for (const segment of read.segments) {
      const { x, width } = axis.span(segment);
      boxes.push(x, y - thickness / 2, width, thickness);
      const half = Math.max(0.6, 0.6 * pitch);
      if (x < pen.left + 1e-6) arrows.push([pen.left - 6, y, pen.left - 1, y - half, pen.left - 1, y + half]);
      if (x + width > pen.right - 1e-6)
        arrows.push([pen.right + 6, y, pen.right + 1, y - half, pen.right + 1, y + half]);
    }
    for (const { donor, acceptor } of read.splices) {
      const [from, to] = [axis.after(donor), axis.before(acceptor)];
      arcs.push(
        [0, 0.15, 0.35, 0.65, 0.85, 1].flatMap((share) => [
          from + share * (to - from),
          y - 4 * rise * share * (1 - share),
        ]),
      );
    }
  }
  if (boxes.length === 0) return;
  pen.marks.push({ type: 'lines', paths: arcs, color, width: Math.min(0.5, pitch / 3), opacity: 0.5 });
  pen.boxes(boxes, color, 0.8);
  pen.marks.push({ type: 'polygons', paths: arrows, color });
}

export function drawBands(pen: Pen, bands: readonly Band[], axis: ShrunkAxis, pitch: number): void {
  for (const { title, rows } of bands) {
    pen.lines([[pen.left, pen.y + 1, pen.right, pen.y + 1]], pen.theme.grid);
    const x = fitText(title, SMALL, pen.width) === title ? pen.left : pen.edge;
    pen.text(fitText(title, SMALL, pen.right - x), x, pen.y + 11.5, { color: pen.theme.muted });
    pen.y += HEADING_HEIGHT + 1;
    for (const [mate, color] of (rows[0]?.length === 1
      ? [INKS.merged]
      : [INKS.reverse, INKS.forward]
    ).entries())
      drawReads(
        pen,
        rows.map((row) => row[mate]),
        color,
        axis,
        pitch,
      );
    pen.y += rows.length * pitch + BAND_PADDING - 1;
  }
}
