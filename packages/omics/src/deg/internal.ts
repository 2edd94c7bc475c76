export { chooseComparison, groupsOf, groupTraits, pairTraits } from './grouping.ts';
export { degColumns, degNotes } from './report.ts';
export { readSampleSheet, sheetOfAnnotations } from './sample-sheet.ts';
export type { SampleSheet } from './sample-sheet.ts';
