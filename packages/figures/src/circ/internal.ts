export { unpackCircData } from './data.ts';
export { circSpotAt, layOutCirc, printCirc } from './layout.ts';
export type { CircDrawing, CircSpot } from './layout.ts';
export { CircPages } from './pages.ts';
export { circOptionsOf, completeCircView, MOST_PANELS } from './view.ts';
