export type { GeneData } from './data.ts';
export { drawGene } from './draw.ts';
export type { GeneView } from './view.ts';
