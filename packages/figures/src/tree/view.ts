import { among, isBoolean, isColor, isIndex, isText, listOf, recordOf, within } from '../checks.ts';
import { isImageUrl } from '../scene/images.ts';
import type { Font } from '../scene/scene.ts';
import type { Span } from '../span.ts';
import { choiceRule, completeView, numberRule, SPAN_RULE, switchRule, wholeRule } from '../view-state.ts';
import type { ViewRules } from '../view-state.ts';
import { isRanges } from './ranges.ts';
import type { NodeRanges } from './ranges.ts';

export const TREE_LAYOUTS = ['rectangular', 'slanted', 'circular', 'inward', 'radial'] as const;
export const SCALES = ['bar', 'axis', 'age', 'none'] as const;
export const SUPPORT_DISPLAYS = ['numbers', 'thermometers', 'circles', 'none'] as const;
export const SHAPES = ['circle', 'square', 'triangle', 'diamond', 'star'] as const;

/** Colours are `#rrggbb`, and sizes are pixels. */
export interface BranchStyle {
  color?: string;
  width?: number;
  dash?: 'solid' | 'dashed' | 'dotted';
}

export interface LabelStyle {
  color?: string;
  font?: Font;
  /** Default: as large as there is room for, up to 13. */
  size?: number;
  bold?: boolean;
  italic?: boolean;
  hidden?: boolean;
}

/** A style for some nodes of one tree, by default the first. Later rules win. */
export interface StyleRule<Style> {
  tree?: number;
  nodes: NodeRanges;
  style: Style;
}

/** What is drawn at a node or beside its clade. */
export interface NodeMark {
  tree?: number;
  node: number;
  collapsed?: boolean;
  /** The colour behind the clade. */
  shade?: string;
  bar?: { text: string; color: string };
  shape?: { kind: (typeof SHAPES)[number]; text: string; color: string; size: number };
  /** For a tip: a PNG or JPEG as a data URL, its width over its height, and its longer side. */
  icon?: { url: string; aspect: number; size: number };
}

/** Beside the tips. The columns of a heat map share one scale. */
export interface Track {
  type: 'strip' | 'heat' | 'bar';
  columns: readonly string[];
}

export interface TreeView {
  /** Which of a file's trees, from 0. */
  tree: number;
  layout: (typeof TREE_LAYOUTS)[number];
  /** Degrees clockwise. Rectangular and slanted trees take the nearest quarter turn. */
  rotation: number;
  /** The degrees that a circular tree fills. Default: 350, or 336 to make room for titles or an axis. */
  arc: number | null;
  /** Rectangular and slanted: the part in view, from the root (0) to the farthest tip (1). */
  across: Span;
  /** Rectangular and slanted: the part in view, from the first tip (0) to the last (1). */
  down: Span;
  /** Circular and radial: 1 shows all. */
  zoom: number;
  /** Circular and radial: the point in the middle of the view, in radii of the tree before rotation. */
  center: readonly [x: number, y: number];
  /** Whether branches are drawn to scale. If not, or if the tree has no lengths, it is a cladogram. */
  branchLengths: boolean;
  rootEdge: boolean;
  /** `age` is an axis that counts back from the farthest tip. */
  scale: (typeof SCALES)[number];
  tipLabels: boolean;
  alignTips: boolean;
  /** The names of inner nodes. */
  nodeLabels: boolean;
  lengthLabels: boolean;
  support: (typeof SUPPORT_DISPLAYS)[number];
  /** Where the middle and the high interval of the circles begin, in percent. */
  supportCutoffs: readonly [number, number];
  circleColors: readonly [low: string, middle: string, high: string];
  thermometerColors: readonly [filled: string, rest: string];
  /** For the whole tree. */
  branch: BranchStyle;
  label: LabelStyle;
  branchStyles: readonly StyleRule<BranchStyle>[];
  labelStyles: readonly StyleRule<LabelStyle>[];
  marks: readonly NodeMark[];
  /** A column of the metadata, or `&` and the key of an annotation. */
  colorTips: string | null;
  colorBranches: string | null;
  tracks: readonly Track[];
  /** In place of the default colours of classes. */
  classColors: readonly { column: string; value: string; color: string }[];
  legend: boolean;
}

export const MOST_ZOOM = 1e6;

const BRANCH = 'color (#rrggbb), width (0.1 to 20) and dash (solid, dashed or dotted)';
const LABEL = 'color (#rrggbb), font (sans, serif or mono), size (4 to 72), bold, italic and hidden';

const isBranchStyle = recordOf(
  {},
  { color: isColor, width: within(0.1, 20), dash: among(['solid', 'dashed', 'dotted']) },
);
const isLabelStyle = recordOf(
  {},
  {
    color: isColor,
    font: among(['sans', 'serif', 'mono']),
    size: within(4, 72),
    bold: isBoolean,
    italic: isBoolean,
    hidden: isBoolean,
  },
);
const isMark = recordOf(
  { node: isIndex },
  {
    tree: isIndex,
    collapsed: isBoolean,
    shade: isColor,
    bar: recordOf({ text: isText, color: isColor }),
    shape: recordOf({ kind: among(SHAPES), text: isText, color: isColor, size: within(2, 60) }),
    icon: recordOf({ url: isImageUrl, aspect: within(1e-4, 1e4), size: within(4, 200) }),
  },
);

const RULES: ViewRules<TreeView> = {
  tree: wholeRule(0),
  layout: choiceRule(TREE_LAYOUTS),
  rotation: [0, within(-360, 360), 'degrees from -360 to 360'],
  arc: [null, within(30, 360), 'degrees from 30 to 360'],
  across: SPAN_RULE,
  down: SPAN_RULE,
  zoom: numberRule(1, 1, MOST_ZOOM),
  center: [[0, 0], listOf(within(-100, 100), 2), 'two numbers'],
  branchLengths: switchRule(true),
  rootEdge: switchRule(false),
  scale: choiceRule(SCALES),
  tipLabels: switchRule(true),
  alignTips: switchRule(false),
  nodeLabels: switchRule(true),
  lengthLabels: switchRule(false),
  support: choiceRule(SUPPORT_DISPLAYS),
  supportCutoffs: [
    [70, 90],
    (value) => listOf(within(0, 100), 2)(value) && (value as number[])[0]! <= (value as number[])[1]!,
    'two rising percentages',
  ],
  circleColors: [['#d55e00', '#e6b800', '#0072b2'], listOf(isColor, 3), 'three colours as #rrggbb'],
  thermometerColors: [['#0072b2', '#f0d9a0'], listOf(isColor, 2), 'two colours as #rrggbb'],
  branch: [{}, isBranchStyle, `an object with any of ${BRANCH}`],
  label: [{}, isLabelStyle, `an object with any of ${LABEL}`],
  branchStyles: [
    [],
    listOf(recordOf({ nodes: isRanges, style: isBranchStyle }, { tree: isIndex })),
    `a list of { nodes, style }, with ${BRANCH}`,
  ],
  labelStyles: [
    [],
    listOf(recordOf({ nodes: isRanges, style: isLabelStyle }, { tree: isIndex })),
    `a list of { nodes, style }, with ${LABEL}`,
  ],
  marks: [[], listOf(isMark), 'a list of { node } with any of collapsed, shade, bar, shape and icon'],
  colorTips: [null, isText, 'the name of a column'],
  colorBranches: [null, isText, 'the name of a column'],
  tracks: [
    [],
    listOf(recordOf({ type: among(['strip', 'heat', 'bar']), columns: listOf(isText) })),
    'a list of { type, columns }, where the type is strip, heat or bar',
  ],
  classColors: [
    [],
    listOf(recordOf({ column: isText, value: isText, color: isColor })),
    'a list of { column, value, color }',
  ],
  legend: switchRule(true),
};

export function completeTreeView(given: unknown = {}): TreeView {
  return completeView(RULES, given);
}

export function isRound({ layout }: TreeView): boolean {
  return layout !== 'rectangular' && layout !== 'slanted';
}

/** From 0 to 3. */
export function quarterTurns({ rotation }: TreeView): number {
  return (Math.round(rotation / 90) + 4) % 4;
}

/** Whether a rule or a mark belongs to the tree that is shown. */
export function isShown({ tree = 0 }: { tree?: number }, view: TreeView): boolean {
  return tree === view.tree;
}
