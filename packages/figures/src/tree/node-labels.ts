// What stands at the nodes and along the branches: shapes, support, names and lengths.
import { supportLabel, supportOf } from '@egps/formats/internal';
import { arcPath, contains, RADIANS, stepFrom } from '../scene/geometry.ts';
import type { Point } from '../scene/geometry.ts';
import { patchAt, patchOf, textAlong } from '../scene/occupancy.ts';
import type { Occupancy } from '../scene/occupancy.ts';
import type { Mark, TextMark } from '../scene/scene.ts';
import { fitText, shortNumber, textWidth } from '../scene/text.ts';
import type { Theme } from '../scene/theme.ts';
import type { Placement } from './placement.ts';
import { supportSymbol, supportText } from './support.ts';
import type { Label } from './tip-labels.ts';
import type { LabelStyle, NodeMark, TreeView } from './view.ts';

type Look = Omit<TextMark, 'type' | 'x' | 'y'>;
type NodeShape = NonNullable<NodeMark['shape']>;

const LONGEST = 160;
/** In a crowded tree, a clade must be so broad for its node to be annotated. */
const LEAST_BREADTH = 60;

function shapePath(point: Point, { kind, size }: NodeShape): number[] {
  if (kind === 'circle') return arcPath(point, size / 2, 0, 360);
  const corners = { triangle: 3, square: 4, diamond: 4, star: 10 }[kind];
  const radiusAt = (corner: number): number => (kind === 'star' && corner % 2 > 0 ? 0.28 : 0.68) * size;
  return Array.from({ length: corners }, (_, corner) =>
    stepFrom(point, (360 * corner) / corners - (kind === 'square' ? 45 : 90), radiusAt(corner)),
  ).flat();
}

/** 1 or −1: which side of a heading is up, for text that runs along it. */
function upSide(heading: number): number {
  return Math.cos(heading * RADIANS) < -1e-9 ? 1 : -1;
}

/** Above or below the end of the node's branch, or else just past the node. */
function placesNear(placement: Placement, node: number, look: Look, clearance: number): TextMark[] {
  const [point, heading] = [placement.at(node), placement.heading(node)];
  const rise = upSide(heading) * (look.size / 2 + 2.5);
  const onward = placement.strip?.heading(placement.row[node]!) ?? heading;
  return [
    ...[rise, -rise].map((aside) =>
      textAlong(stepFrom(point, heading, -clearance, aside), heading, 'end', look),
    ),
    textAlong(stepFrom(point, onward, clearance + 0.5), onward, 'start', look),
  ];
}

function placesAlong(placement: Placement, node: number, look: Look): TextMark[] {
  const [from, to, heading] = [placement.stem(node), placement.at(node), placement.heading(node)];
  const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
  if (length < textWidth(look.text, look.size) + 4) return [];
  const rise = upSide(heading) * (look.size / 2 + 2.5);
  return [rise, -rise].map((aside) =>
    textAlong(stepFrom(from, heading, length / 2, aside), heading, 'middle', look),
  );
}

/** The shapes that the user put on nodes. Their text has room before all other labels. */
export function shapeMarks(
  placement: Placement,
  marks: readonly NodeMark[],
  theme: Theme,
  taken: Occupancy,
): Mark[] {
  return marks.flatMap(({ node, shape }): Mark[] => {
    const point = placement.at(node);
    if (!shape || !contains(placement.box, point)) return [];
    taken.reserve(patchAt(point, Math.min(6, shape.size), Math.min(6, shape.size)));
    const look = { text: fitText(shape.text, 12, LONGEST), size: 12, color: theme.ink };
    const places = look.text ? placesNear(placement, node, look, 0.7 * shape.size + 2) : [];
    const text =
      places.find((mark) => taken.claim(patchOf(mark), true)) ??
      places.find((mark) => taken.claim(patchOf(mark)));
    return [
      { type: 'polygons', paths: [shapePath(point, shape)], color: shape.color },
      ...(text ? [text] : []),
    ];
  });
}

/** Each keeps off the branches and off all other text, or is left out. */
export function nodeLabels(
  placement: Placement,
  resolved: readonly number[],
  view: TreeView,
  { styleOf, full }: { styleOf: (node: number) => LabelStyle; full: number | undefined },
  theme: Theme,
  taken: Occupancy,
): { symbols: Mark[]; labels: Label[] } {
  const { tree, labelSize, box } = placement;
  const [symbols, labels] = [[] as Mark[], [] as Label[]];
  const size = Math.min(10, labelSize || 9);
  const isCrowded = (placement.strip?.pitch ?? labelSize) < 5;
  // Among lines that are under a pixel apart, nobody could tell which a number is about.
  const hasNumbers = (placement.strip?.pitch ?? labelSize) >= 1;
  const seen = resolved
    .filter(
      (node) => (!isCrowded || placement.breadth(node) >= LEAST_BREADTH) && contains(box, placement.at(node)),
    )
    .slice(0, 5000);
  const forks = seen.filter((node) => placement.after[node]! > node + 1);
  function put(node: number, places: TextMark[]): void {
    const mark = places.find((each) => taken.claim(patchOf(each, 1), true));
    if (mark) labels.push({ node, mark });
  }
  function putNear(node: number, given: string, style: LabelStyle): void {
    const { hidden, font, bold, italic, ...own } = style;
    const look = { size: own.size ?? size, color: own.color ?? theme.muted, font, bold, italic };
    const clearance = full === undefined ? 3 : 6;
    if (given && !hidden)
      put(
        node,
        placesNear(placement, node, { ...look, text: fitText(given, look.size, LONGEST, look) }, clearance),
      );
  }
  for (const node of view.support === 'none' ? [] : forks) {
    const text = node > 0 ? supportOf(tree, node) : '';
    if (text && full !== undefined)
      symbols.push(...supportSymbol(text, full, placement.at(node), view, theme.ink, taken));
    else if (hasNumbers)
      putNear(node, supportText(text), { ...(view.label.font && { font: view.label.font }) });
  }
  for (const node of view.nodeLabels ? forks : [])
    if (!placement.isEnd[node] && !supportLabel(tree, node)) putNear(node, tree.labels[node]!, styleOf(node));
  for (const node of view.lengthLabels && hasNumbers ? seen : []) {
    const look = { text: shortNumber(tree.lengths[node]!, 3), size: Math.min(9, size), color: theme.muted };
    if (!Number.isNaN(tree.lengths[node])) put(node, placesAlong(placement, node, look));
  }
  return { symbols, labels };
}
