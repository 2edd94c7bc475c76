import type { FigureKind } from '../saved/kind.ts';
import { packCircData, unpackCircData } from './data.ts';
import type { CircData } from './data.ts';
import { drawCircRnas } from './layout.ts';
import { CircPages } from './pages.ts';
import { completeCircView } from './view.ts';
import type { CircView } from './view.ts';

export const CIRC_KIND: FigureKind<CircData, CircView> = {
  pack(data, view) {
    const pages = new CircPages(data);
    return packCircData(
      data,
      new Set([...pages.kept(view), ...pages.locked(view).filter((circle) => circle !== undefined)]),
    );
  },
  unpack: (data, view) => ({ data: unpackCircData(data), view: completeCircView(view) }),
  draw: drawCircRnas,
};
