import type { ByteSource } from '@egps/formats';
import type { Analysis } from '@egps/runtime';
import { openCohort } from '../cohort.ts';
import { FILTER_INPUTS, FILTER_OPTIONS } from '../filter/options.ts';
import type { FilterFiles, FilterSettings } from '../filter/options.ts';
import { readPopulations } from '../population-files.ts';
import type { PopulationChoice, PopulationFiles } from '../population-files.ts';
import { POPULATIONS_OPTION, TABLE_INPUT, VCFS_INPUT } from '../population-inputs.ts';
import { SCAN_INPUTS, SCAN_OPTIONS } from './options.ts';
import type { ScanChoices, ScanFiles } from './options.ts';
import { SCAN_REPORTING } from './reporting.ts';
import type { ScanResult } from './result.ts';
import { scanCohort } from './scan.ts';

export interface ScanInputs extends PopulationFiles, ScanFiles, FilterFiles {
  vcfs: readonly ByteSource[];
}

export interface ScanAnalysisOptions extends ScanChoices, FilterSettings, PopulationChoice {}

export const scanAnalysis: Analysis<ScanInputs, ScanAnalysisOptions, ScanResult> = {
  name: 'scan',
  title: 'Window scan',
  summary: 'Diversity, neutrality tests and differentiation in windows along the genome',
  example:
    'egps scan chr21.vcf.gz --pop CEU=ceu.txt --pop YRI=yri.txt --stats pi,tajima_d,fst --window 10kb --step 5kb',
  accepts: ['variants'],
  inputs: {
    vcfs: VCFS_INPUT,
    lists: {
      type: 'named-files',
      flag: 'pop',
      placeholder: 'NAME=FILE',
      label: 'Sample list',
      help: 'A population, and the file that lists its samples, one a line. Repeat it for each population. With none, all samples are one.',
    },
    table: TABLE_INPUT,
    ...SCAN_INPUTS,
    ...FILTER_INPUTS,
  },
  options: {
    members: {
      type: 'sample-sets',
      label: 'Members',
      help: 'A population and its samples, with no file, as in North=s1,s2,s3. Repeat it for each population.',
    },
    populations: POPULATIONS_OPTION,
    ...SCAN_OPTIONS,
    ...FILTER_OPTIONS,
  },

  async run(inputs, options, task = {}) {
    const cohort = await openCohort(inputs.vcfs, task);
    const populations = await readPopulations(inputs, options, cohort, task);
    return scanCohort(cohort, { ...inputs, ...options, populations }, task);
  },
  ...SCAN_REPORTING,
};
