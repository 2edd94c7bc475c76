import type { FigureKind } from '../saved/kind.ts';
import { packMap, unpackMap } from './data.ts';
import type { MapData } from './data.ts';
import { drawMap } from './layout.ts';
import { completeMapView } from './view.ts';
import type { MapView } from './view.ts';

export const MAP_KIND: FigureKind<MapData, MapView> = {
  pack: packMap,
  unpack: (data, view) => ({ data: unpackMap(data), view: completeMapView(view) }),
  draw: drawMap,
};
