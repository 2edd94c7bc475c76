export { readIntensities } from './analysis.ts';
export { varianceAt } from './curve.ts';
export { upperFence } from './normalise.ts';
export { mapColumns, mapNotes, testColumns } from './report.ts';
export { mapTables } from './runs.ts';
export type { NamedMatrix } from './runs.ts';
export { centralRanks, fitWindows } from './windows.ts';
