// For the other @egps packages only. These names may change in any release.
export { isScanHeader } from './detect.ts';
export { countTips, isTip, totalLength } from './newick/tree.ts';
export { rowStart } from './phylip/distance-matrix.ts';
export { contigKey, contigRemedy, formatRegion } from './region.ts';
export { readSavedView, writeSavedView } from './saved-view/saved-view.ts';
export type { SavedView } from './saved-view/saved-view.ts';
export { summarize } from './summarize.ts';
export { formatNumber } from './table/number.ts';
export { numberIn, tableRows, textIn, wholeNumberIn } from './table/read.ts';
export { readText } from './text/lines.ts';
export type { Batch, BatchResult } from './vcf/batch.ts';
export { openVcf } from './vcf/header.ts';
export type { OpenVcf } from './vcf/header.ts';
export { mapRecords } from './vcf/map-records.ts';
