export { mapAnalysis } from './analysis.ts';
export { combineRuns } from './combine.ts';
export type { CombinedRuns } from './combine.ts';
export type { VarianceCurve } from './curve.ts';
export { mapTest } from './map-test.ts';
export type { MapRun, MapTable } from './map-test.ts';
export type { MapNormalisation, MapOptions } from './options.ts';
export type { MapAnalysisOptions, MapResult } from './runs.ts';
