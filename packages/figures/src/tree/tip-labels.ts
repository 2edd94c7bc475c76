import { counted } from '@egps/runtime/internal';
import { clipSegment, contains, inset, roomAhead, stepFrom } from '../scene/geometry.ts';
import type { Point } from '../scene/geometry.ts';
import { patchOf, textAlong } from '../scene/occupancy.ts';
import type { Occupancy } from '../scene/occupancy.ts';
import type { TextMark } from '../scene/scene.ts';
import { fitText, textWidth } from '../scene/text.ts';
import type { Rows } from './coordinates.ts';
import type { Placement } from './placement.ts';
import { LABEL_GAP, LARGEST_LABEL, LEADING, SMALLEST_LABEL } from './room.ts';
import type { Needs } from './room.ts';
import type { LabelStyle } from './view.ts';

export interface Label {
  node: number;
  mark: TextMark;
}

/** When most labels are hidden, so few are drawn at any zoom. */
const FEW_LABELS = 200;
const SPARSE_SIZE = 11;
/** In a radial tree, a label that has no room at its tip tries these distances beyond it. */
const RADIAL_DETOURS = [0, 8, 18, 30, 44, 60, 80, 105];

export function collapsedLabel(name: string, tips: number): string {
  return name ? `${name} (${counted(tips, 'tip')})` : counted(tips, 'tip');
}

/** The labels of the tips and the collapsed clades of one tree. */
export class TipLabels implements Pick<Needs, 'sizeAt' | 'labels'> {
  readonly #shown: Iterable<number>;
  readonly #textOf: (node: number) => string;
  readonly #styleOf: (node: number) => LabelStyle;
  readonly #fixedSize: number | undefined;
  readonly #few: number[] | undefined;
  #widest: { ems: number; pixels: number } | undefined;

  constructor(
    { ends }: Rows,
    textOf: (node: number) => string,
    styleOf: (node: number) => LabelStyle,
    whole: LabelStyle,
  ) {
    [this.#textOf, this.#styleOf, this.#fixedSize] = [textOf, styleOf, whole.size];
    const shown = new Set<number>();
    for (let row = 0; row < ends.length && shown.size <= FEW_LABELS; row++)
      if (!styleOf(ends[row]!).hidden) shown.add(ends[row]!);
    this.#few = shown.size <= Math.min(FEW_LABELS, ends.length / 4) ? [...shown] : undefined;
    this.#shown = this.#few ?? ends;
  }

  sizeAt(pitch: number): number {
    const size = Math.min(LARGEST_LABEL, Math.floor(pitch / LEADING + 1e-9));
    if (this.#few) return this.#few.length === 0 ? 0 : Math.max(size, SPARSE_SIZE);
    // Labels of a chosen size thin out before they go.
    if (this.#fixedSize) return 4 * pitch >= this.#fixedSize ? Math.max(size, SMALLEST_LABEL) : 0;
    return size < SMALLEST_LABEL ? 0 : size;
  }

  labels(size: number): number {
    if (!this.#widest) {
      const widest = (this.#widest = { ems: 0, pixels: 0 });
      for (const node of this.#shown) {
        const style = this.#styleOf(node);
        const width = style.hidden ? 0 : textWidth(this.#textOf(node), style.size ?? 1, style);
        if (style.size) widest.pixels = Math.max(widest.pixels, width);
        else widest.ems = Math.max(widest.ems, width);
      }
    }
    return LABEL_GAP + 1 + Math.max(this.#widest.pixels, this.#widest.ems * size);
  }

  /** Those that fit, with the lines that lead to any that stand away from their tips. Larger ones get room first. */
  place(
    placement: Placement,
    resolved: readonly number[],
    isAligned: boolean,
    colorOf: (node: number) => string,
    taken: Occupancy,
  ): { labels: Label[]; leaders: number[][]; omitted: number } {
    const [labels, leaders] = [[] as Label[], [] as number[][]];
    let omitted = 0;
    if (placement.labelSize === 0) return { labels, leaders, omitted };
    const sizeOf = (node: number): number => this.#styleOf(node).size ?? placement.labelSize;
    const nodes = (this.#few ?? resolved).filter(
      (node) => placement.isEnd[node] && !this.#styleOf(node).hidden,
    );
    for (const node of nodes.sort((a, b) => sizeOf(b) - sizeOf(a))) {
      const { font, bold, italic } = this.#styleOf(node);
      const look = { size: sizeOf(node), color: colorOf(node), font, bold, italic };
      const { tip, heading, starts, room } = rayOf(placement, node, look.size, isAligned);
      // A slanting label's corner may reach a little into the margin.
      const box = inset(placement.box, heading % 90 === 0 ? 0 : look.size / 2 - 8);
      const whole = this.#textOf(node);
      const isPlaced = starts.some((start) => {
        const from = stepFrom(start, heading, LABEL_GAP);
        const text = fitText(whole, look.size, Math.min(room, roomAhead(box, from, heading) - 0.01), look);
        const mark = textAlong(from, heading, 'start', { ...look, text });
        if (text === '' || (text.endsWith('…') && start !== starts[0]) || !taken.claim(patchOf(mark)))
          return false;
        const leader =
          Math.hypot(start[0] - tip[0], start[1] - tip[1]) > 3 &&
          clipSegment(box, ...tip, ...stepFrom(start, heading, 2));
        if (leader) leaders.push(leader);
        return labels.push({ node, mark });
      });
      if (!isPlaced && whole !== '' && contains(inset(box, look.size), starts[0]!)) omitted++;
    }
    return { labels, leaders, omitted };
  }
}

/** The points at which a label may start, and how long it may be. */
function rayOf(
  placement: Placement,
  node: number,
  size: number,
  isAligned: boolean,
): { tip: Point; heading: number; starts: Point[]; room: number } {
  const { strip, depth, reach, row, perDepth } = placement;
  if (!strip) {
    const heading = placement.heading(node);
    const tip = stepFrom(placement.at(node), heading, (reach[node]! - depth[node]!) * perDepth);
    const first = isAligned ? stepFrom(placement.at(0), heading, placement.ring!) : tip;
    return {
      tip,
      heading,
      starts: RADIAL_DETOURS.map((detour) => stepFrom(first, heading, detour)),
      room: Infinity,
    };
  }
  const end = strip.u(reach[node]!);
  const start = isAligned ? strip.tipLine : Math.max(end, strip.roomyFrom(LEADING * size) - LABEL_GAP);
  const [tip, first] = [Math.min(start, end), start].map((u) => strip.point(u, row[node]!));
  return {
    tip: tip!,
    heading: strip.heading(row[node]!),
    starts: [first!],
    room: strip.labelLine - start - LABEL_GAP,
  };
}
