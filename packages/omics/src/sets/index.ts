export { setsAnalysis } from './analysis.ts';
export type { SetsOptions, SetsReport } from './analysis.ts';
export { overlapSets, queryOverlaps } from './overlaps.ts';
export type { Intersection, OverlapOptions, Overlaps, SetQuery } from './overlaps.ts';
