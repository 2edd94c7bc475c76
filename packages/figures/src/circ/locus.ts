// The top of a panel: the circle on the genome, to scale.
import type { Exon } from '@egps/formats';
import { exonLength } from '@egps/omics/internal';
import type { ExonNode, SpliceGraph } from '@egps/omics/internal';
import { grouped } from '@egps/runtime/internal';
import { INKS, lanesOf } from './pen.ts';
import type { Pen } from './pen.ts';
import type { ShrunkAxis } from './shrunk-axis.ts';

const DEPTH_HEIGHT = 46;
const ROW_HEIGHT = 9;
const WEDGE_HEIGHT = 30;

function drawDepth(pen: Pen, depth: Uint32Array): void {
  const [top, bottom, most] = [pen.y, (pen.y += DEPTH_HEIGHT), Math.max(1, ...depth)];
  // One outline, as bars side by side would show seams.
  const outline = [pen.left, bottom];
  for (const [at, value] of depth.entries()) {
    const [x, y] = [pen.left + (at * pen.width) / depth.length, bottom - (DEPTH_HEIGHT * value) / most];
    if (y !== outline.at(-1)) outline.push(x, outline.at(-1)!, x, y);
  }
  outline.push(pen.right, outline.at(-1)!, pen.right, bottom);
  pen.marks.push({ type: 'polygons', paths: [outline], color: INKS.depth });
  const axis = pen.left - 2;
  pen.lines([[axis - 3, top, axis, top, axis, bottom, axis - 3, bottom]], pen.theme.muted);
  pen.title(grouped(most), top + 4);
  pen.title('Depth', (top + bottom) / 2 + 4);
  pen.title('0', bottom + 3);
}

export function drawLocus(
  pen: Pen,
  { circle, exons }: SpliceGraph,
  axis: ShrunkAxis,
  colors: ReadonlyMap<ExonNode, string>,
): void {
  const { ink, muted } = pen.theme;
  const at = (position: number): number =>
    pen.left + pen.width * Math.max(0, Math.min(1, (position - circle.start) / exonLength(circle)));
  if (circle.depth.length > 0) drawDepth(pen, circle.depth);
  pen.y += 14;
  pen.text(grouped(circle.start), pen.left, pen.y);
  pen.text(grouped(circle.end), pen.right, pen.y, { anchor: 'end' });
  pen.y += 5;

  function drawRow(title: string, row: readonly Exon[], nodeOf: (exon: Exon) => ExonNode | undefined): void {
    const lanes = lanesOf(row);
    const count = Math.max(0, ...lanes) + 1;
    const pitch = Math.max(4, ROW_HEIGHT / count);
    pen.title(title, pen.y + (count * pitch) / 2 + 3.5);
    for (const [index, exon] of row.entries()) {
      const x = at(exon.start);
      const box = {
        x,
        y: pen.y + lanes[index]! * pitch,
        width: Math.max(1, at(exon.end + 1) - x),
        height: pitch - 1,
      };
      const node = nodeOf(exon);
      pen.boxes([box.x, box.y, box.width, box.height], node ? colors.get(node)! : muted);
      pen.parts.push(node ? { part: 'exon', exon: node, box } : { part: 'annotated', exon, box });
    }
    pen.y += count * pitch;
  }
  drawRow('Annotated', circle.annotated, () => undefined);
  pen.lines([[pen.left, pen.y + 1.5, pen.right, pen.y + 1.5]], ink, 1.5);
  pen.y += 4;
  drawRow('Predicted', circle.predicted, ({ start, end }) =>
    exons.find((exon) => exon.start === start && exon.end === end),
  );

  const [top, bottom] = [pen.y, pen.y + WEDGE_HEIGHT];
  const wedges = axis.blocks.map(({ start, end }) => [
    at(start),
    top,
    at(end + 1),
    top,
    axis.after(end),
    bottom,
    axis.before(start),
    bottom,
  ]);
  pen.marks.push({ type: 'polygons', paths: wedges, color: muted, opacity: 0.18 });
  pen.y = bottom;
}
