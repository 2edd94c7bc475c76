import type { ByteSource } from '@egps/formats';
import type { Task } from '@egps/runtime';
import { counted, listed, withPool } from '@egps/runtime/internal';
import { openCohort } from '../cohort.ts';
import type { Cohort } from '../cohort.ts';
import { ContigCheck, contigsNamedBy } from '../filter/contig-check.ts';
import scanWorker from '../generated/scan-worker.ts';
import { withRanks } from '../table/ranks.ts';
import { fingerprintOf } from './fingerprint.ts';
import type { ScanOptions } from './options.ts';
import { prepareScan } from './prepare.ts';
import type { PreparedScan } from './prepare.ts';
import type { ScanResult } from './result.ts';
import type { ScanJobs } from './scan.worker.ts';
import { Scanner } from './scanner.ts';
import { stretchesBetween } from './shards.ts';
import type { Shard } from './shards.ts';

async function readShard(
  scanner: Scanner,
  { from, to }: Shard,
  { cohort, plan }: PreparedScan,
): Promise<void> {
  const files = cohort.vcfs.length;
  if (from === 'end') return;
  // What thinning keeps depends on all that came before.
  if (plan.thin !== undefined) await scanner.readStretches(stretchesBetween('start', from, files), false);
  await scanner.readStretches(stretchesBetween(from, to, files), true);
  if (to !== 'end') await scanner.readStretches(stretchesBetween(to, 'end', files), false, to);
}

function warningsOf(
  { totals, windower, hasInvariant }: Scanner,
  { design, shard }: PreparedScan,
): (string | false)[] {
  const { used, varying, unphased, notDiploid, unpolarised } = totals;
  return [
    !shard &&
      used === 0 &&
      'No record was used: none is a single-base site with genotypes (GT) that passes the filters.',
    windower.overrun.length > 0 &&
      `Records lie beyond the declared length of ${listed(windower.overrun)}, so it was ignored.`,
    unphased > 0 &&
      `Fu's Fs needs phased calls of one or two alleles, and the data are not so phased at ${counted(unphased, 'site')}. It is NA in their windows.`,
    notDiploid > 0 &&
      `Weir and Cockerham's FST uses only whole diploid calls, and left others out at ${counted(notDiploid, 'site')}. Hudson's (fst) takes any ploidy.`,
    unpolarised > varying / 2 &&
      `The ancestral allele is unknown at most sites. Check ${design.ancestral === 'aa' ? 'that the VCF has INFO/AA' : 'that the alignment covers them'}.`,
    design.callable &&
      used > 0 &&
      !hasInvariant &&
      'There are no invariant records, so the callable denominator counts only variant sites and π, θ and dxy are far too high. It needs an all-sites VCF or a gVCF.',
  ];
}

export async function scanCohort(cohort: Cohort, options: ScanOptions, task: Task): Promise<ScanResult> {
  const scan = await prepareScan(cohort, options, task);
  const { settings, plan, mask, shard } = scan;
  const contigs = new ContigCheck(cohort, [
    ...contigsNamedBy(options, plan),
    { file: options.mask?.name, names: [...(mask?.keys() ?? [])] },
  ]);
  const scanner = await withPool<ScanJobs, Scanner>(scanWorker, task, async (pool) => {
    const started = new Scanner(scan, contigs, pool, task);
    if (shard) await readShard(started, shard, scan);
    else for (const vcf of cohort.vcfs) await started.readFile(vcf);
    return started;
  });
  const { windower, ledger, totals } = scanner;
  await windower.finish();
  if (!shard) contigs.finish(task);
  ledger.warn(task);
  for (const warning of warningsOf(scanner, scan)) if (warning) task.onWarning?.(warning);

  const { window, step, denominator, rank = false } = settings;
  const { records, maskedCalls, removed } = ledger.report();
  const table = windower.table.finish();
  return {
    ...(rank && !shard ? withRanks(table) : table),
    window,
    step,
    denominator,
    populations: scan.populations.map(({ name, samples }) => ({ name, samples: samples.length })),
    counts: {
      records,
      usedRecords: totals.used,
      maskedCalls,
      unpolarisedSites: totals.unpolarised,
      ...windower.clamped,
    },
    removed,
    ...(shard && {
      part: { index: shard.index, count: shard.count, fingerprint: await fingerprintOf(scan, options), rank },
    }),
  };
}

/** Statistics in windows along one sorted VCF, or along several as if they were joined. */
export async function scanVcf(
  vcf: ByteSource | readonly ByteSource[],
  options: ScanOptions = {},
  task: Task = {},
): Promise<ScanResult> {
  return scanCohort(await openCohort(vcf, task), options, task);
}
