export type { VennData } from './data.ts';
export { drawVenn } from './draw.ts';
export type { IntersectionStyle, QueryBar, SetStyle, VennView } from './view.ts';
