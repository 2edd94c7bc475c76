import type { FigureKind } from '../saved/kind.ts';
import { packTrees, treeAt, unpackTrees } from './data.ts';
import type { TreeData } from './data.ts';
import { drawTree } from './draw.ts';
import { completeTreeView } from './view.ts';
import type { TreeView } from './view.ts';

export const TREE_KIND: FigureKind<TreeData, TreeView> = {
  pack: packTrees,
  unpack(data, view) {
    const figure = { data: unpackTrees(data), view: completeTreeView(view) };
    treeAt(figure.data, figure.view.tree);
    return figure;
  },
  draw: drawTree,
};
