// For the workers of the other @egps packages only. These names may change in any release.
export { complement, EVERYWHERE, firstWithin, intersect } from './bed/intervals.ts';
export { ByteWriter } from './byte-writer.ts';
export { compressBlocks } from './compression/bgzip.ts';
export type { Batch, BatchResult, SampleLayout } from './vcf/batch.ts';
export { positionOutOfOrder } from './vcf/order.ts';
export { RecordReader } from './vcf/record-reader.ts';
export { ALLELE, COLUMN, MOST_ALLELES, TALLY } from './vcf/site.ts';
export type { Site } from './vcf/site.ts';
export { IUPAC_CODES } from './alignment/iupac.ts';
export { rowStart } from './phylip/distance-matrix.ts';
export { decode } from './text/decode.ts';
export { formatNumber } from './table/number.ts';
