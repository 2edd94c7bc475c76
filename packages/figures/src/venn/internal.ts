export { ComparisonCache, MOST_SETS } from './comparison.ts';
export type { Comparison } from './comparison.ts';
export { unpackSets } from './data.ts';
export { layOutSets } from './draw.ts';
export { itemKey } from './drawing.ts';
export type { SetsItem, SetsSpot, VennDrawing } from './drawing.ts';
export { ADDED_COLOR } from './upset-keys.ts';
export {
  completeVennView,
  INTERSECTION_ORDERS,
  MOST_BARS,
  SET_DIAGRAMS,
  SET_ORDERS,
  SET_VALUES,
} from './view.ts';
export { intersectionName, percentOf } from './wording.ts';
