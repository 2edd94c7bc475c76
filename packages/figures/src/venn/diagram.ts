// A Venn diagram, classical or area-proportional.
import { byDegree } from '@egps/omics/internal';
import { grouped } from '@egps/runtime/internal';
import { distanceToPath, inset, middleOf } from '../scene/geometry.ts';
import type { Point } from '../scene/geometry.ts';
import { cornersOf } from '../scene/occupancy.ts';
import type { Patch } from '../scene/occupancy.ts';
import type { Box, Mark } from '../scene/scene.ts';
import { PAPER } from '../scene/theme.ts';
import type { Frame, Theme } from '../scene/theme.ts';
import { setsOfMask } from './comparison.ts';
import type { Comparison } from './comparison.ts';
import { countMarks, patchOfCount, placeCounts } from './count-labels.ts';
import { itemKey, targetAt } from './drawing.ts';
import type { Screen, SetsSpot, Target, VennDrawing } from './drawing.ts';
import { NAME_HEIGHT, nameLabels, nameMarks, namesBeside, namesInRows, patchOfBox } from './name-labels.ts';
import type { NameLabel } from './name-labels.ts';
import { boundsOf, closedPath, maskAt, regionOutliner } from './polygons.ts';
import type { Polygon } from './polygons.ts';
import { RegionMap } from './region-map.ts';
import { classicalShapes } from './shapes.ts';
import {
  CAPTION_LINE,
  captionMarks,
  captionOf,
  descriptionOf,
  intersectionName,
  MARGIN,
  titleOf,
  wrapCaption,
} from './wording.ts';

/** By the number of sets. */
const LOOKS: Record<number, { size: number; opacity: number; leastHeight: number }> = {
  2: { size: 16, opacity: 0.3, leastHeight: 140 },
  3: { size: 15, opacity: 0.28, leastHeight: 180 },
  4: { size: 13, opacity: 0.22, leastHeight: 240 },
  5: { size: 12, opacity: 0.18, leastHeight: 320 },
  6: { size: 11, opacity: 0.13, leastHeight: 340 },
};
/** A press this near an outline is on its shape. */
const OUTLINE_REACH = 3;

interface Arrangement {
  shapes: Polygon[];
  names: NameLabel[];
  /** Whether the names are beside their shapes, and so move with them. */
  areBeside: boolean;
  /** The height of the shapes together. */
  unit: number;
}

function fitted(shapes: readonly Polygon[], box: Box): Pick<Arrangement, 'shapes' | 'unit'> {
  const bounds = boundsOf(shapes.flat());
  const scale = Math.min(box.width / bounds.width, box.height / bounds.height);
  const [from, to] = [middleOf(bounds), middleOf(box)];
  return {
    shapes: shapes.map((shape) =>
      shape.map(([x, y]) => [to[0] + scale * (x - from[0]), to[1] + scale * (y - from[1])]),
    ),
    unit: Math.max(NAME_HEIGHT, scale * bounds.height),
  };
}

/** Before anything is dragged. */
function arrange(comparison: Comparison, box: Box): Arrangement {
  const { diagram, shown } = comparison;
  const shapes = diagram === 'venn' ? classicalShapes(shown.length) : comparison.fit().shapes;
  const labels = nameLabels(comparison, Math.min(box.width, 420));
  const roomy = fitted(shapes, { ...inset(box, NAME_HEIGHT + 9), x: box.x, width: box.width });
  const beside = namesBeside(labels, roomy.shapes, box);
  if (beside) return { ...roomy, names: beside, areBeside: true };
  const names = namesInRows(labels, box);
  const top = names.at(-1)!.y + NAME_HEIGHT + 8;
  const below = fitted(shapes, { ...box, y: top, height: box.y + box.height - top });
  const slack = boundsOf(below.shapes.flat()).y - top;
  return { ...below, names: names.map((name) => ({ ...name, y: name.y + slack })), areBeside: false };
}

function shapeMarks(
  comparison: Comparison,
  shapes: readonly Polygon[],
  theme: Theme,
  selected: ReadonlySet<string>,
): Mark[] {
  const { shown, colors } = comparison;
  const [fills, regions, outlines, highlights]: [Mark[], Mark[], Mark[], Mark[]] = [[], [], [], []];
  for (const [bit, set] of shown.entries()) {
    const [paths, color] = [[closedPath(shapes[bit]!)], colors[set]!];
    fills.push({ type: 'polygons', paths, color, opacity: LOOKS[shown.length]!.opacity });
    outlines.push({ type: 'lines', paths, color, width: selected.has(itemKey({ set })) ? 4 : 1.25 });
  }
  let outline: ((mask: number) => Polygon[]) | undefined;
  for (let mask = 1; mask < 2 ** shown.length; mask++) {
    const sets = setsOfMask(shown, mask);
    const [color, isSelected] = [comparison.styleOf(sets)?.color, selected.has(itemKey({ sets }))];
    if (!color && !isSelected) continue;
    const paths = (outline ??= regionOutliner(shapes))(mask).map(closedPath);
    if (color)
      regions.push(
        { type: 'polygons', paths, color: theme.background },
        { type: 'polygons', paths, color, opacity: 0.6 },
      );
    if (isSelected)
      highlights.push(
        { type: 'polygons', paths, color: theme.ink, opacity: 0.12 },
        { type: 'lines', paths, color: theme.ink, width: 2 },
      );
  }
  return [...fills, ...regions, ...outlines, ...highlights];
}

/** A drag in a region moves the selected shape that holds it, or else the one whose edge is nearest. */
function shapeSpot(
  shown: readonly number[],
  shapes: readonly Polygon[],
  selected: ReadonlySet<string>,
  point: Point,
): SetsSpot | undefined {
  const sets = setsOfMask(shown, maskAt(shapes, point));
  const near = shown
    .map((set, bit) => ({ set, distance: distanceToPath(point, closedPath(shapes[bit]!)) }))
    .sort((a, b) => a.distance - b.distance);
  if (near[0]!.distance <= OUTLINE_REACH)
    return { item: { set: near[0]!.set }, handle: `shape ${near[0]!.set}` };
  const holders = near.filter(({ set }) => sets.includes(set));
  const held = holders.find(({ set }) => selected.has(itemKey({ set }))) ?? holders[0];
  return held && { item: { sets }, handle: `shape ${held.set}` };
}

function areaSentence({ diagram, view, ...comparison }: Comparison): string[] {
  if (diagram === 'venn') return [];
  if (Object.keys(view.moves).some((key) => key.startsWith('shape')))
    return ['Shapes were moved, so overlaps are not to scale.'];
  const { error } = comparison.fit();
  return [
    error < 0.001
      ? 'Areas are to scale.'
      : `Areas are to scale within ${(Math.ceil(1000 * error) / 10).toFixed(1)}% of the union.`,
  ];
}

export function layOutDiagram(comparison: Comparison, frame: Partial<Frame>, screen?: Screen): VennDrawing {
  const { view, shown, colors } = comparison;
  const { width = shown.length > 4 ? 860 : 720, theme = PAPER } = frame;
  const selected = screen?.selected ?? new Set<string>();
  const title = titleOf(view.title, width, theme, screen);
  const caption = wrapCaption([...captionOf(comparison), ...areaSentence(comparison)], width);
  // The first line is for what has no place in the diagram.
  const foot = (caption.length + 1) * CAPTION_LINE + MARGIN;
  const leastHeight = title.bottom + LOOKS[shown.length]!.leastHeight + 3 * NAME_HEIGHT + foot;
  const height = Math.max(frame.height ?? Math.min(width + 100, shown.length > 4 ? 720 : 540), leastHeight);
  const box = { x: MARGIN, y: title.bottom, width: width - 2 * MARGIN, height: height - foot - title.bottom };
  const { unit, ...arranged } = arrange(comparison, box);
  const shifted = ([x, y]: Point, key: string): Point => [
    x + unit * (view.moves[key]?.[0] ?? 0),
    y + unit * (view.moves[key]?.[1] ?? 0),
  ];
  const inFrame = ([x, y]: Point, { width: across, height: down }: Pick<Box, 'width' | 'height'>): Point => [
    Math.max(0, Math.min(width - across, x)),
    Math.max(0, Math.min(height - foot - down, y)),
  ];
  const shapes = arranged.shapes.map((shape, bit) =>
    shape.map((point) => shifted(point, `shape ${shown[bit]}`)),
  );
  const [marks, targets, names] = [
    shapeMarks(comparison, shapes, theme, selected),
    [...title.targets] as Target[],
    [] as Patch[],
  ];

  for (const name of arranged.names) {
    const { set } = name;
    const [x, y] = inFrame(
      shifted(shifted([name.x, name.y], `name ${set}`), arranged.areBeside ? `shape ${set}` : ''),
      name,
    );
    const label = { ...name, x, y };
    names.push(patchOfBox(label));
    marks.push(
      ...nameMarks(label, colors[set]!, selected.has(itemKey({ set })) ? theme.accent : theme.ink, theme),
    );
    targets.push({ box: label, text: label, item: { set }, handle: `name ${set}` });
  }

  const { labels, lacking, isShort } = placeCounts(
    comparison,
    new RegionMap(shapes, { width, height }),
    LOOKS[shown.length]!.size,
    box,
    names,
  );
  for (const placed of labels) {
    const sets = setsOfMask(shown, placed.mask);
    const handle = `count ${sets.join()}`;
    const label = { ...placed, middle: shifted(placed.middle, handle) };
    const color = comparison.intersection(sets).count > 0 ? theme.ink : theme.muted;
    marks.push(...countMarks(label, color, maskAt(shapes, label.middle) !== label.mask, theme));
    targets.push({ box: inset(boundsOf(cornersOf(patchOfCount(label))), -2), item: { sets }, handle });
  }

  const unplaced = lacking.map((mask) => comparison.intersection(setsOfMask(shown, mask)));
  const notes =
    unplaced.length > 0
      ? [
          `Not drawn: ${unplaced.map(({ sets, count }) => `${intersectionName(comparison, sets)} (${grouped(count)})`).join('; ')}.`,
        ]
      : [];
  const remark = notes[0] ?? (isShort ? 'Rounded: k is a thousand and M a million.' : '');
  marks.push(
    ...title.marks,
    ...captionMarks([remark, ...caption], width, height - foot + 4, theme.muted).filter(({ text }) => text),
  );
  const order = Array.from({ length: 2 ** shown.length - 1 }, (_, at) => ({
    sets: setsOfMask(shown, at + 1),
  })).sort(byDegree);
  return {
    scene: {
      width,
      height,
      description: descriptionOf(comparison),
      notes,
      background: theme.background,
      layers: [{ marks }],
    },
    targets,
    spotAt: (point) => targetAt(targets, point) ?? shapeSpot(shown, shapes, selected, point),
    order,
    unit,
    inView: order.length,
  };
}
