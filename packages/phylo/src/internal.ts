// For the other @egps packages only. These names may change in any release.
export { Linker } from './linkage/linker.ts';
export type { Linkage, Merges } from './linkage/linker.ts';
export { fourfoldColumns } from './distance/columns.ts';
