// Changes to the styles and marks in a view. Each gives the settings that differ.
import { combineRanges, hasAny, maskOf, rangesWhere } from './ranges.ts';
import type { NodeRanges } from './ranges.ts';
import { isShown } from './view.ts';
import type { NodeMark, StyleRule, TreeView } from './view.ts';

export type NodeStyles = Pick<TreeView, 'branchStyles' | 'labelStyles' | 'marks'>;

/** A setting that is undefined is taken away. */
export type Changes<Settings> = { [Key in keyof Settings]?: Settings[Key] | undefined };

function changed<Settings extends object>(settings: Settings, changes: Changes<Settings>): Settings {
  return Object.fromEntries(
    Object.entries({ ...settings, ...changes }).filter(([, value]) => value !== undefined),
  ) as Settings;
}

function without(ranges: NodeRanges, others: NodeRanges): NodeRanges {
  return combineRanges(ranges, others, (own, other) => own && !other);
}

function unset<Style extends object>(
  rules: readonly StyleRule<Style>[],
  keys: string[],
  nodes: NodeRanges | undefined,
  view: TreeView,
): StyleRule<Style>[] {
  const gone = Object.fromEntries(keys.map((key) => [key, undefined])) as Changes<Style>;
  return rules
    .flatMap((rule) => {
      if (!isShown(rule, view) || !keys.some((key) => key in rule.style)) return [rule];
      const outside = nodes ? without(rule.nodes, nodes) : [];
      return [
        { ...rule, nodes: outside },
        { ...rule, nodes: without(rule.nodes, outside), style: changed(rule.style, gone) },
      ];
    })
    .filter((rule) => rule.nodes.length > 0 && Object.keys(rule.style).length > 0);
}

/** Styles the branches or the labels of some nodes, or with none the whole tree. */
export function restyle<Part extends 'branch' | 'label'>(
  view: TreeView,
  part: Part,
  changes: Changes<TreeView[Part]>,
  nodes?: NodeRanges,
): Partial<TreeView> {
  const list = `${part}Styles` as const;
  const rules = unset<object>(view[list], Object.keys(changes), nodes, view);
  if (!nodes) return { [part]: changed(view[part], changes), [list]: rules };
  const style = changed({}, changes);
  if (Object.keys(style).length === 0 || nodes.length === 0) return { [list]: rules };
  const last = rules.at(-1);
  const isSame = last && isShown(last, view) && String(last.nodes) === String(nodes);
  return {
    [list]: [
      ...rules.slice(0, isSame ? -1 : undefined),
      { tree: view.tree, nodes, style: { ...(isSame && last.style), ...style } },
    ],
  };
}

function hasContent(mark: NodeMark): boolean {
  return Object.keys(mark).some((key) => key !== 'node' && key !== 'tree');
}

export function markAt(view: TreeView, node: number | undefined): NodeMark | undefined {
  return view.marks.find((mark) => mark.node === node && isShown(mark, view));
}

export function remark(
  view: TreeView,
  nodes: readonly number[],
  changes: Changes<NodeMark>,
): Partial<TreeView> {
  const marks = new Map(view.marks.filter((mark) => isShown(mark, view)).map((mark) => [mark.node, mark]));
  for (const node of nodes) marks.set(node, changed(marks.get(node) ?? { tree: view.tree, node }, changes));
  return {
    marks: [...view.marks.filter((mark) => !isShown(mark, view)), ...marks.values()].filter(hasContent),
  };
}

/** Takes away the styles and marks of some nodes, or with none of the whole tree. Collapsed clades stay so. */
export function clearStyles(view: TreeView, nodes?: NodeRanges): Partial<TreeView> {
  const kept = <Style>(rules: readonly StyleRule<Style>[]): StyleRule<Style>[] =>
    rules
      .map((rule) =>
        isShown(rule, view) ? { ...rule, nodes: nodes ? without(rule.nodes, nodes) : [] } : rule,
      )
      .filter((rule) => rule.nodes.length > 0);
  const marked = view.marks.filter((mark) => isShown(mark, view) && (!nodes || hasAny(nodes, mark.node)));
  return {
    ...(!nodes && { branch: {}, label: {} }),
    branchStyles: kept(view.branchStyles),
    labelStyles: kept(view.labelStyles),
    ...remark(
      view,
      marked.map(({ node }) => node),
      { shade: undefined, bar: undefined, shape: undefined, icon: undefined },
    ),
  };
}

export function carryRanges(ranges: NodeRanges, origins: Int32Array): NodeRanges {
  const mask = maskOf(ranges, (ranges.at(-1)?.[1] ?? -1) + 1);
  return rangesWhere(
    origins.length,
    (node) => origins[node]! >= 0 && origins[node]! < mask.length && mask[origins[node]!],
  );
}

/**
 * The styles and marks of tree `from`, on the nodes and branches that an edit made of them, as those of tree `to`.
 * A node that a new root turned round has other tips now, so it loses what was said of its clade.
 */
export function carryStyles(
  styles: NodeStyles,
  { nodeOrigins, branchOrigins }: { nodeOrigins: Int32Array; branchOrigins: Int32Array },
  from: number,
  to: number = from,
): NodeStyles {
  const isOwn = ({ tree = 0 }: { tree?: number }): boolean => tree === from;
  const carried = <Style>(rules: readonly StyleRule<Style>[], origins: Int32Array): StyleRule<Style>[] =>
    rules
      .filter(isOwn)
      .map(({ nodes, style }) => ({ tree: to, nodes: carryRanges(nodes, origins), style }))
      .filter(({ nodes }) => nodes.length > 0);
  const old = new Map(styles.marks.filter(isOwn).map((mark) => [mark.node, mark]));
  const marks: NodeMark[] = [];
  for (let node = 0; node < nodeOrigins.length && old.size > 0; node++) {
    const mark = old.get(nodeOrigins[node]!);
    const lost = branchOrigins[node] !== nodeOrigins[node] && {
      collapsed: undefined,
      shade: undefined,
      bar: undefined,
    };
    if (mark) marks.push(changed(mark, { tree: to, node, ...lost }));
  }
  return {
    branchStyles: carried(styles.branchStyles, branchOrigins),
    labelStyles: carried(styles.labelStyles, nodeOrigins),
    marks: marks.filter(hasContent),
  };
}

/** All of `added`, and those of `styles` that do not belong to the tree `replaced`. */
export function joinStyles(styles: NodeStyles, added: NodeStyles, replaced?: number): NodeStyles {
  const isKept = ({ tree = 0 }: { tree?: number }): boolean => tree !== replaced;
  return {
    branchStyles: [...styles.branchStyles.filter(isKept), ...added.branchStyles],
    labelStyles: [...styles.labelStyles.filter(isKept), ...added.labelStyles],
    marks: [...styles.marks.filter(isKept), ...added.marks],
  };
}
