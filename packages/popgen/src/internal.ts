// For the other @egps packages only. These names may change in any release.
export { checkScanTable } from './check-table.ts';
export { readPopulations } from './population-files.ts';
export { checkPopulations } from './populations.ts';
export { openVcfs } from './scan.ts';
export { tailOf } from './statistics.ts';
