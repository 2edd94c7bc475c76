export { readIntensities } from './analysis.ts';
export { varianceAt } from './curve.ts';
export { upperFence } from './normalise.ts';
export { mapColumns, mapNotes } from './report.ts';
export { mapTables } from './runs.ts';
export type { NamedMatrix } from './runs.ts';
export { mapWarnings } from './suitability.ts';
export { centralRanks, fitWindows, windowStarts } from './windows.ts';
