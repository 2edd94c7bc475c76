import type { FigureKind } from '../saved/kind.ts';
import { packSets, unpackSets } from './data.ts';
import type { VennData } from './data.ts';
import { drawVenn } from './draw.ts';
import { completeVennView } from './view.ts';
import type { VennView } from './view.ts';

export const VENN_KIND: FigureKind<VennData, VennView> = {
  pack: packSets,
  unpack: (data, view) => ({ data: unpackSets(data), view: completeVennView(view) }),
  draw: drawVenn,
};
