import type { ByteSource } from '@egps/formats';
import type { Analysis } from '@egps/runtime';
import { counted, grouped } from '@egps/runtime/internal';
import { openCohort } from '../cohort.ts';
import { readPopulations } from '../population-files.ts';
import { POPULATIONS_OPTION, TABLE_INPUT, VCFS_INPUT } from '../population-inputs.ts';
import { filterCohort } from './filter.ts';
import type { FilteredVcf } from './filter.ts';
import { FILTER_INPUTS, FILTER_OPTIONS } from './options.ts';
import type { FilterFiles, FilterSettings } from './options.ts';
import { removalNotes } from './report.ts';

export interface FilterInputs extends FilterFiles {
  vcfs: readonly ByteSource[];
  table?: ByteSource | undefined;
}

export interface FilterAnalysisOptions extends FilterSettings {
  populations?: readonly string[] | undefined;
  bgzip?: boolean | undefined;
}

const group = FILTER_OPTIONS.indv.group!;

export const filterAnalysis: Analysis<FilterInputs, FilterAnalysisOptions, FilteredVcf> = {
  name: 'filter',
  title: 'Filter',
  summary: "Keep some sites and samples of a VCF, with vcftools' flags",
  example: 'egps filter calls.vcf.gz --minQ 30 --minDP 5 --max-missing 0.8 --maf 0.05 -o kept.vcf.gz',
  accepts: ['variants'],
  inputs: { vcfs: VCFS_INPUT, ...FILTER_INPUTS, table: { ...TABLE_INPUT, group } },
  options: {
    bgzip: {
      type: 'switch',
      label: 'Compress with bgzip',
      help: 'Write BGZF. An output whose name ends in .gz or .bgz is always so.',
    },
    ...FILTER_OPTIONS,
    populations: { ...POPULATIONS_OPTION, group },
  },

  async run(inputs, options, task = {}) {
    const cohort = await openCohort(inputs.vcfs, task);
    const populations = await readPopulations(inputs, options, cohort, task);
    return filterCohort(
      cohort,
      { ...inputs, ...options },
      populations && new Set(populations.flatMap(({ samples }) => samples)),
      task,
    );
  },

  file: {
    bytes: ({ bytes }) => bytes,
    optionsFor: (name) => (/\.(b?gz|bgzf)$/i.test(name) ? { bgzip: true } : {}),
  },

  toJson: (result) => ({ samples: result.samples.length, ...result.report() }),

  notes(result) {
    const report = result.report();
    const kept = `Kept ${grouped(report.kept)} of ${counted(report.records, 'site')}, and ${counted(result.samples.length, 'sample')}.`;
    return [...removalNotes(report), kept];
  },
};
