// For the other @egps packages only. These names may change in any release.
export { ScanLayout, shortNumber } from './scan/layout.ts';
export type { ScanDrawing } from './scan/layout.ts';
export { completeScanView } from './scan/view.ts';
export { rasterScale } from './scene/scene.ts';
export { toHex } from './scene/theme.ts';
export { moveSpan, WHOLE } from './span.ts';
export { TreeLayout } from './tree/layout.ts';
export type { TreeDrawing } from './tree/layout.ts';
export { nodeAt } from './tree/picking.ts';
export { completeTreeView } from './tree/view.ts';
export { regionAsText, regionFromText } from './scan/region-text.ts';
export { loadFontFor } from './scene/load-font.ts';
export { FILTER_STEP_TITLES, filterStepCells, filterSteps } from './table/filter-report.ts';
export {
  cellText,
  checkVcfRows,
  completeVcfView,
  MOST_VCF_ROWS,
  shownColumns,
  VCF_COLUMNS,
} from './table/vcf-rows.ts';
export { AlignmentLayout } from './alignment/layout.ts';
export type { AlignmentDrawing } from './alignment/layout.ts';
export { schemeOf, SCHEMES, schemesFor } from './alignment/schemes.ts';
export { completeAlignmentView, LARGEST_CELL } from './alignment/view.ts';
export { DistancesLayout } from './distances/layout.ts';
export type { DistancesDrawing } from './distances/layout.ts';
export { completeDistancesView } from './distances/view.ts';
export { unpackAlignment, unpackDistances } from './saved/matrix-data.ts';
export type { GridAxis } from './scene/grid-axis.ts';
