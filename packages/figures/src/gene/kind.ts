import type { FigureKind } from '../saved/kind.ts';
import { packGene, unpackGene } from './data.ts';
import type { GeneData } from './data.ts';
import { drawGene } from './draw.ts';
import { completeGeneView } from './view.ts';
import type { GeneView } from './view.ts';

export const GENE_KIND: FigureKind<GeneData, GeneView> = {
  pack: packGene,
  unpack: (data, view) => ({ data: unpackGene(data), view: completeGeneView(view) }),
  draw: drawGene,
};
