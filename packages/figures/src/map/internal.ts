export { unpackMap } from './data.ts';
export { MapLayout } from './layout.ts';
export { completeMapView } from './view.ts';
