import type { FigureKind } from '../saved/kind.ts';
import { packDistances, unpackDistances } from './data.ts';
import type { DistanceData } from './data.ts';
import { DistancesLayout } from './layout.ts';
import { completeDistancesView } from './view.ts';
import type { DistancesView } from './view.ts';

export const DISTANCES_KIND: FigureKind<DistanceData, DistancesView> = {
  pack: packDistances,
  unpack: (data, view) => ({ data: unpackDistances(data), view: completeDistancesView(view) }),
  draw: (data, view, frame) => new DistancesLayout(data).figure(view, frame),
};
