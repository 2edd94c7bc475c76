export const GENE_KIND = {};
