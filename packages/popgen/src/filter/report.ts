import type { VcfIndex } from '@egps/formats/internal';
import type { Task } from '@egps/runtime';
import { counted, grouped } from '@egps/runtime/internal';
import { filterFlag } from './options.ts';
import type { Plan, TestKey } from './plan.ts';
import type { Verdicts } from './site-tests.ts';
import { Thinning } from './thinning.ts';
import { wantsContig } from './wanted-contigs.ts';

export interface FilterReport {
  records: number;
  kept: number;
  /** In the order in which the filters apply. A site counts under the first that it fails. */
  removed: { filter: string; sites: number }[];
  /** The calls of kept sites that `minDP`, `maxDP` or `minGQ` made missing. */
  maskedCalls: number;
}

function labelOf(key: TestKey, plan: Plan): string {
  if (key !== 'span') return filterFlag(key);
  return (['fromBp', 'toBp'] as const)
    .filter((end) => plan[end] !== undefined)
    .map(filterFlag)
    .join(', ');
}

/** Adds up the workers' verdicts, and thins what they pass. */
export class Ledger {
  readonly thinning: Thinning | undefined;
  readonly #plan: Plan;
  readonly #total: Verdicts;

  constructor(plan: Plan) {
    this.#plan = plan;
    this.thinning = plan.thin === undefined ? undefined : new Thinning(plan.thin);
    this.#total = { records: 0, removed: plan.tests.map(() => 0), maskedCalls: 0, emptyReference: false };
  }

  add({ records, removed, maskedCalls, emptyReference }: Verdicts): void {
    const total = this.#total;
    total.records += records;
    total.maskedCalls += maskedCalls;
    total.emptyReference ||= emptyReference;
    for (const [at, sites] of removed.entries()) total.removed[at]! += sites;
  }

  /** Call it before a file is read through its index, and its result afterwards, to count what was skipped. */
  skipping(index: VcfIndex): () => void {
    const [plan, total] = [this.#plan, this.#total];
    const before = structuredClone(total);
    const recordsOn = (test: (contig: string) => boolean): number =>
      index.contigs.filter(test).reduce((sum, contig) => sum + (index.recordsOn(contig) ?? NaN), 0);
    return () => {
      let skipped = recordsOn(() => true) - (total.records - before.records);
      if (!(skipped >= 0)) return;
      total.records += skipped;
      const isListed = (contig: string): boolean => plan.chr?.includes(contig) ?? true;
      for (const [at, key] of plan.tests.entries()) {
        const seen = total.removed[at]! - before.removed[at]!;
        let unseen = skipped;
        if (key === 'chr') unseen = recordsOn((contig) => !isListed(contig)) - seen;
        if (key === 'notChr')
          unseen = recordsOn((contig) => isListed(contig) && !wantsContig(plan, contig)) - seen;
        total.removed[at]! += unseen;
        skipped -= unseen;
      }
    };
  }

  report(): FilterReport {
    const { records, maskedCalls } = this.#total;
    const removed = this.#plan.tests.map((key, at) => ({
      filter: labelOf(key, this.#plan),
      sites: this.#total.removed[at]!,
    }));
    if (this.thinning) removed.push({ filter: filterFlag('thin'), sites: this.thinning.removed });
    return {
      records,
      kept: removed.reduce((kept, { sites }) => kept - sites, records),
      removed,
      maskedCalls,
    };
  }

  warn(task: Task): void {
    if (this.thinning?.sawDisorder)
      task.onWarning?.('The records are not sorted, so --thin may have kept sites that lie close together.');
    if (!this.#total.emptyReference) return;
    task.onWarning?.(
      'Some calls are 0/0 with DP=0, which is how GATK 4.2.3 to 4.5 writes a missing call. They count as called; unless they were imputed, mask them with --minDP 1.',
    );
  }
}

export function removalNotes({
  removed,
  maskedCalls,
}: Pick<FilterReport, 'removed' | 'maskedCalls'>): string[] {
  const notes = removed.map(({ filter, sites }) => `${filter} removed ${counted(sites, 'site')}.`);
  return maskedCalls > 0
    ? [...notes, `Calls made missing for their DP or GQ: ${grouped(maskedCalls)}.`]
    : notes;
}
