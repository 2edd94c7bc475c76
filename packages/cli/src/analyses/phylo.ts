export { distanceAnalysis, treeAnalysis } from '@egps/phylo';
