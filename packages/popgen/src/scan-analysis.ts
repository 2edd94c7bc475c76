import { writeTable } from '@egps/formats';
import type { ByteSource } from '@egps/formats';
import type { Analysis } from '@egps/runtime';
import { counted, grouped } from '@egps/runtime/internal';
import { readPopulations } from './population-files.ts';
import type { PopulationChoice, PopulationFiles } from './population-files.ts';
import { scanColumns } from './result.ts';
import type { ScanResult } from './result.ts';
import { SCAN_OPTIONS } from './scan-options.ts';
import { openVcfs, scanOpenVcfs } from './scan.ts';
import type { ScanOptions } from './scan.ts';

export interface ScanInputs extends PopulationFiles {
  vcfs: readonly ByteSource[];
}

export interface ScanAnalysisOptions extends Omit<ScanOptions, 'populations'>, PopulationChoice {}

const PER_BASE = new Set(['pi', 'theta', 'dxy']);

export const scanAnalysis: Analysis<ScanInputs, ScanAnalysisOptions, ScanResult> = {
  name: 'scan',
  title: 'Window scan',
  summary: "Diversity, Tajima's D and differentiation in windows along the genome",
  example:
    'egps scan chr21.vcf.gz --pop CEU=ceu.txt --pop YRI=yri.txt --stats pi,tajima_d,fst --window 10kb --step 5kb',
  accepts: ['variants'],
  inputs: {
    vcfs: {
      type: 'files',
      placeholder: 'VCF',
      label: 'Variants',
      help: 'One or more sorted VCFs: plain, gzip or bgzip.',
    },
    lists: {
      type: 'named-files',
      flag: 'pop',
      placeholder: 'NAME=FILE',
      label: 'Sample list',
      help: 'A population, and the file that lists its samples, one a line. Repeat it for each population.',
    },
    table: {
      type: 'file',
      flag: 'pops',
      placeholder: 'TABLE',
      label: 'Population table',
      help: 'A table of samples and their populations. With no table and no lists, all samples are one population.',
    },
  },
  options: {
    members: {
      type: 'sample-sets',
      label: 'Members',
      help: 'A population and its samples, with no file, as in North=s1,s2,s3. Repeat it for each population.',
    },
    populations: {
      type: 'names',
      label: 'Populations',
      help: 'The populations to use, in the order of the columns.',
      whenAbsent: 'all that are given',
    },
    ...SCAN_OPTIONS,
  },

  async run(inputs, options, task = {}) {
    const vcfs = await openVcfs(inputs.vcfs, task);
    const populations = await readPopulations(inputs, options, vcfs[0]!, task);
    return scanOpenVcfs(vcfs, { ...options, populations }, task);
  },

  toText: (result) => writeTable(scanColumns(result)),

  toJson(result) {
    const { populations, records, usedRecords } = result;
    const columns = scanColumns(result);
    const rows = result.chrom.map((_, row) => columns.map(({ values }) => values[row]));
    return { populations, records, usedRecords, columns: columns.map(({ name }) => name), rows };
  },

  notes({ records, usedRecords, series }) {
    const notes = [
      usedRecords === records
        ? `Used ${counted(records, 'record')}.`
        : `Used ${grouped(usedRecords)} of ${counted(records, 'record')}; the others are not single-base sites with genotypes.`,
    ];
    if (series.some(({ statistic }) => PER_BASE.has(statistic))) {
      notes.push(
        'Per-base values are divided by the window length, so a base with no record or no calls counts as invariant.',
      );
    }
    return notes;
  },
};
