import type { TreeEditor } from './editor.ts';

/** The node that an arrow key leads to: the parent, the first child, or the neighbour before or after. */
export function nodeToward(key: string, from: number, { prepared, view }: TreeEditor): number | undefined {
  const {
    tree: { parents },
    after,
    isEnd,
    ends,
    rowsBefore,
  } = prepared.skeleton(view);
  const parent = parents[from]!;
  switch (key) {
    case 'ArrowLeft':
      return Math.max(0, parent);
    case 'ArrowRight':
      return isEnd[from] ? from : from + 1;
    case 'ArrowDown':
      return !isEnd[from] && parents[after[from]!] === parent
        ? after[from]
        : (ends[rowsBefore[after[from]!]!] ?? from);
    case 'ArrowUp': {
      const sibling = isEnd[from] || from === 0 ? -1 : parents.lastIndexOf(parent, from - 1);
      return sibling > 0 ? sibling : (ends[rowsBefore[from]! - 1] ?? from);
    }
    default:
      return undefined;
  }
}
