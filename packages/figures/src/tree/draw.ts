import type { Tree } from '@egps/formats';
import { treeAt } from './data.ts';
import type { TreeData } from './data.ts';
import type { Scene } from '../scene/scene.ts';
import type { Frame } from '../scene/theme.ts';
import { GRAIN, layOutTree } from './layout.ts';
import { sizeForLabels } from './placing.ts';
import { PreparedTree } from './prepared.ts';
import { completeTreeView, isRound, quarterTurns } from './view.ts';
import type { TreeView } from './view.ts';

const WIDTH = 900;

/** Where the frame leaves it open, it grows until each tip in view has its label, up to 1,400 tips. */
export function drawTree(
  given: Tree | TreeData,
  view: Partial<TreeView> = {},
  frame: Partial<Frame> = {},
): Scene {
  const data = 'trees' in given ? given : { trees: [given] };
  const whole = completeTreeView(view);
  const prepared = new PreparedTree(treeAt(data, whole.tree), data.metadata);
  const width = frame.width ?? data.size?.width ?? WIDTH;
  const comfortable = isRound(whole)
    ? width
    : quarterTurns(whole) % 2
      ? 700
      : Math.min(700, 80 + 24 * prepared.tipsIn(0));
  const grown = sizeForLabels(prepared, whole, {
    width,
    height: frame.height ?? data.size?.height ?? comfortable,
  });
  const height = frame.height ?? (isRound(whole) && frame.width ? width : grown.height);
  const size = { width: frame.width ?? (isRound(whole) && frame.height ? width : grown.width), height };
  return layOutTree(prepared, whole, { ...size, theme: frame.theme }, GRAIN.print).scene;
}
