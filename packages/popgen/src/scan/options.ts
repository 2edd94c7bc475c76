import type { ByteSource } from '@egps/formats';
import { UsageError } from '@egps/runtime';
import type { InputDescription, OptionDescription } from '@egps/runtime';
import { resolveOptions } from '@egps/runtime/internal';
import type { Filter } from '../filter/options.ts';
import type { Population } from '../populations.ts';
import { isPairStatistic, needsAncestor, STATISTICS } from '../statistics.ts';
import type { Statistic } from '../statistics.ts';

export interface ScanFiles {
  /** A BED file of the accessible bases. Only they count, in sums and denominators. */
  mask?: ByteSource | undefined;
  /** A MAF file, for `ancestral: 'outgroup'`. */
  alignment?: ByteSource | undefined;
}

export interface ScanChoices {
  /** Default: `pi` and `theta`. */
  stats?: readonly Statistic[] | undefined;
  /** In bases. Default: 10,000. */
  window?: number | undefined;
  /** In bases. Default: the window. */
  step?: number | undefined;
  /** Where the ancestral allele comes from. `fu_li_d` and the two H need it. */
  ancestral?: 'ref' | 'aa' | 'outgroup' | undefined;
  /** The two assemblies of the alignment. */
  reference?: string | undefined;
  outgroup?: string | undefined;
  /** Default: `window`. */
  denominator?: 'window' | 'callable' | undefined;
  /** Default: `ignore`. */
  indels?: 'ignore' | 'fifth' | undefined;
  /** `pbs` needs more variants per base than this. Default: 0. */
  minDensity?: number | undefined;
  /** `hka` needs this many polymorphic and divergent sites. Default: 0. */
  minInformative?: number | undefined;
  /** Whether to give each series its ranks. */
  rank?: boolean | undefined;
  /** As in `3/20`: scan only that part, for `mergeScans`. */
  shard?: string | undefined;
}

/** The filter applies first, over the samples of the populations. */
export interface ScanOptions extends ScanChoices, ScanFiles, Filter {
  /** Default: one population of all the samples, named `all`. */
  populations?: readonly Population[] | undefined;
}

type Defaulted = 'stats' | 'window' | 'step' | 'denominator' | 'indels' | 'minDensity' | 'minInformative';

/** The choices, checked and with their defaults. */
export type ScanSettings = Omit<ScanChoices, Defaulted> & {
  [Key in Defaulted]-?: NonNullable<ScanChoices[Key]>;
};

const ANCESTOR = 'Ancestral state';
const METHOD = 'Method';

export const SCAN_INPUTS: Record<keyof ScanFiles, InputDescription> = {
  alignment: {
    type: 'file',
    group: ANCESTOR,
    flag: 'alignment',
    placeholder: 'MAF',
    label: 'Alignment',
    help: 'A MAF file that aligns the outgroup to the reference assembly.',
  },
  mask: {
    type: 'file',
    group: METHOD,
    flag: 'mask',
    placeholder: 'BED',
    label: 'Mask',
    help: 'A BED file of the accessible bases. Only they count, in the statistics and in the length.',
  },
};

export const SCAN_OPTIONS: Record<keyof ScanChoices, OptionDescription> = {
  stats: {
    type: 'choices',
    label: 'Statistics',
    help: 'FST, dxy and HKA are given for each pair of populations, and the others for each population. PBS needs three.',
    choices: STATISTICS,
    default: ['pi', 'theta'],
  },
  window: {
    type: 'size',
    unit: 'bases',
    label: 'Window',
    help: 'The width of a window, such as 500, 10kb or 1Mb. Windows lie on a grid from position 1.',
    default: 10_000,
  },
  step: {
    type: 'size',
    unit: 'bases',
    label: 'Step',
    help: 'The distance between the starts of windows. Less than the window makes them overlap.',
    whenAbsent: 'the window',
  },
  ancestral: {
    type: 'choice',
    group: ANCESTOR,
    label: 'Ancestral allele',
    help: "Where it comes from. Fu and Li's D and Fay and Wu's H need it. REF is often the derived allele.",
    choices: [
      { value: 'ref', label: 'REF' },
      { value: 'aa', label: 'INFO/AA' },
      { value: 'outgroup', label: 'An outgroup in a MAF file' },
    ],
  },
  reference: {
    type: 'text',
    group: ANCESTOR,
    placeholder: 'ASSEMBLY',
    label: 'Reference assembly',
    help: "The VCF's assembly as the MAF file names it, such as hg38.",
  },
  outgroup: {
    type: 'text',
    group: ANCESTOR,
    placeholder: 'ASSEMBLY',
    label: 'Outgroup assembly',
    help: 'The outgroup as the MAF file names it, such as panTro6.',
  },
  denominator: {
    type: 'choice',
    group: METHOD,
    label: 'Denominator',
    help: "What π, θ and dxy are divided by: the window's bases, or the calls of an all-sites VCF or gVCF.",
    choices: [
      { value: 'window', label: 'Window length' },
      { value: 'callable', label: 'Callable sites' },
    ],
    default: 'window',
  },
  indels: {
    type: 'choice',
    group: METHOD,
    label: 'Indels',
    help: 'Whether an indel is left out, or counts as one site with its alleles as states.',
    choices: [
      { value: 'ignore', label: 'Ignore' },
      { value: 'fifth', label: 'A fifth state' },
    ],
    default: 'ignore',
  },
  minDensity: {
    type: 'number',
    group: METHOD,
    flag: 'min-density',
    min: 0,
    max: 1,
    default: 0,
    label: 'SNP density for PBS',
    help: 'PBS is NA unless a window has more variants per base than this.',
  },
  minInformative: {
    type: 'number',
    group: METHOD,
    flag: 'min-informative',
    min: 0,
    whole: true,
    default: 0,
    label: 'Informative sites for HKA',
    help: 'HKA is NA unless a window has this many polymorphic and divergent sites.',
  },
  rank: {
    type: 'switch',
    group: METHOD,
    label: 'Add ranks',
    help: 'Give each column a <column>_rank: the share of windows that are at least as extreme. It tests nothing.',
  },
  shard: {
    type: 'text',
    placeholder: 'I/N',
    label: 'Shard',
    help: 'Scan only part I of N, as in 3/20, for egps merge.',
  },
};

export function settingsOf(options: ScanOptions): ScanSettings {
  const settings = resolveOptions(SCAN_OPTIONS, options) as unknown as ScanSettings;
  const { stats, ancestral, reference, outgroup } = settings;
  const polarised = stats.find(needsAncestor);
  if (polarised && !ancestral) {
    throw new UsageError(
      `${polarised} must know which allele is ancestral, and REF often is not. Choose with --ancestral ref, aa (INFO/AA) or outgroup.`,
    );
  }
  const given = [options.alignment, reference, outgroup].filter(Boolean).length;
  if (given !== (ancestral === 'outgroup' ? 3 : 0)) {
    throw new UsageError(
      '--ancestral outgroup goes together with a MAF file (--alignment) and the names of its two assemblies (--reference and --outgroup).',
    );
  }
  if (reference && reference === outgroup)
    throw new UsageError('The outgroup must be another assembly than the reference.');
  return { ...settings, step: settings.step ?? settings.window };
}

/** Of so many populations there are 19,900 pairs. */
const MOST_COMPARED = 200;

export function checkComparisons({ stats }: ScanSettings, populations: number): void {
  const paired = stats.find(isPairStatistic);
  if (paired && populations < 2)
    throw new UsageError(`${paired} compares populations, so it needs two or more, and there is only one.`);
  if (paired && populations > MOST_COMPARED)
    throw new UsageError(
      `${paired} compares up to ${MOST_COMPARED} populations, not ${populations}. Choose them with --populations.`,
    );
  if (stats.includes('pbs') && populations !== 3) {
    throw new UsageError(
      `pbs needs exactly three populations, not ${populations}.${populations > 3 ? ' Choose them with --populations.' : ''}`,
    );
  }
}
