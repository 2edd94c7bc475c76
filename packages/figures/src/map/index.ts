export type { MapData } from './data.ts';
export { drawMap } from './layout.ts';
export type { MapView } from './view.ts';
