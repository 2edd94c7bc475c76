import type { OptionDescription } from '@egps/runtime';

/** A circRNA is kept if it passes every filter. The two percentages are of the whole file, and keep ties. */
export interface CircFilters {
  /** BSJ reads. Default: 10. */
  minReads?: number | undefined;
  maxReads?: number | undefined;
  /** Keep the most expressed circRNAs that together hold this percentage of the BSJ reads. */
  topExpression?: number | undefined;
  /** Keep this percentage of the circRNAs, the most expressed. */
  topRank?: number | undefined;
  /** A contig, a range that a circRNA must overlap, or one circRNA's id. */
  region?: string | undefined;
}

export interface CircOptions extends CircFilters {
  /** Default: 10. */
  maxIsoforms?: number | undefined;
}

const PERCENT = { type: 'number', min: 0.001, max: 100, whenAbsent: '100' } as const;

export const CIRC_OPTIONS: Record<keyof CircOptions, OptionDescription> = {
  minReads: {
    type: 'number',
    flag: 'min-reads',
    whole: true,
    min: 0,
    label: 'Fewest BSJ reads',
    help: 'Keep circRNAs with at least this many read pairs across the back-splice junction.',
    default: 10,
  },
  maxReads: {
    type: 'number',
    flag: 'max-reads',
    whole: true,
    min: 0,
    label: 'Most BSJ reads',
    help: 'Keep circRNAs with at most this many.',
    whenAbsent: 'no limit',
  },
  topExpression: {
    ...PERCENT,
    flag: 'top-expression',
    label: 'Top % of BSJ reads',
    help: "Keep the most expressed circRNAs that together hold this percentage of the file's BSJ reads, with ties.",
  },
  topRank: {
    ...PERCENT,
    flag: 'top-rank',
    label: 'Top % of circRNAs',
    help: "Keep this percentage of the file's circRNAs, the most expressed, with ties.",
  },
  region: {
    type: 'text',
    placeholder: 'REGION',
    label: 'Region',
    help: 'Keep circRNAs that overlap a contig or a range, such as chr1:1Mb-2Mb, or the one with an id, such as chr1:3001|6130.',
    whenAbsent: 'everywhere',
  },
  maxIsoforms: {
    type: 'number',
    flag: 'max-isoforms',
    whole: true,
    min: 1,
    max: 50,
    label: 'Most isoforms',
    help: 'How many candidate isoforms of a circRNA its reads are divided among.',
    default: 10,
  },
};
