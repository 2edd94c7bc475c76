import type { ByteSource } from '@egps/formats';
import { mapRecords, openVcf } from '@egps/formats/internal';
import type { Batch, OpenVcf } from '@egps/formats/internal';
import { InputError, UsageError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { createCheckpoint, listed, resolveOptions, withPool } from '@egps/runtime/internal';
import type { WorkerPool } from '@egps/runtime/internal';
import { ContigAssembler } from './contig-assembler.ts';
import scanWorker from './generated/scan-worker.ts';
import { measuresFor } from './measures.ts';
import { checkPopulations, groupSamples } from './populations.ts';
import type { Population } from './populations.ts';
import type { ScanResult } from './result.ts';
import { SCAN_OPTIONS } from './scan-options.ts';
import type { ScanJobs } from './scan.worker.ts';
import { isPairStatistic, pairsOf } from './statistics.ts';
import type { Statistic } from './statistics.ts';
import { pairAt } from './sums.ts';
import { WindowTable } from './window-table.ts';

export interface ScanOptions {
  /** Default: one population of all the samples, named `all`. */
  populations?: readonly Population[] | undefined;
  /** Default: `pi` and `theta`. */
  stats?: readonly Statistic[] | undefined;
  /** In bases. Default: 10,000. */
  window?: number | undefined;
  /** In bases. Default: the window. */
  step?: number | undefined;
}

export async function openVcfs(sources: readonly ByteSource[], task: Task): Promise<OpenVcf[]> {
  if (sources.length === 0) throw new UsageError('Give at least one VCF.');
  const vcfs: OpenVcf[] = [];
  for (const source of sources) {
    const vcf = await openVcf(source, task);
    if (vcf.header.samples.length === 0) {
      throw new InputError('it has no samples', {
        file: source.name,
        remedy: 'A scan needs a VCF with genotypes',
      });
    }
    vcfs.push(vcf);
  }
  return vcfs;
}

export function scanOpenVcfs(
  vcfs: readonly OpenVcf[],
  options: ScanOptions,
  task: Task,
): Promise<ScanResult> {
  const resolved = resolveOptions(SCAN_OPTIONS, options) as {
    stats: Statistic[];
    window: number;
    step?: number;
  };
  const grid = { window: resolved.window, step: resolved.step ?? resolved.window };
  const populationsIn = (vcf: OpenVcf): readonly Population[] =>
    options.populations ?? [{ name: 'all', samples: vcf.header.samples }];
  const populations = populationsIn(vcfs[0]!);
  checkPopulations(populations);
  const paired = resolved.stats.find(isPairStatistic);
  if (paired && populations.length < 2) {
    throw new UsageError(`${paired} compares populations, so it needs two or more, and there is only one.`);
  }
  const pairs = paired ? pairsOf(populations.length) : [];
  const groupings = vcfs.map((vcf) => groupSamples(vcf, populationsIn(vcf)));
  const { shared } = groupings[0]!;
  if (shared.length > 0) task.onWarning?.(`Counted in more than one population: ${listed(shared)}.`);

  const width = pairAt(populations.length, pairs.length);
  const names = populations.map(({ name }) => name);
  const table = new WindowTable(grid, measuresFor(resolved.stats, names), width);
  const contigs = new ContigAssembler(width);
  const checkpoint = createCheckpoint(task);
  const tally = { records: 0, usedRecords: 0 };

  async function scanFile(pool: WorkerPool<ScanJobs>, vcf: OpenVcf): Promise<void> {
    const file = vcf.source.name;
    const sum = (batch: Batch): ReturnType<ScanJobs['sum']> =>
      pool.run('sum', batch, { transfer: [batch.bytes.buffer] });
    const usedBefore = tally.usedRecords;
    for await (const { value, linesBefore } of mapRecords(vcf, pool.size, sum, {
      ...task,
      stage: `Scanning ${file}`,
    })) {
      for (const run of value) {
        tally.records += run.records;
        tally.usedRecords += run.used;
        const finished = contigs.add(run, vcf.header.contigs.get(run.contig), {
          file,
          line: linesBefore + run.line,
        });
        if (finished) await table.add(finished, checkpoint);
      }
    }
    if (tally.usedRecords === usedBefore)
      task.onWarning?.(`${file} has no single-base sites with genotypes (GT).`);
  }

  return withPool<ScanJobs, ScanResult>(scanWorker, task, async (pool) => {
    for (const [index, vcf] of vcfs.entries()) {
      const { groupOf, groups, groupsOfPopulation } = groupings[index]!;
      const layout = { samples: vcf.header.samples, groupOf };
      pool.prepare('prepare', { layout, design: { groups, groupsOfPopulation, pairs }, grid });
      await scanFile(pool, vcf);
    }
    const last = contigs.finish();
    if (last) await table.add(last, checkpoint);
    if (contigs.overrun.length > 0) {
      task.onWarning?.(
        `Records lie beyond the declared length of ${listed(contigs.overrun)}, so it was ignored.`,
      );
    }
    const sizes = populations.map(({ name, samples }) => ({ name, samples: new Set(samples).size }));
    return { ...grid, populations: sizes, ...tally, ...table.finish() };
  });
}

/** Statistics in windows along one sorted VCF, or along several as if they were joined. */
export async function scanVcf(
  vcf: ByteSource | readonly ByteSource[],
  options: ScanOptions = {},
  task: Task = {},
): Promise<ScanResult> {
  return scanOpenVcfs(await openVcfs([vcf].flat(), task), options, task);
}
