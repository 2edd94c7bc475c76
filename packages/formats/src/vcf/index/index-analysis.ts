import type { Analysis } from '@egps/runtime';
import { counted } from '@egps/runtime/internal';
import type { ByteSource } from '../../source/byte-source.ts';
import { indexVcf } from './build-index.ts';
import type { BuiltIndex, IndexOptions } from './build-index.ts';

export const indexAnalysis: Analysis<{ vcf: ByteSource }, IndexOptions, BuiltIndex> = {
  name: 'index',
  title: 'Index',
  summary: 'Write the .tbi of a bgzipped VCF beside it, or a .csi where positions need one',
  example: 'egps index chr21.vcf.gz',
  accepts: ['variants'],
  inputs: { vcf: { type: 'file', placeholder: 'VCF', label: 'Variants', help: 'A sorted, bgzipped VCF.' } },
  options: { csi: { type: 'switch', label: 'CSI', help: 'Write a .csi even where a .tbi would do.' } },
  run: ({ vcf }, options, task) => indexVcf(vcf, options, task),
  file: { bytes: ({ bytes }) => [bytes], suffix: ({ format }) => `.${format}` },
  toJson: ({ format, records, contigs }) => ({ format, records, contigs }),
  notes: ({ format, records, contigs }) => [
    `The .${format} covers ${counted(records, 'record')} on ${counted(contigs, 'contig')}.`,
  ],
};
