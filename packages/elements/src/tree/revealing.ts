// Bringing nodes into view.
import type { TreeView } from '@egps/figures';
import { planTree, remark, reveal } from '@egps/figures/internal';
import { TreeEditor } from './editor.ts';

/** The settings that open the collapsed clades in which these nodes lie. */
export function opened({ view, prepared }: TreeEditor, nodes: readonly number[]): Partial<TreeView> {
  const hiding = view.marks.filter(
    ({ node, collapsed }) => collapsed && nodes.some((own) => own > node && own < prepared.after[node]!),
  );
  return hiding.length > 0
    ? remark(
        view,
        hiding.map(({ node }) => node),
        { collapsed: undefined },
      )
    : {};
}

export function revealing(
  { view, prepared }: TreeEditor,
  size: { width: number; height: number },
  nodes: readonly number[],
): Partial<TreeView> {
  return reveal(planTree(prepared, view, size).placement, view, nodes);
}
