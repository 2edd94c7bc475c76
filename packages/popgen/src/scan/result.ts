import type { FilterReport } from '../filter/report.ts';
import type { ScanTable } from '../table/table.ts';

/** Counts that add up over the parts of a scan. */
export interface ScanCounts {
  records: number;
  /** The records from which the statistics come. */
  usedRecords: number;
  /** The calls that `minDP`, `maxDP` or `minGQ` made missing. */
  maskedCalls: number;
  /** The variants left out of the statistics that need an ancestral allele, as theirs is not known. */
  unpolarisedSites: number;
  /** The windows whose PBS rests on an FST that was raised to 0, or lowered to 0.99999. */
  raisedWindows: number;
  loweredWindows: number;
}

export interface ScanPart {
  /** From 1. */
  index: number;
  count: number;
  /** The same for parts of the same files with the same options. */
  fingerprint: string;
  /** Whether the merged table is to have ranks. */
  rank: boolean;
}

export interface ScanResult extends ScanTable {
  window: number;
  step: number;
  denominator: 'window' | 'callable';
  /** With the number of samples in each. */
  populations: { name: string; samples: number }[];
  counts: ScanCounts;
  removed: FilterReport['removed'];
  /** If this is one shard. */
  part?: ScanPart;
}
