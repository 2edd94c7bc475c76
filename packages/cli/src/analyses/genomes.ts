export { geneAnalysis } from '@egps/genomes';
