import { EVERYWHERE, findIndex, mapRecords, READS, RecordOrder } from '@egps/formats/internal';
import type { Batch, OpenVcf, Range } from '@egps/formats/internal';
import type { Task } from '@egps/runtime';
import type { WorkerPool } from '@egps/runtime/internal';
import type { ContigCheck } from '../filter/contig-check.ts';
import { layoutFor } from '../filter/plan.ts';
import { rangesOf, withReach } from '../filter/ranges.ts';
import { Ledger } from '../filter/report.ts';
import { groupSamples } from '../populations.ts';
import type { PreparedScan } from './prepare.ts';
import type { Run, Summed } from './run-builder.ts';
import type { ScanJobs } from './scan.worker.ts';
import type { Cut, Stretch } from './shards.ts';
import { Windower } from './windower.ts';

/** Reads stretches of the files in order, and passes what the workers make of them on to the windows. */
export class Scanner {
  readonly windower: Windower;
  readonly ledger: Ledger;
  /** Of the counted stretches. */
  readonly totals = { used: 0, varying: 0, unpolarised: 0, unphased: 0, notDiploid: 0 };
  hasInvariant = false;
  readonly #scan: PreparedScan;
  readonly #contigs: ContigCheck;
  readonly #pool: WorkerPool<ScanJobs>;
  readonly #task: Task;
  readonly #order = new RecordOrder();

  constructor(scan: PreparedScan, contigs: ContigCheck, pool: WorkerPool<ScanJobs>, task: Task) {
    [this.#scan, this.#contigs, this.#pool, this.#task] = [scan, contigs, pool, task];
    this.windower = new Windower(scan, task);
    this.ledger = new Ledger(scan.plan);
  }

  /** Reads what the scan needs of a file, which is all of it unless an index says where that is. */
  async readFile(vcf: OpenVcf): Promise<void> {
    const { plan } = this.#scan;
    const index = (plan.chr ?? plan.notChr ?? plan.bed) ? await findIndex(vcf, this.#task) : undefined;
    for (const contig of index?.contigs ?? []) this.#contigs.meet(contig);
    const intervalsOn = (contig: string): readonly number[] =>
      plan.span ?? (plan.bed && !plan.positions ? withReach(plan.bed.get(contig) ?? []) : EVERYWHERE);
    const countSkipped = index && this.ledger.skipping(index);
    // The windows run from a contig's first record to its last, wherever the BED file's regions lie.
    await this.#read(vcf, index && rangesOf(index, plan, intervalsOn, !plan.span), true);
    countSkipped?.();
  }

  /** With `until`, it stops at the first record that no window from before that cut can hold. */
  async readStretches(stretches: readonly Stretch[], counts: boolean, until?: Cut): Promise<void> {
    for (const { file, ranges } of stretches) {
      if (await this.#read(this.#scan.cohort.vcfs[file]!, ranges, counts, until)) return;
    }
  }

  /** Says whether it stopped early. */
  async #read(vcf: OpenVcf, ranges: Range[] | undefined, counts: boolean, until?: Cut): Promise<boolean> {
    const pool = this.#pool;
    this.#prepare(vcf);
    const sum = (batch: Batch): Promise<ReturnType<ScanJobs['sum']>> =>
      pool.run('sum', batch, { transfer: [batch.bytes.buffer] });
    const reading = {
      ...this.#task,
      stage: `Scanning ${vcf.source.name}`,
      ranges,
      ...(until && { onProgress: undefined }),
    };
    for await (const { value, placeOf } of mapRecords(vcf, pool.size, sum, reading)) {
      for (const run of value.runs) {
        if (until && run.contig !== until.contig) return true;
        this.#order.check(run.contig, run.first, run.last, placeOf(run.line));
        this.#contigs.meet(run.contig);
        this.#thin(run, value, counts);
        await this.windower.add(run, value.sums, vcf.header.contigs.get(run.contig));
        if (counts) this.#count(run);
        if (until && run.last >= until.position + this.#scan.design.grid.window) return true;
      }
      if (counts) this.ledger.add(value.verdicts);
      this.hasInvariant ||= value.hasInvariant;
    }
    return false;
  }

  #prepare({ header: { samples } }: OpenVcf): void {
    const { design, plan, mask, populations } = this.#scan;
    const grouping = groupSamples(samples, populations);
    const forFilter = layoutFor(plan);
    const layout = {
      ...forFilter,
      samples,
      groupOf: grouping.groupOf,
      reads: Math.max(forFilter.reads, design.countsIndels ? READS.allCalls : READS.callsOfSingleBases),
      inDetail: forFilter.inDetail || design.genotypes || design.haplotypes,
    };
    this.#pool.prepare('prepare', { layout, design, grouping, plan, mask });
  }

  #thin(run: Run, { verdicts }: Summed, counts: boolean): void {
    const { thinning } = this.ledger;
    if (!thinning) return;
    const before = thinning.removed;
    run.rows = run.rows.filter(({ position, maskedCalls }) => {
      const isKept = thinning.keeps(run.contig, position);
      if (!isKept) verdicts.maskedCalls -= maskedCalls;
      return isKept;
    });
    if (!counts) thinning.removed = before;
  }

  #count({ rows }: Run): void {
    const { totals } = this;
    for (const { used, varying, unpolarised, unphased, notDiploid } of rows) {
      totals.used += used;
      totals.varying += varying;
      totals.unpolarised += unpolarised;
      totals.unphased += unphased;
      totals.notDiploid += notDiploid;
    }
  }
}
