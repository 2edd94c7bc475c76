import { counted } from '@egps/runtime/internal';
import { inset, stepFrom } from '../scene/geometry.ts';
import { cornersOf, Occupancy, patchAt, patchOf } from '../scene/occupancy.ts';
import type { Box, Mark, Scene } from '../scene/scene.ts';
import { sideLegendMarks } from '../scene/side-legend.ts';
import { PAPER } from '../scene/theme.ts';
import type { Frame } from '../scene/theme.ts';
import { barMarks, iconMarks, iconsWidth } from './clade-marks.ts';
import { branchInks, branchMarks } from './inks.ts';
import { nodeLabels, shapeMarks } from './node-labels.ts';
import type { Placement, Stroke } from './placement.ts';
import { MARGIN, planTree } from './placing.ts';
import type { Plan } from './placing.ts';
import type { PreparedTree } from './prepared.ts';
import { hasAny } from './ranges.ts';
import type { NodeRanges } from './ranges.ts';
import { scaleAxis, scaleBar } from './scale.ts';
import type { Label } from './tip-labels.ts';
import { tipDots } from './tip-dots.ts';
import { lanesWidth, trackMarks } from './tracks.ts';
import { isRound } from './view.ts';
import type { TreeView } from './view.ts';

export interface TreeDrawing {
  scene: Scene;
  placement: Placement;
  strokes: Stroke[];
  labels: Label[];
}

/** What is selected, to be shown on screen. */
export interface Highlight {
  branches: NodeRanges;
  labels: NodeRanges;
}

/** The finest detail that is drawn, in pixels. A file can be enlarged. */
export const GRAIN = { screen: 0.7, print: 0.04 };

function highlightMarks(
  placement: Placement,
  labels: readonly Label[],
  highlight: Highlight,
  color: string,
): Mark[] {
  const { after } = placement;
  const isIn = (node: number, isClade: boolean): number =>
    hasAny(highlight.branches, node, isClade ? after[node]! - 1 : node) ? 0 : -1;
  const paths = highlight.branches.length > 0 ? placement.trace(isIn, 2).strokes.map(({ path }) => path) : [];
  const patches = labels
    .filter(({ node }) => hasAny(highlight.labels, node))
    .map(({ mark }) => patchOf(mark, 2));
  return [
    { type: 'lines', paths, color, width: 6, opacity: 0.35 },
    {
      type: 'polygons',
      paths: patches.map((patch) => cornersOf({ ...patch, aside: patch.aside + 1 }).flat()),
      color,
      opacity: 0.25,
    },
  ];
}

function scaleMarks(
  { placement, scale }: Plan,
  view: TreeView,
  page: Box,
  color: string,
  taken: Occupancy,
): Mark[] {
  const { strip, extent, box } = placement;
  if (scale === 'none') return [];
  if (scale !== 'bar') return scaleAxis(placement, scale === 'age', isRound(view), color, taken);
  if (isRound(view))
    return scaleBar(
      placement,
      [MARGIN + 2, page.height - MARGIN - 2],
      0,
      Math.min(box.width, 1.5 * extent),
      color,
      taken,
    );
  const { point, heading } = strip!.edge(6, 'foot');
  return scaleBar(placement, stepFrom(point, heading, 14), strip!.heading(0), extent, color, taken);
}

export function layOutTree(
  prepared: PreparedTree,
  view: TreeView,
  { width, height, theme = PAPER }: Frame,
  grain: number,
  highlight?: Highlight,
): TreeDrawing {
  const plan = planTree(prepared, view, { width, height });
  const { placement, needs, bars, isAlong, legendBox } = plan;
  const { strip, box, labelSize, ends } = placement;
  const marks = prepared.marks(view);
  const page = { x: 0, y: 0, width, height };

  const pitch = strip?.pitch ?? (6 * placement.extent * view.zoom) / ends.length;
  const plain = { color: theme.ink, width: pitch < 1 ? 0.6 : pitch < 4 ? 0.8 : 1.2, dash: 'solid' } as const;
  const { inkOf, inkAt } = branchInks(prepared, view, placement, plain);
  // Past this many strokes a file gets too heavy to open.
  const fine = Math.max(grain, Math.min(GRAIN.screen, ends.length / 2e6));
  const { strokes, resolved } = placement.trace(inkOf, fine);
  const wedges = prepared
    .collapsed(view)
    .map((node) => ({ node, ink: inkOf(node, true), path: placement.wedge(node) }));
  for (const wedge of wedges) strokes.push({ ...wedge, path: [...wedge.path, ...wedge.path.slice(0, 2)] });

  const taken = new Occupancy(inset(page, 1), () => strokes.map(({ path }) => path));
  if (legendBox.width > 0)
    taken.reserve(patchAt([legendBox.x + legendBox.width / 2, height / 2], legendBox.width + 2, height));
  const scale = scaleMarks(plan, view, page, theme.ink, taken);
  const lanes = prepared.lanes(view);
  const beyond =
    strip?.labelLine ??
    (labelSize && Math.min(needs.labels(labelSize), 0.3 * Math.min(box.width, box.height)));
  const squeeze =
    lanes.length > 0 ? Math.max(0.05, 1 - (needs.columns - strip!.columnRoom) / lanesWidth(lanes)) : 1;
  const tracks = trackMarks(
    lanes,
    placement,
    { start: beyond + iconsWidth(marks), squeeze, grain: fine },
    taken,
    theme,
  );
  const barred = barMarks(
    bars,
    placement,
    beyond + iconsWidth(marks) + squeeze * lanesWidth(lanes),
    isAlong,
    theme.ink,
    taken,
  );

  const { styles, placeOf } = prepared.labelLooks(view);
  const byColumn = prepared.tipColors(view);
  const colorOf = (node: number): string =>
    styles[placeOf(node)]!.color ?? byColumn?.palette[byColumn.codes[node]!] ?? view.label.color ?? theme.ink;
  const tips = prepared.tipLabels(view).place(placement, resolved, view.alignTips, colorOf, taken);
  const labelEnds = new Map(tips.labels.map(({ node, mark }) => [node, 2 * patchOf(mark).along + 5]));
  const icons = iconMarks(marks, placement, (node) => strip?.labelLine ?? labelEnds.get(node) ?? 0, taken);
  const shapes = shapeMarks(placement, marks, theme, taken);
  const styleOf = (node: number): TreeView['label'] => ({
    ...(view.label.font && { font: view.label.font }),
    ...styles[placeOf(node)],
  });
  const inner = nodeLabels(
    placement,
    resolved,
    view,
    { styleOf, full: prepared.fullSupport(view) },
    theme,
    taken,
  );
  const labels = [...tips.labels, ...inner.labels];

  const figure: Mark[] = [
    ...marks.flatMap(({ node, shade }): Mark[] =>
      shade ? [{ type: 'polygons', paths: placement.outline(node), color: shade, opacity: 0.22 }] : [],
    ),
    ...(highlight ? highlightMarks(placement, labels, highlight, theme.accent) : []),
    ...wedges.map(({ ink, path }): Mark => ({
      type: 'polygons',
      paths: [path],
      color: inkAt(ink).color,
      opacity: 0.25,
    })),
    ...branchMarks(strokes, inkAt),
    ...(tips.leaders.length > 0
      ? [
          {
            type: 'lines',
            paths: tips.leaders,
            color: theme.muted,
            width: 0.6,
            dash: [1, 2.5],
          } satisfies Mark,
        ]
      : []),
    ...(byColumn && labelSize === 0 ? tipDots(placement, strokes, byColumn) : []),
    ...tracks.cells,
    ...barred.filter(({ type }) => type !== 'text'),
  ];
  const legends = legendBox.width > 0 ? sideLegendMarks(prepared.legends(view), legendBox, theme.ink) : [];
  const over = [
    ...inner.symbols,
    ...shapes,
    ...icons,
    ...labels.map(({ mark }) => mark),
    ...barred.filter(({ type }) => type === 'text'),
    ...tracks.titles,
    ...legends,
    ...scale,
  ];
  const description = `${prepared.isToScale(view) ? 'Phylogram' : 'Cladogram'} of ${counted(prepared.tipsIn(0), 'tip')}, ${view.layout}`;
  const isCrowded = tips.omitted > 0 || (view.tipLabels && !view.label.hidden && labelSize === 0);
  const notes = isCrowded
    ? [
        `${tips.omitted > 0 ? `There is no room for ${counted(tips.omitted, 'label')}` : "There is no room for the tips' labels"} at this size.`,
      ]
    : [];
  const layers = [{ clip: box, marks: figure }, { marks: over }];
  return {
    scene: { width, height, description, notes, background: theme.background, layers },
    placement,
    strokes,
    labels,
  };
}
