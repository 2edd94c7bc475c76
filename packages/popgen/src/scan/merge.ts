import type { ByteSource } from '@egps/formats';
import { InputError, UsageError } from '@egps/runtime';
import type { Analysis } from '@egps/runtime';
import { grouped } from '@egps/runtime/internal';
import { checkScanTable } from '../table/check.ts';
import { withRanks } from '../table/ranks.ts';
import type { ScanTable } from '../table/table.ts';
import { SCAN_OPTIONS } from './options.ts';
import { readScanPart } from './parts.ts';
import { SCAN_REPORTING } from './reporting.ts';
import type { ScanCounts, ScanResult } from './result.ts';

export interface MergeOptions {
  /** Whether to add ranks although the shards were not asked for them. */
  rank?: boolean | undefined;
  /** What errors call each part. */
  names?: readonly string[] | undefined;
}

function inShardOrder(parts: readonly ScanResult[], names: readonly string[]): ScanResult[] {
  const nameOf = (at: number): string => names[at] ?? `result ${at + 1}`;
  const first = parts[0]?.part;
  const placeOf = new Map<number, number>();
  for (const [at, { part, series, removed }] of parts.entries()) {
    const file = nameOf(at);
    if (!part) throw new InputError('it is a whole scan, not a part of one', { file });
    if (part.count !== first!.count)
      throw new InputError(`it is one of ${part.count} parts, but ${nameOf(0)} is one of ${first!.count}`, {
        file,
      });
    const isAlike = series.length === parts[0]!.series.length && removed.length === parts[0]!.removed.length;
    if (part.fingerprint !== first!.fingerprint || !isAlike)
      throw new InputError(`it comes from other files or options than ${nameOf(0)}`, { file });
    if (placeOf.has(part.index))
      throw new InputError(
        `part ${part.index}/${part.count} is repeated: it is also ${nameOf(placeOf.get(part.index)!)}`,
        { file },
      );
    placeOf.set(part.index, at);
  }
  if (!first) throw new UsageError('Give the parts to merge.');
  const all = Array.from({ length: first.count }, (_, at) => at + 1);
  const missing = all.filter((index) => !placeOf.has(index));
  if (missing.length === 0) return all.map((index) => parts[placeOf.get(index)!]!);
  const more = missing.length > 10 ? ` and ${grouped(missing.length - 10)} more` : '';
  throw new InputError(
    `Of ${first.count} parts, ${missing.length === 1 ? 'one is' : 'some are'} missing: ${missing
      .slice(0, 10)
      .map((index) => `${index}/${first.count}`)
      .join(', ')}${more}`,
  );
}

/** The parts of a sharded scan, in any order, as the result of a single run. */
export function mergeScans(
  given: readonly ScanResult[],
  { rank, names = [] }: MergeOptions = {},
): ScanResult {
  const parts = inShardOrder(given, names);
  const { part, ...first } = parts[0]!;
  const chrom = parts.flatMap((each) => each.chrom);
  const sum = (of: (each: ScanResult) => number): number =>
    parts.reduce((total, each) => total + of(each), 0);
  function joined(of: (each: ScanResult) => Float64Array): Float64Array {
    const column = new Float64Array(chrom.length);
    let row = 0;
    for (const each of parts) {
      column.set(of(each), row);
      row += each.chrom.length;
    }
    return column;
  }
  const table: ScanTable = {
    chrom,
    start: joined(({ start }) => start),
    end: joined(({ end }) => end),
    length: joined(({ length }) => length),
    variants: joined(({ variants }) => variants),
    series: first.series.map((each, at) => ({ ...each, values: joined(({ series }) => series[at]!.values) })),
  };
  try {
    checkScanTable(table);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`The VCF is not sorted: ${error.problem}`, {
      remedy: 'Sort it with bcftools sort, and scan it again',
    });
  }
  const counts = { ...first.counts };
  for (const key of Object.keys(counts) as (keyof ScanCounts)[])
    counts[key] = sum((each) => each.counts[key]);
  const removed = first.removed.map(({ filter }, at) => ({
    filter,
    sites: sum((each) => each.removed[at]!.sites),
  }));
  return { ...first, ...(rank || part!.rank ? withRanks(table) : table), counts, removed };
}

export const mergeAnalysis: Analysis<
  { parts: readonly ByteSource[] },
  Pick<MergeOptions, 'rank'>,
  ScanResult
> = {
  name: 'merge',
  title: 'Merge',
  summary: 'Join the parts of a sharded scan into the table of a single run',
  example: 'egps merge parts/*.part -o scan.tsv',
  accepts: [],
  inputs: {
    parts: {
      type: 'files',
      placeholder: 'PART',
      label: 'Parts',
      help: 'What egps scan --shard wrote, in any order.',
    },
  },
  options: {
    rank: {
      type: 'switch',
      label: SCAN_OPTIONS.rank.label,
      help: 'Add ranks, even if the shards ran without --rank.',
    },
  },
  async run({ parts }, { rank }, task) {
    const results: ScanResult[] = [];
    for (const source of parts) results.push(await readScanPart(source, task));
    return mergeScans(results, { rank, names: parts.map(({ name }) => name) });
  },
  ...SCAN_REPORTING,
};
