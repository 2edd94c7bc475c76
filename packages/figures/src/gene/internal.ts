export { unpackGene } from './data.ts';
export { describeFlag, layOutGeneModel } from './model.ts';
export type { GeneDrawing, GeneSpot } from './model.ts';
export { completeGeneView } from './view.ts';
