import type { Tree } from '@egps/formats';
import { counted } from '@egps/runtime/internal';
import { tickStep } from 'd3-array';
import type { Mark, Scene } from '../scene/scene.ts';
import { textWidth } from '../scene/text.ts';
import { PAPER } from '../scene/theme.ts';
import type { Frame } from '../scene/theme.ts';
import { traceBranches } from './branches.ts';
import type { Placement } from './branches.ts';
import { levelDepths, rowsOf, scaledDepths } from './coordinates.ts';
import type { Depths, Rows } from './coordinates.ts';
import { LABEL_GAP, labelSize, nodeLabels, tipLabels } from './labels.ts';
import type { TreeView } from './view.ts';

const MARGIN = 12;
const SCALE_BAR_HEIGHT = 26;
const MOST_LABEL_SHARE = 0.55;
const PRINTED_ROW_HEIGHT = 13;
/** As many rows as fit the 200 inches that PDF readers accept. */
const MOST_PRINTED_ROWS = 1400;

export interface TreeDrawing {
  scene: Scene;
  placement: Placement;
  /** The width of the branches alone. */
  treeWidth: number;
  /** Whether the tips' labels are wanted but have no room. */
  crowded: boolean;
}

function scaleBar({ x, box }: Placement, room: number, color: string): Mark[] {
  const pixelsPerUnit = x(1) - x(0);
  const length = tickStep(0, room / pixelsPerUnit, 7);
  const [left, y] = [box.x + 2, box.y + box.height + 18];
  const right = left + length * pixelsPerUnit;
  const paths = [[left, y, right, y], ...[left, right].map((end) => [end, y - 3, end, y + 3])];
  const text = String(Number(length.toPrecision(2)));
  return [
    { type: 'lines', paths, color, width: 1 },
    { type: 'text', text, x: right + 6, y: y + 4, size: 11, color },
  ];
}

/** What is worked out once for a tree, so that each frame costs only what is in view. */
export class TreeLayout {
  readonly tree: Tree;
  readonly rows: Rows;
  readonly hasLengths: boolean;
  readonly #scaled: Depths;
  #level: Depths | undefined;
  #widestLabel: number | undefined;

  constructor(tree: Tree) {
    this.tree = tree;
    this.rows = rowsOf(tree);
    this.#scaled = scaledDepths(tree);
    this.hasLengths = this.#scaled.reach[0]! > 0;
  }

  /** A height of at least `height` at which every tip in view has its label, if a page can be that long. */
  heightForLabels(view: TreeView, height: number): number {
    const rows = Math.ceil((view.down[1] - view.down[0]) * this.rows.tips.length);
    if (!view.tipLabels || rows > MOST_PRINTED_ROWS) return height;
    return Math.max(height, rows * PRINTED_ROW_HEIGHT + 2 * MARGIN + SCALE_BAR_HEIGHT);
  }

  draw(view: TreeView, { width, height, theme = PAPER }: Frame, selected?: number): TreeDrawing {
    const { tree, rows } = this;
    const toScale = view.branchLengths && this.hasLengths;
    const depths = toScale ? this.#scaled : (this.#level ??= levelDepths(tree));
    const below = MARGIN + (toScale ? SCALE_BAR_HEIGHT : 0);
    const box = {
      x: MARGIN,
      y: MARGIN,
      width: Math.max(1, width - 2 * MARGIN),
      height: Math.max(1, height - MARGIN - below),
    };
    const rowHeight = box.height / ((view.down[1] - view.down[0]) * rows.tips.length);
    const size = view.tipLabels ? labelSize(rowHeight) : 0;
    const labelRoom = size && Math.min(this.#labelEms() * size + LABEL_GAP, MOST_LABEL_SHARE * box.width);
    const treeWidth = Math.max(1, box.width - labelRoom - 2);
    const total = depths.reach[0]! || 1;
    const perDepth = treeWidth / ((view.across[1] - view.across[0]) * total);
    const x = (depth: number): number => box.x + 1 + (depth - view.across[0] * total) * perDepth;
    const y = (row: number): number => box.y + (row - view.down[0] * rows.tips.length) * rowHeight;
    const placement = { ...rows, ...depths, tree, box, x, y, rowHeight };

    const { paths, forks } = traceBranches(placement, 0);
    const lineWidth = rowHeight < 4 ? 0.8 : 1.2;
    const marks: Mark[] = [{ type: 'lines', paths, color: theme.ink, width: lineWidth }];
    if (selected !== undefined) {
      marks.push({
        type: 'lines',
        paths: traceBranches(placement, selected).paths,
        color: theme.accent,
        width: lineWidth + 1,
      });
    }
    const isSelected = (node: number): boolean =>
      selected !== undefined && node >= selected && node < rows.after[selected]!;
    const labels = [
      ...(size ? tipLabels(placement, size, (node) => (isSelected(node) ? theme.accent : theme.ink)) : []),
      ...(view.nodeLabels ? nodeLabels(placement, forks, theme.muted) : []),
      ...(toScale ? scaleBar(placement, treeWidth, theme.ink) : []),
    ];
    const description = `${toScale ? 'Phylogram' : 'Cladogram'} of ${counted(rows.tips.length, 'tip')}`;
    const layers = [{ clip: box, marks }, { marks: labels }];
    const scene = { width, height, description, background: theme.background, layers };
    return { scene, placement, treeWidth, crowded: view.tipLabels && size === 0 };
  }

  #labelEms(): number {
    this.#widestLabel ??= this.rows.tips.reduce(
      (most, tip) => Math.max(most, textWidth(this.tree.labels[tip]!, 1)),
      0,
    );
    return this.#widestLabel;
  }
}
