import { memorySource } from '@egps/formats';
import { expect } from 'vitest';
import { STATISTICS } from '../statistics.ts';
import { scanColumns } from '../table/table.ts';

export const statsFor = (populations) =>
  STATISTICS.map(({ value }) => value).filter((name) => name !== 'pbs' || populations.length === 3);

export const sampleNames = (count) => Array.from({ length: count }, (_, index) => `S${index}`);

/** Records are `{ position, calls }`, and any of `contig, id, ref, alt, qual, filter, info, format`. */
export function vcfText(records, meta = '', samples = sampleNames(records[0].calls.length)) {
  const lines = records.map(
    ({
      contig = 'c',
      position,
      id = '.',
      ref = 'A',
      alt = 'C',
      qual = '.',
      filter = '.',
      info = '.',
      format = 'GT',
      calls,
    }) => [contig, position, id, ref, alt, qual, filter, info, format, ...calls].join('\t'),
  );
  const columns = ['#CHROM', 'POS', 'ID', 'REF', 'ALT', 'QUAL', 'FILTER', 'INFO', 'FORMAT', ...samples];
  return `##fileformat=VCFv4.2\n${meta}${[columns.join('\t'), ...lines].join('\n')}\n`;
}

export const vcfSource = (...parts) => memorySource(vcfText(...parts), 'a.vcf');

export const inOrder = (records) =>
  records.toSorted((x, y) => x.contig.localeCompare(y.contig) || x.position - y.position);

export function rowsOf(result) {
  const columns = scanColumns(result);
  return result.chrom.map((_, row) =>
    Object.fromEntries(columns.map(({ name, values }) => [name, values[row]])),
  );
}

export const nearly = (rows) =>
  rows.map((row) =>
    Object.fromEntries(
      Object.entries(row).map(([name, value]) => [
        name,
        Number.isFinite(value) ? expect.closeTo(value, 9) : value,
      ]),
    ),
  );

export async function bytesOf({ bytes }) {
  return Buffer.concat(await Array.fromAsync(bytes));
}

/** A task that keeps its warnings. */
export function listening() {
  const warnings = [];
  return { warnings, threads: 1, onWarning: (message) => warnings.push(message) };
}
