export { intersect } from '../bed/intervals.ts';
export { requireFormat } from '../detect.ts';
export { speciesOf } from '../maf/species.ts';
export { withoutVersion } from './gene.ts';
