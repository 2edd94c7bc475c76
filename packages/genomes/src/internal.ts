// For the other @egps packages only. These names may change in any release.
export { sourceOf } from './analysis.ts';
export { assemblyOf } from './assemblies.ts';
export { BROWSER_OPTIONS } from './browser-links.ts';
export { compareSpecies } from './compare.ts';
export type { Comparison } from './compare.ts';
export { serverOf } from './ensembl/source.ts';
export { PART_LABELS } from './parts.ts';
export { geneNameIn } from './query.ts';
export { remembering } from './source.ts';
