import type { FigureKind } from '../saved/kind.ts';
import { packDeg, unpackDeg } from './data.ts';
import type { DegData } from './data.ts';
import { drawDeg } from './layout.ts';
import { completeDegView } from './view.ts';
import type { DegView } from './view.ts';

export const DEG_KIND: FigureKind<DegData, DegView> = {
  pack: packDeg,
  unpack: (data, view) => ({ data: unpackDeg(data), view: completeDegView(view) }),
  draw: drawDeg,
};
