export type { CircData } from './data.ts';
export { drawCircRnas } from './layout.ts';
export type { CircView } from './view.ts';
