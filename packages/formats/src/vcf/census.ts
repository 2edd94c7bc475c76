import type { Task } from '@egps/runtime';
import { withPool } from '@egps/runtime/internal';
import censusWorker from '../generated/census-worker.ts';
import type { Batch } from './batch.ts';
import type { CensusJobs } from './census.worker.ts';
import type { OpenVcf } from './header.ts';
import { mapRecords } from './map-records.ts';

/** The number of records on each contig. Every line's columns are checked; any order is accepted. */
export function countRecords(vcf: OpenVcf, task: Task): Promise<Map<string, number>> {
  return withPool<CensusJobs, Map<string, number>>(censusWorker, task, async (pool) => {
    pool.prepare('prepare', { samples: vcf.header.samples });
    const totals = new Map<string, number>();
    const count = (batch: Batch): Promise<ReturnType<CensusJobs['count']>> =>
      pool.run('count', batch, { transfer: [batch.bytes.buffer] });
    for await (const { value } of mapRecords(vcf, pool.size, count, task)) {
      for (const [contig, records] of value) totals.set(contig, (totals.get(contig) ?? 0) + records);
    }
    return totals;
  });
}
