import { memorySource } from '@egps/formats';
import { scanColumns } from '../table/table.ts';

export const ALL_STATS = ['pi', 'theta', 'tajima_d', 'fst', 'dxy'];

export const sampleNames = (count) => Array.from({ length: count }, (_, index) => `S${index}`);

/** Records are `{ contig?, position, alt?, calls }`. */
export function vcfText(records, meta = '', samples = sampleNames(records[0].calls.length)) {
  const lines = records.map(({ contig = 'c', position, alt = 'C', calls }) =>
    [contig, position, '.', 'A', alt, '.', '.', '.', 'GT', ...calls].join('\t'),
  );
  const columns = ['#CHROM', 'POS', 'ID', 'REF', 'ALT', 'QUAL', 'FILTER', 'INFO', 'FORMAT', ...samples];
  return `##fileformat=VCFv4.2\n${meta}${[columns.join('\t'), ...lines].join('\n')}\n`;
}

export const vcfSource = (...parts) => memorySource(vcfText(...parts), 'a.vcf');

export function rowsOf(result) {
  const columns = scanColumns(result);
  return result.chrom.map((_, row) =>
    Object.fromEntries(columns.map(({ name, values }) => [name, values[row]])),
  );
}
