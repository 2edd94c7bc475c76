// The middle of a panel: the exons with introns shrunk, and hanging from them the BSJ reads' coverage and splices.
import { exonLength } from '@egps/omics/internal';
import type { ExonNode, SpliceGraph } from '@egps/omics/internal';
import { grouped } from '@egps/runtime/internal';
import { Occupancy, patchAt } from '../scene/occupancy.ts';
import { textWidth } from '../scene/text.ts';
import { INKS, lanesOf, SMALL } from './pen.ts';
import type { Pen } from './pen.ts';
import type { ShrunkAxis } from './shrunk-axis.ts';

const EXON_HEIGHT = 12;
const LANE_PITCH = 26;
const COVERAGE_HEIGHT = 32;
const ARC_PITCH = 17;
const ARC_STEPS = 32;

function lengthLabel(exon: ExonNode): string {
  return `${exon.partial ? '≥' : ''}${grouped(exonLength(exon))}`;
}

export function drawExons(
  pen: Pen,
  { exons, circle }: SpliceGraph,
  axis: ShrunkAxis,
  colors: ReadonlyMap<ExonNode, string>,
): void {
  const [top, lanes] = [pen.y, lanesOf(exons)];
  pen.y += Math.max(0, ...lanes) * LANE_PITCH + EXON_HEIGHT;
  const labels = new Occupancy({
    x: pen.left - 6,
    y: top - LANE_PITCH,
    width: pen.width + 20,
    height: pen.y - top + LANE_PITCH,
  });
  pen.text(grouped(circle.reads), pen.left - 8, top - 2, { anchor: 'end', bold: true, size: 12 });
  pen.title('BSJ reads', top + 10);
  pen.lines([[pen.left, top + EXON_HEIGHT / 2, pen.right, top + EXON_HEIGHT / 2]], pen.theme.muted, 0.75);
  for (const [at, exon] of exons.entries()) {
    const box = { ...axis.span(exon), y: top + lanes[at]! * LANE_PITCH, height: EXON_HEIGHT };
    const [label, middle] = [lengthLabel(exon), box.x + box.width / 2];
    pen.boxes([box.x, box.y, Math.max(1, box.width), box.height], colors.get(exon)!);
    pen.parts.push({ part: 'exon', exon, box });
    if (labels.claim(patchAt([middle, box.y - 7], textWidth(label, SMALL) + 3, SMALL)))
      pen.text(label, middle, box.y - 3, { anchor: 'middle' });
  }
}

function drawCoverage(pen: Pen, { coverage }: SpliceGraph, axis: ShrunkAxis): void {
  const [top, most] = [pen.y, coverage.reduce((deepest, { depth }) => Math.max(deepest, depth), 1)];
  const outlines: number[][] = [];
  for (const [at, { start, end, depth }] of coverage.entries()) {
    const y = top + (COVERAGE_HEIGHT * depth) / most;
    if (coverage[at - 1]?.end !== start - 1) outlines.push([axis.before(start), top]);
    outlines.at(-1)!.push(axis.before(start), y, axis.after(end), y);
    if (coverage[at + 1]?.start !== end + 1) outlines.at(-1)!.push(axis.after(end), top);
  }
  pen.marks.push({ type: 'polygons', paths: outlines, color: INKS.coverage, opacity: 0.6 });
  const [x, bottom] = [pen.left - 2, top + COVERAGE_HEIGHT];
  pen.lines([[x, top, x, bottom, x - 3, bottom]], pen.theme.muted);
  pen.title('Coverage', top + 17);
  pen.title(grouped(most), bottom + 3);
}

/** An arc hangs below every narrower one that it spans or crosses, so that their labels keep apart. */
export function drawSplices(pen: Pen, graph: SpliceGraph, axis: ShrunkAxis): void {
  const top = (pen.y += 2);
  drawCoverage(pen, graph, axis);
  const arcs = [...graph.splices]
    .map(([splice, { length: pairs }]) => {
      const [from, to] = [axis.after(splice.donor), axis.before(splice.acceptor)];
      const width = textWidth(grouped(pairs), SMALL) + 4;
      return {
        splice,
        pairs,
        from,
        to,
        width,
        middle: (from + to) / 2,
        reach: Math.max(to - from, width) / 2,
        level: 0,
      };
    })
    .toSorted((a, b) => a.reach - b.reach);
  const depthOf = (level: number): number => COVERAGE_HEIGHT + 8 + level * ARC_PITCH;
  for (const [at, arc] of arcs.entries()) {
    const met = arcs
      .slice(0, at)
      .filter((other) => Math.abs(other.middle - arc.middle) < other.reach + arc.reach);
    arc.level = Math.max(-1, ...met.map(({ level }) => level)) + 1;
    const path = Array.from({ length: ARC_STEPS + 1 }, (_, step) => {
      const angle = (Math.PI * step) / ARC_STEPS;
      return [
        arc.middle - (Math.cos(angle) * (arc.to - arc.from)) / 2,
        top + depthOf(arc.level) * Math.abs(Math.sin(angle)) ** 0.45,
      ];
    });
    pen.lines(
      [path.flat()],
      pen.theme.ink,
      0.6 + 1.6 * Math.sqrt(arc.pairs / Math.max(1, graph.pairs.length)),
    );
  }
  for (const { splice, pairs, middle, width, level } of arcs) {
    const box = { x: middle - width / 2, y: top + depthOf(level) - 6, width, height: 12 };
    pen.boxes([box.x, box.y, box.width, box.height], pen.theme.background);
    pen.text(grouped(pairs), middle, box.y + 9.5, { anchor: 'middle' });
    pen.parts.push({ part: 'splice', splice, pairs, box });
  }
  pen.y = top + Math.max(COVERAGE_HEIGHT, ...arcs.map(({ level }) => depthOf(level))) + 8;
}
