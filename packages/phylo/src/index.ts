export { distanceAnalysis, treeAnalysis } from './analyses.ts';
export type { PhyloInputs } from './analyses.ts';
export { buildTree } from './build-tree.ts';
export type { TreeOptions, TreeResult } from './build-tree.ts';
export { computeDistances } from './distance/distances.ts';
export type { DistanceMethod, Distances } from './distance/distances.ts';
export type { DistanceModel } from './distance/models.ts';
export type { DistanceOptions, GapRule } from './distance/options.ts';
export { neighborJoining } from './nj/neighbor-joining.ts';
