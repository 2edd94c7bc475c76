export const GENE_FILES: Record<string, string> = {};
