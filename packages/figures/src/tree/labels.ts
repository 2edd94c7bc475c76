import type { TextMark } from '../scene/scene.ts';
import { fitText, HALF_CAP_HEIGHT, textWidth } from '../scene/text.ts';
import type { Placement } from './branches.ts';

export const LABEL_GAP = 5;

const LARGEST = 13;
const SMALLEST = 7;

/** The size of the tips' labels, or 0 where the rows are too close for them to be read. */
export function labelSize(rowHeight: number): number {
  const size = Math.min(LARGEST, Math.floor(rowHeight / 1.1));
  return size < SMALLEST ? 0 : size;
}

/** Only labels that are wholly in view are drawn. */
export function tipLabels(placement: Placement, size: number, colorOf: (node: number) => string): TextMark[] {
  const { tree, box, x, y, rowHeight, tips, depth } = placement;
  const marks: TextMark[] = [];
  for (let index = Math.max(0, Math.floor((box.y - y(0)) / rowHeight)); index < tips.length; index++) {
    const node = tips[index]!;
    const [left, middle] = [x(depth[node]!) + LABEL_GAP, y(index + 0.5)];
    if (middle + size / 2 > box.y + box.height) break;
    const text = fitText(tree.labels[node]!, size, box.x + box.width - left);
    if (text === '' || left < box.x || middle - size / 2 < box.y) continue;
    marks.push({
      type: 'text',
      text,
      x: left,
      y: middle + HALF_CAP_HEIGHT * size,
      size,
      color: colorOf(node),
    });
  }
  return marks;
}

/** Above the node's own branch and no longer than it, where no other label or branch can be. */
export function nodeLabels(placement: Placement, forks: readonly number[], color: string): TextMark[] {
  const { tree, box, x, y, rowHeight, row, tipsBefore, depth } = placement;
  const size = Math.min(10, labelSize(rowHeight) || 9);
  return forks.flatMap((node): TextMark[] => {
    if (node === 0 || tree.labels[node] === '') return [];
    const text = fitText(tree.labels[node]!, size, 120);
    const [right, baseline] = [x(depth[node]!) - 2, y(row[node]!) - 3];
    const leftmost = Math.max(box.x, x(depth[tree.parents[node]!]!) + 2);
    const highest = Math.max(box.y, y(tipsBefore[node]!));
    const fits = right - textWidth(text, size) >= leftmost && baseline - 0.75 * size >= highest;
    const isSeen = right <= box.x + box.width && baseline <= box.y + box.height - 2;
    return fits && isSeen ? [{ type: 'text', text, x: right, y: baseline, size, color, anchor: 'end' }] : [];
  });
}
