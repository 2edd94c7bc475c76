export type { ScatterView } from '../scatter/view.ts';
export type { DegData } from './data.ts';
export { drawDeg } from './layout.ts';
export type { DegView } from './view.ts';
