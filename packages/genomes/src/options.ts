import type { OptionDescription } from '@egps/runtime';
import { choicesOf } from '@egps/runtime/internal';
import type { GeneChoice } from './align-gene.ts';
import { DEFAULT_SERVER } from './ensembl/client.ts';
import type { EnsemblOptions } from './ensembl/source.ts';
import { PART_LABELS } from './parts.ts';

export const CHOICE_OPTIONS: Record<keyof GeneChoice, OptionDescription> = {
  part: {
    type: 'choice',
    label: 'Part',
    help: 'What is aligned. All but the whole gene are those of one transcript. Fourfold sites with the model tv give 4DTv.',
    choices: choicesOf(PART_LABELS),
    default: 'gene',
  },
  transcript: {
    type: 'text',
    placeholder: 'ID',
    label: 'Transcript',
    help: 'Its ID or name.',
    whenAbsent: 'the canonical one',
  },
  keep: {
    type: 'names',
    label: 'Species to keep',
    help: 'Their names, with commas between them. The query species is always kept.',
    whenAbsent: 'all',
  },
  minCoverage: {
    type: 'number',
    flag: 'min-coverage',
    min: 0,
    max: 100,
    label: 'Least coverage (%)',
    help: 'Leave out the species that have a base at fewer than this percentage of the aligned sites.',
    whenAbsent: '0',
  },
};

const group = 'For Ensembl';

export const ENSEMBL_OPTIONS: Record<
  Exclude<keyof EnsemblOptions, 'species' | 'assembly'>,
  OptionDescription
> = {
  speciesSet: {
    type: 'choice',
    group,
    flag: 'species-set',
    label: 'Species set',
    help: 'The group of genomes that were aligned together. It must hold the query species.',
    choices: choicesOf({
      mammals: 'Mammals',
      primates: 'Primates',
      murinae: 'Mice and rats',
      pig_breeds: 'Pig breeds',
      sauropsids: 'Birds and reptiles',
      amniotes: 'Amniotes',
      fish: 'Fish',
    }),
    pattern: /^[\w-]+$/,
    whenAbsent: 'mammals',
  },
  alignmentMethod: {
    type: 'choice',
    group,
    flag: 'alignment-method',
    label: 'Alignment method',
    help: 'EPO extended adds less complete genomes. LASTZ aligns the query species with each species to keep.',
    choices: choicesOf({
      epo: 'EPO',
      epo_extended: 'EPO extended',
      pecan: 'Pecan',
      lastz_net: 'LASTZ, in pairs',
      cactus_hal: 'Cactus (HAL)',
      cactus_db: 'Cactus (database)',
    }),
    pattern: /^\w+$/,
    whenAbsent: 'epo; pecan for amniotes, and epo_extended for pig_breeds',
  },
  server: {
    type: 'text',
    group,
    placeholder: 'URL',
    label: 'Server',
    help: "The address of Ensembl's REST service, of a mirror, or of a server that answers like it.",
    whenAbsent: DEFAULT_SERVER,
  },
  timeout: {
    type: 'number',
    group,
    min: 0.01,
    max: 3600,
    label: 'Time-out (s)',
    help: 'How many seconds a request may take before it is tried again.',
    whenAbsent: '60',
  },
};
