import { readBed, readPositions } from '@egps/formats';
import type { ByteSource, Region, RegionSet } from '@egps/formats';
import { READS, readIdList } from '@egps/formats/internal';
import type { SampleLayout } from '@egps/formats/internal';
import { UsageError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { resolveOptions } from '@egps/runtime/internal';
import { FILTER_OPTIONS, filterFlag } from './options.ts';
import type { Filter, FilterSettings } from './options.ts';

const BY_PLACE = ['chr', 'notChr', 'span', 'positions', 'bed', 'excludePositions', 'excludeBed'] as const;
const BY_COLUMNS = [
  'snps',
  'snp',
  'exclude',
  'keepOnlySnps',
  'removeSnps',
  'keepOnlyIndels',
  'removeIndels',
  'keepSv',
  'removeSv',
  'minAlleles',
  'maxAlleles',
  'minQ',
  'removeFilteredAll',
  'keepFiltered',
  'removeFiltered',
  'keepINFO',
  'removeINFO',
] as const;
const BY_CALLS = [
  'minMeanDP',
  'maxMeanDP',
  'phased',
  'maxMissing',
  'maxMissingCount',
  'maf',
  'maxMaf',
  'mac',
  'maxMac',
  'hwe',
] as const;
const MASKS = ['minDP', 'maxDP', 'minGQ'] as const;
const RANGES = [
  ['fromBp', 'toBp'],
  ['minMeanDP', 'maxMeanDP'],
  ['maf', 'maxMaf'],
  ['mac', 'maxMac'],
  ['minAlleles', 'maxAlleles'],
  ['minDP', 'maxDP'],
] as const;
const OPPOSITES = [
  ['keepOnlySnps', 'removeSnps'],
  ['keepOnlyIndels', 'removeIndels'],
  ['keepOnlySnps', 'keepOnlyIndels'],
] as const;

export type TestKey = (typeof BY_PLACE | typeof BY_COLUMNS | typeof BY_CALLS)[number];
export type RegionKey = 'positions' | 'excludePositions' | 'bed' | 'excludeBed';

/** A filter with its files read, in a form that workers can be sent. */
export interface Plan extends FilterSettings, Partial<Record<RegionKey, RegionSet | undefined>> {
  /** Those in use, in the order in which they apply. */
  tests: TestKey[];
  /** `fromBp` and `toBp`, which are one test. */
  span?: [from: number, to: number] | undefined;
  snps?: ReadonlySet<string> | undefined;
  exclude?: ReadonlySet<string> | undefined;
  /** If given, `chr` also asks that a record overlap this region, as tabix does. */
  overlap?: Region | undefined;
}

function checkSettings(settings: FilterSettings): void {
  for (const [least, most] of RANGES) {
    if (settings[least]! > settings[most]!)
      throw new UsageError(`${filterFlag(least)} is above ${filterFlag(most)}, so nothing could pass.`);
  }
  for (const pair of OPPOSITES) {
    if (pair.every((key) => settings[key]))
      throw new UsageError(`${pair.map(filterFlag).join(' and ')} contradict each other.`);
  }
  if ((settings.fromBp ?? settings.toBp) !== undefined && settings.chr?.length !== 1) {
    throw new UsageError('--from-bp and --to-bp need one contig, named with --chr.');
  }
}

export async function makePlan(filter: Filter, task: Task): Promise<Plan> {
  const settings = resolveOptions(FILTER_OPTIONS, filter) as FilterSettings;
  checkSettings(settings);
  const { fromBp, toBp } = settings;
  const read = <Value>(
    reader: (source: ByteSource, task: Task) => Promise<Value>,
    source?: ByteSource,
  ): Promise<Value> | undefined => source && reader(source, task);
  const plan = {
    ...settings,
    span: (fromBp ?? toBp) === undefined ? undefined : ([fromBp ?? 0, toBp ?? Infinity] as [number, number]),
    positions: await read(readPositions, filter.positions),
    excludePositions: await read(readPositions, filter.excludePositions),
    bed: await read(readBed, filter.bed),
    excludeBed: await read(readBed, filter.excludeBed),
    snps: await read(readIdList, filter.snps),
    exclude: await read(readIdList, filter.exclude),
  };
  // IDs from a file and from a flag are one list.
  if (plan.snps && plan.snp) [plan.snps, plan.snp] = [new Set([...plan.snps, ...plan.snp]), undefined];
  return {
    ...plan,
    tests: [...BY_PLACE, ...BY_COLUMNS, ...BY_CALLS].filter((key) => plan[key] !== undefined),
  };
}

/** The first setting that looks at the samples' columns. */
export function needsCalls(plan: Plan): keyof Filter | undefined {
  return [...BY_CALLS, ...MASKS].find((key) => plan[key] !== undefined);
}

/** What a reader must take in for a plan's tests. */
export function layoutFor(
  plan: Plan,
): Required<Pick<SampleLayout, 'reads' | 'inDetail' | 'depths' | 'limits'>> {
  const uses = (...keys: (keyof FilterSettings)[]): boolean => keys.some((key) => plan[key] !== undefined);
  const testsAlleles = plan.tests.some((key) => !['chr', 'notChr', 'span'].includes(key));
  return {
    reads: needsCalls(plan) ? READS.allCalls : testsAlleles ? READS.alleles : READS.columns,
    inDetail: uses('phased', 'maxMissing', 'maxMissingCount', 'hwe'),
    depths: uses('minMeanDP', 'maxMeanDP', ...MASKS) ? 'all' : 'sampled',
    limits: { minDepth: plan.minDP, maxDepth: plan.maxDP, minQuality: plan.minGQ },
  };
}
