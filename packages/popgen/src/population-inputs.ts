// How the analyses that take VCFs and populations describe them.
import type { InputDescription, OptionDescription } from '@egps/runtime';

export const VCFS_INPUT: InputDescription = {
  type: 'files',
  placeholder: 'VCF',
  label: 'Variants',
  help: 'One or more VCFs, such as one for each chromosome: plain, gzip or bgzip.',
};

export const TABLE_INPUT: InputDescription = {
  type: 'file',
  flag: 'pops',
  placeholder: 'TABLE',
  label: 'Population table',
  help: 'A table of samples and their populations. Only samples with a population are used.',
};

export const POPULATIONS_OPTION: OptionDescription = {
  type: 'names',
  label: 'Populations',
  help: 'The populations to use, in order.',
  whenAbsent: 'all that are given',
};
