export { countedIn, countTable, memberTable, placesOfSets } from './report.ts';
export { exampleSets } from './example.ts';
export { OVERLAP_OPTIONS, READ_SETS_OPTIONS } from './options.ts';
export { byDegree, holdRegions, MOST_SETS_WITH_EMPTY, totalCount, withEmpty } from './overlaps.ts';
