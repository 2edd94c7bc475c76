import type { ByteSource } from '@egps/formats';
import type { InputDescription, OptionDescription } from '@egps/runtime';

/** The files of a filter. Each is named and meant as vcftools' flag. */
export interface FilterFiles {
  positions?: ByteSource | undefined;
  excludePositions?: ByteSource | undefined;
  bed?: ByteSource | undefined;
  excludeBed?: ByteSource | undefined;
  /** IDs to keep. */
  snps?: ByteSource | undefined;
  /** IDs to remove. */
  exclude?: ByteSource | undefined;
  /** Lists of samples. */
  keep?: readonly ByteSource[] | undefined;
  remove?: readonly ByteSource[] | undefined;
}

type ValueOf<Option> = Option extends { type: 'switch' }
  ? boolean
  : Option extends { type: 'names' }
    ? readonly string[]
    : number;

/** The settings of a filter. Each is vcftools' flag in camel case: `minQ`, `maxMissing`, `minMeanDP`, `keepINFO`. */
export type FilterSettings = { -readonly [Key in keyof Options]?: ValueOf<Options[Key]> | undefined };

export interface Filter extends FilterFiles, FilterSettings {}

const REGIONS = 'Regions';
const VARIANTS = 'Kind of variant';
const QUALITY = 'Quality';
const ALLELES = 'Alleles';
const GENOTYPES = 'Genotypes';
const SAMPLES = 'Samples';

type Described<Type> = OptionDescription & { type: Type };

const ofType =
  <Type extends OptionDescription['type']>(type: Type, rest: object = {}) =>
  (group: string, flag: string, label: string, help: string): Described<Type> =>
    ({ type, group, flag, label, help, ...rest }) as Described<Type>;

const names = ofType('names');
const toggle = ofType('switch');
const bases = ofType('size', { unit: 'bases' });
const amount = ofType('number', { min: 0 });
const count = ofType('number', { min: 0, whole: true });
const share = ofType('number', { min: 0, max: 1 });

type Options = Record<
  | 'chr'
  | 'notChr'
  | 'keepSv'
  | 'removeSv'
  | 'snp'
  | 'keepFiltered'
  | 'removeFiltered'
  | 'keepINFO'
  | 'removeINFO'
  | 'indv'
  | 'removeIndv',
  Described<'names'>
> &
  Record<'fromBp' | 'toBp' | 'thin', Described<'size'>> &
  Record<
    'keepOnlySnps' | 'removeSnps' | 'keepOnlyIndels' | 'removeIndels' | 'removeFilteredAll' | 'phased',
    Described<'switch'>
  > &
  Record<
    | 'minQ'
    | 'minMeanDP'
    | 'maxMeanDP'
    | 'maf'
    | 'maxMaf'
    | 'mac'
    | 'maxMac'
    | 'minAlleles'
    | 'maxAlleles'
    | 'hwe'
    | 'minDP'
    | 'maxDP'
    | 'minGQ'
    | 'maxMissing'
    | 'maxMissingCount',
    Described<'number'>
  >;

export const FILTER_OPTIONS: Options = {
  chr: names(REGIONS, 'chr', 'Only these contigs', 'Keep the sites on these contigs.'),
  notChr: names(REGIONS, 'not-chr', 'Not these contigs', 'Remove the sites on these contigs.'),
  fromBp: {
    ...bases(
      REGIONS,
      'from-bp',
      'From position',
      'Keep the sites at or after this position. It needs one contig.',
    ),
    zero: true,
  },
  toBp: bases(
    REGIONS,
    'to-bp',
    'To position',
    'Keep the sites at or before this position. It needs one contig.',
  ),
  thin: {
    ...bases(
      REGIONS,
      'thin',
      'Thin to a distance',
      'Keep no site closer than this to the last one kept. It applies after all other filters.',
    ),
    zero: true,
  },

  keepOnlySnps: toggle(
    VARIANTS,
    'keep-only-snps',
    'Only SNPs',
    'Keep the sites with two or more alleles, each one base long.',
  ),
  removeSnps: toggle(
    VARIANTS,
    'remove-snps',
    'No SNPs',
    'Remove the sites with two or more alleles, each one base long.',
  ),
  keepOnlyIndels: toggle(
    VARIANTS,
    'keep-only-indels',
    'Only indels',
    'Keep the sites with an allele that is symbolic or not as long as REF.',
  ),
  removeIndels: toggle(
    VARIANTS,
    'remove-indels',
    'No indels',
    'Remove the sites with an allele that is symbolic or not as long as REF.',
  ),
  keepSv: names(
    VARIANTS,
    'keep-sv',
    'Only these SV types',
    'Keep the structural variants of these types, such as DEL, DUP:TANDEM, CNV or BND, or "all". DUP includes DUP:TANDEM.',
  ),
  removeSv: names(
    VARIANTS,
    'remove-sv',
    'Not these SV types',
    'Remove the structural variants of these types, or "all".',
  ),
  snp: names(VARIANTS, 'snp', 'Only these IDs', 'Keep the sites with these IDs.'),

  minQ: amount(
    QUALITY,
    'minQ',
    'Least QUAL',
    'Keep the sites with at least this QUAL. A site with none is removed.',
  ),
  removeFilteredAll: toggle(
    QUALITY,
    'remove-filtered-all',
    'Only PASS',
    'Remove the sites whose FILTER is neither PASS nor a dot.',
  ),
  keepFiltered: names(
    QUALITY,
    'keep-filtered',
    'Only with FILTER',
    'Keep the sites whose FILTER has any of these.',
  ),
  removeFiltered: names(
    QUALITY,
    'remove-filtered',
    'Not with FILTER',
    'Remove the sites whose FILTER has any of these.',
  ),
  keepINFO: names(QUALITY, 'keep-INFO', 'Only with INFO', 'Keep the sites whose INFO has any of these keys.'),
  removeINFO: names(
    QUALITY,
    'remove-INFO',
    'Not with INFO',
    'Remove the sites whose INFO has any of these keys.',
  ),
  minMeanDP: amount(
    QUALITY,
    'min-meanDP',
    'Least mean depth',
    'Keep the sites whose DP, averaged over the kept samples, is at least this.',
  ),
  maxMeanDP: amount(
    QUALITY,
    'max-meanDP',
    'Most mean depth',
    'Keep the sites whose DP, averaged over the kept samples, is at most this.',
  ),

  maf: share(
    ALLELES,
    'maf',
    'Least MAF',
    'Keep the sites whose rarest allele has at least this frequency among the calls.',
  ),
  maxMaf: share(
    ALLELES,
    'max-maf',
    'Most MAF',
    'Keep the sites whose rarest allele has at most this frequency among the calls.',
  ),
  mac: count(
    ALLELES,
    'mac',
    'Least allele count',
    'Keep the sites whose rarest allele is called at least this often.',
  ),
  maxMac: count(
    ALLELES,
    'max-mac',
    'Most allele count',
    'Keep the sites whose rarest allele is called at most this often.',
  ),
  minAlleles: count(
    ALLELES,
    'min-alleles',
    'Fewest alleles',
    'Keep the sites with at least this many alleles, REF included.',
  ),
  maxAlleles: count(
    ALLELES,
    'max-alleles',
    'Most alleles',
    'Keep the sites with at most this many alleles, REF included.',
  ),
  hwe: share(
    ALLELES,
    'hwe',
    'Least HWE P value',
    'Remove the sites with a lower P value in the exact test of Hardy-Weinberg equilibrium.',
  ),

  minDP: amount(GENOTYPES, 'minDP', 'Least depth of a call', 'Make a call missing if its DP is lower.'),
  maxDP: amount(GENOTYPES, 'maxDP', 'Most depth of a call', 'Make a call missing if its DP is higher.'),
  minGQ: amount(GENOTYPES, 'minGQ', 'Least GQ of a call', 'Make a call missing if its GQ is lower.'),
  maxMissing: share(
    GENOTYPES,
    'max-missing',
    'Least share called',
    'Keep the sites where at least this share of the alleles is called: 1 allows none missing, 0 allows all.',
  ),
  maxMissingCount: count(
    GENOTYPES,
    'max-missing-count',
    'Most missing alleles',
    'Keep the sites with at most this many missing alleles. A diploid call has two.',
  ),
  phased: toggle(GENOTYPES, 'phased', 'Only phased', 'Remove the sites with any unphased call.'),

  indv: names(SAMPLES, 'indv', 'Only these samples', 'Keep these samples.'),
  removeIndv: names(SAMPLES, 'remove-indv', 'Not these samples', 'Remove these samples.'),
};

function file(
  group: string,
  flag: string,
  placeholder: string,
  label: string,
  help: string,
): InputDescription {
  return { type: 'file', group, flag, placeholder, label, help };
}

export const FILTER_INPUTS: Record<keyof FilterFiles, InputDescription> = {
  bed: file(
    REGIONS,
    'bed',
    'BED',
    'Regions to include',
    'Keep the sites that overlap a region of this BED file.',
  ),
  excludeBed: file(
    REGIONS,
    'exclude-bed',
    'BED',
    'Regions to exclude',
    'Remove the sites that overlap a region of this BED file.',
  ),
  positions: file(
    REGIONS,
    'positions',
    'FILE',
    'Positions to include',
    'Keep the sites in this list: a contig and a position on each line.',
  ),
  excludePositions: file(
    REGIONS,
    'exclude-positions',
    'FILE',
    'Positions to exclude',
    'Remove the sites in this list of contigs and positions.',
  ),
  snps: file(
    VARIANTS,
    'snps',
    'FILE',
    'IDs to include',
    'Keep the sites whose ID is in this file, one a line.',
  ),
  exclude: file(
    VARIANTS,
    'exclude',
    'FILE',
    'IDs to exclude',
    'Remove the sites whose ID is in this file, one a line.',
  ),
  keep: {
    ...file(SAMPLES, 'keep', 'FILE', 'Samples to keep', 'Keep the samples in this list, one a line.'),
    type: 'files',
  },
  remove: {
    ...file(SAMPLES, 'remove', 'FILE', 'Samples to remove', 'Remove the samples in this list, one a line.'),
    type: 'files',
  },
};

/** As typed in a command: `--max-missing`. */
export function filterFlag(key: keyof Filter): string {
  return `--${{ ...FILTER_OPTIONS, ...FILTER_INPUTS }[key].flag!}`;
}
