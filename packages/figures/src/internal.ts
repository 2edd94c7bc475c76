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
