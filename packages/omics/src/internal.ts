// For the other @egps packages only. These names may change in any release.
export { arranged } from './cluster/dendrogram.ts';
export { refuseTooMany } from './cluster/hierarchical.ts';
export { CLUSTER_OPTIONS, K_MEANS_OPTIONS, LINKAGE_LABELS } from './cluster/options.ts';
export { findAdapters } from './distance/adapters.ts';
export { BACKEND_LABELS, METRIC_LABELS } from './distance/options.ts';
export { checkMatrix, submatrix, transposed } from './matrix.ts';
export { readDegTable, readMapTable } from './read-result.ts';
export { momentsOf } from './statistics/moments.ts';
export { TRANSFORM_OPTIONS } from './transform/options.ts';
export * from './deg/internal.ts';
export * from './map/internal.ts';
export * from './sets/internal.ts';
export * from './circ/internal.ts';
