import type { RegionSet } from '@egps/formats';
import type { Task } from '@egps/runtime';
import { createCheckpoint } from '@egps/runtime/internal';
import type { Plan } from '../filter/plan.ts';
import type { Design } from './design.ts';
import { lastWindowFrom } from './grid.ts';
import { HIGHEST_FST, hudsonFst } from './measures.ts';
import type { Measure } from './measures.ts';
import type { Outgroup } from './outgroup.ts';
import { addPolarised } from './polarised.ts';
import type { Row, Run } from './run-builder.ts';
import type { Shard } from './shards.ts';
import { SlidingWindow } from './sliding-window.ts';
import type { Window } from './sliding-window.ts';
import { CALLABLE, pairAt, populationAt, SHORTENING, VARIANTS } from './sums.ts';
import { territoryOf } from './territory.ts';
import { WindowTable } from './window-table.ts';

export interface WindowerSetup {
  design: Design;
  plan: Plan;
  mask: RegionSet | undefined;
  outgroup: Outgroup | undefined;
  measures: Measure[];
  shard: Shard | undefined;
}

const WINDOWS_PER_PAUSE = 64;

/** Turns the workers' runs, in order, into the table of windows. */
export class Windower {
  readonly table: WindowTable;
  /** The contigs with records beyond their declared length. */
  readonly overrun: string[] = [];
  readonly clamped = { raisedWindows: 0, loweredWindows: 0 };
  readonly #setup: WindowerSetup;
  readonly #task: Task;
  readonly #checkpoint: () => Promise<void>;
  readonly #pbsAt: number;
  #current: { name: string; slider: SlidingWindow; baseAt?: (position: number) => number } | undefined;
  /** A block waits for the next record, which may cut it short. */
  #block: { start: number; end: number; sums: Float64Array } | undefined;
  #hasReachedShard: boolean;
  #written = 0;

  constructor(setup: WindowerSetup, task: Task) {
    this.#setup = setup;
    this.#task = task;
    this.#checkpoint = createCheckpoint(task);
    this.#pbsAt = setup.measures.findIndex(({ statistic }) => statistic === 'pbs');
    this.#hasReachedShard = (setup.shard?.from ?? 'start') === 'start';
    this.table = new WindowTable(setup.measures);
  }

  /** Takes a run's rows that are left after thinning. Rows that wait for the outgroup are completed. */
  async add(run: Run, sums: Float64Array, length: number | undefined): Promise<void> {
    if (this.#current?.name !== run.contig) await this.#start(run.contig, length);
    const { slider } = this.#current!;
    await this.#spreadBlock(run.first - 1);
    const width = this.#setup.design.shape.hashesAt.at(-1)!;
    for (const row of run.rows) {
      await this.#spreadBlock(Infinity);
      if (run.extent && row.position >= run.extent[0]) await this.#moveTo(run.extent[0]);
      if (row.sumsAt === undefined) continue;
      const own = sums.subarray(row.sumsAt, row.sumsAt + width);
      if (row.pending) this.#polarise(row, own);
      if (row.blockEnd !== undefined) this.#block = { start: row.position, end: row.blockEnd, sums: own };
      else {
        await this.#moveTo(row.position);
        slider.add(row.position, own);
      }
    }
    if (this.#block && this.#block.end < run.last) await this.#spreadBlock(Infinity);
    for (const position of run.extent ?? []) await this.#moveTo(position);
  }

  async finish(): Promise<void> {
    if (!this.#current) return;
    await this.#spreadBlock(Infinity);
    await this.#write(this.#current.slider.finish());
    if (this.#current.slider.isOverrun) this.overrun.push(this.#current.name);
  }

  async #start(name: string, length: number | undefined): Promise<void> {
    await this.finish();
    const { design, plan, mask, shard } = this.#setup;
    const lastBefore = (cut: Shard['from'] | undefined): number | undefined =>
      typeof cut === 'object' && cut.contig === name ? lastWindowFrom(design.grid, cut.position) : undefined;
    const [before, last] = [lastBefore(shard?.from), lastBefore(shard?.to)];
    this.#hasReachedShard ||= before !== undefined;
    const owned: [number, number] = [(before ?? -1) + 1, this.#hasReachedShard ? (last ?? Infinity) : -1];
    this.#current = {
      name,
      slider: new SlidingWindow(design, { name, length, owned, territory: territoryOf(plan, mask, name) }),
    };
  }

  #moveTo(position: number): Promise<void> {
    const { slider } = this.#current!;
    this.table.expect(slider.windowsUpTo(position));
    return this.#write(slider.moveTo(position));
  }

  async #spreadBlock(limit: number): Promise<void> {
    if (!this.#block) return;
    const { start, end, sums } = this.#block;
    const [from = 1, to = Infinity] = this.#setup.plan.span ?? [];
    const [{ slider }, last] = [this.#current!, Math.min(end, to, limit)];
    this.#block = undefined;
    this.table.expect(slider.windowsUpTo(last));
    await this.#write(slider.addBlock(Math.max(start, from, 1), last, sums));
  }

  #polarise(row: Row, sums: Float64Array): void {
    const current = this.#current!;
    current.baseAt ??= this.#setup.outgroup!.basesOn(current.name, this.#task);
    const { bases, counts, called } = row.pending!;
    const ancestral = counts[bases.indexOf(current.baseAt(row.position))];
    if (!ancestral) row.unpolarised++;
    else
      for (const [population, n] of called.entries())
        addPolarised(sums, populationAt(population), n, ancestral[population]!);
  }

  async #write(windows: Iterable<Window>): Promise<void> {
    const { design, measures } = this.#setup;
    for (const { chrom, start, end, bases, sums } of windows) {
      const length = design.callable
        ? sums[CALLABLE]!
        : Math.max(Math.min(bases, 1), bases - sums[SHORTENING]!);
      const values = measures.map((measure) => measure.of(sums, length));
      this.table.push(chrom, [start, end, length, sums[VARIANTS]!, ...values]);
      if (this.#pbsAt >= 0 && !Number.isNaN(values[this.#pbsAt])) this.#countClamps(sums);
      if (++this.#written % WINDOWS_PER_PAUSE === 0) await this.#checkpoint();
    }
  }

  #countClamps(sums: Float64Array): void {
    const { populations, pairs } = this.#setup.design;
    const all = pairs.map((_, pair) => hudsonFst(sums, pairAt(populations, pair)));
    if (Math.min(...all) < 0) this.clamped.raisedWindows++;
    if (Math.max(...all) > HIGHEST_FST) this.clamped.loweredWindows++;
  }
}
