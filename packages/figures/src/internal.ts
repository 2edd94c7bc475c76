// For the other @egps packages only. These names may change in any release.
export { ScanLayout } from './scan/layout.ts';
export type { ScanDrawing } from './scan/layout.ts';
export { completeScanView } from './scan/view.ts';
export { imageUrlsOf } from './scene/images.ts';
export { rasterScale, withResolution } from './scene/resolution.ts';
export { categoryColors, hexOf, toHex } from './scene/theme.ts';
export { moveSpan, WHOLE } from './span.ts';
export { regionAsText, regionFromText } from './scan/region-text.ts';
export { loadFontsFor } from './scene/load-font.ts';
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
export { unpackAlignment } from './alignment/data.ts';
export { unpackDistances } from './distances/data.ts';
export type { GridAxis } from './scene/grid-axis.ts';
export { shortNumber } from './scene/text.ts';
export { checkMetadata, checkTree, treeAt } from './tree/data.ts';
export { annotationsAt, matchRows } from './tree/columns.ts';
export { mismatchWarnings } from './metadata.ts';
export { toPdfPages } from './scene/pdf.ts';
export { arcOf } from './tree/circular.ts';
export { GRAIN, layOutTree } from './tree/layout.ts';
export type { Highlight, TreeDrawing } from './tree/layout.ts';
export { nodeAt, nodesWithin } from './tree/picking.ts';
export { planTree } from './tree/placing.ts';
export { PreparedTree } from './tree/prepared.ts';
export { combineRanges, hasAny, nodesIn, rangesWhere } from './tree/ranges.ts';
export {
  carryRanges,
  carryStyles,
  clearStyles,
  joinStyles,
  markAt,
  remark,
  restyle,
} from './tree/restyling.ts';
export type { Changes, NodeStyles } from './tree/restyling.ts';
export {
  completeTreeView,
  isRound,
  quarterTurns,
  SCALES,
  SHAPES,
  SUPPORT_DISPLAYS,
  TREE_LAYOUTS,
} from './tree/view.ts';
export { moveTree, reveal, WHOLE_TREE } from './tree/viewport.ts';
export { annotateFrom, showingAdded, withAnnotations } from './heatmap/annotating.ts';
export { AXES, clusteringFor, countOf, MOST_UNASKED, stillWanted, wantedOf } from './heatmap/data.ts';
export { LARGEST_CELL as LARGEST_HEATMAP_CELL } from './heatmap/geometry.ts';
export { layOutHeatmap } from './heatmap/layout.ts';
export type { Chosen, HeatmapDrawing } from './heatmap/layout.ts';
export { scaleTitle } from './heatmap/legend.ts';
export { withViewAsParameters } from './heatmap/parameters.ts';
export { spotAt } from './heatmap/picking.ts';
export type { Spot } from './heatmap/picking.ts';
export { HeatmapCache } from './heatmap/prepared.ts';
export type { Heatmap } from './heatmap/prepared.ts';
export { colorAt, evenStops, HEATMAP_SCHEMES } from './heatmap/schemes.ts';
export { annotationsKey, shownAnnotations } from './heatmap/side.ts';
export { completeHeatmapView, transformOf } from './heatmap/view.ts';
export { unpackMatrix } from './heatmap/packing.ts';
export * from './deg/internal.ts';
export * from './map/internal.ts';
export * from './scatter/internal.ts';
export * from './venn/internal.ts';
export * from './circ/internal.ts';
export * from './simulation/internal.ts';
export * from './gene/internal.ts';
export * from './text/internal.ts';
