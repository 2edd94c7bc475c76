export const VENN_KIND = {};
