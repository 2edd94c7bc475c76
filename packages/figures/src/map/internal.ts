export { unpackMap } from './data.ts';
export { mapFindings, MapLayout } from './layout.ts';
export { completeMapView } from './view.ts';
