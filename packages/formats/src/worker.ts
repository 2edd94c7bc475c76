// For the workers of the other @egps packages only. These names may change in any release.
export type { Batch, BatchResult, SampleLayout } from './vcf/batch.ts';
export { RecordReader } from './vcf/record-reader.ts';
export type { Site } from './vcf/record-reader.ts';
