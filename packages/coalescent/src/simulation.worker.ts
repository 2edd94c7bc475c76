import { handOver, serve } from '@egps/runtime/internal/worker';
import { ANCESTRAL, simulateLocus } from './engine/locus.ts';
import { replicateWriter } from './output/replicates.ts';
import { statisticsOf } from './output/statistics.ts';
import type { ReplicateStatistics } from './output/statistics.ts';
import { sampleNames } from './output/style.ts';
import type { Style } from './output/style.ts';
import { TextBuffer } from './output/text-buffer.ts';
import { sampleCount } from './plan/plan.ts';
import type { Plan } from './plan/plan.ts';

export interface Replicate {
  /** Of the segregating sites: rising, from 0 to 1. */
  positions: Float64Array;
  /** For each sample, 1 at the sites where it has the derived allele. */
  haplotypes: Uint8Array[];
  /** If they were asked for: Newick, in units of 4N generations, for so many sites of the locus in turn. */
  trees: { sites: number; newick: string }[];
  statistics: ReplicateStatistics;
}

export interface Setup {
  plan: Plan;
  seed: number;
  style: Style;
}

export interface Batch {
  first: number;
  count: number;
}

/** Of a batch of replicates. */
export interface Summary {
  statistics: ReplicateStatistics[];
  /** The sites of them all, by how many samples have the derived allele, from 1. */
  spectrum: Float64Array;
  /** Empty unless it was asked for. */
  text: Uint8Array;
}

let setup: Setup;
let write: ReturnType<typeof replicateWriter>;

const jobs = {
  prepare(given: Setup): void {
    setup = given;
    write = replicateWriter(given.plan, given.seed, given.style);
  },

  text({ first, count, memory }: Batch & { memory: ArrayBuffer }): Uint8Array<ArrayBuffer> {
    const out = new TextBuffer(memory);
    for (let replicate = first; replicate < first + count; replicate++) write(replicate, out);
    return handOver(out.written);
  },

  summary({ first, count, writes }: Batch & { writes: boolean }): Summary {
    const { plan, seed } = setup;
    const [out, spectrum] = [
      new TextBuffer(new ArrayBuffer(writes ? 1 << 16 : 0)),
      new Float64Array(sampleCount(plan) - 1),
    ];
    const statistics = Array.from({ length: count }, (_, at) => {
      const locus = writes ? write(first + at, out) : simulateLocus(plan, seed, first + at);
      for (const carriers of locus.derived) spectrum[carriers - 1]!++;
      return statisticsOf(locus);
    });
    return { statistics, spectrum, text: out.written };
  },

  replicates({ first, count }: Batch): Replicate[] {
    const { plan, seed, style } = setup;
    const names = sampleNames(plan);
    return Array.from({ length: count }, (_, at) => {
      const trees: Replicate['trees'] = [];
      const locus = simulateLocus(
        plan,
        seed,
        first + at,
        (tree) => style.trees && trees.push({ sites: tree.right - tree.left, newick: tree.newick(names) }),
      );
      const [{ positions }, alleles] = [locus, locus.lines.map((letter) => letter - ANCESTRAL)];
      const haplotypes = names.map((__, sample) =>
        alleles.subarray(sample * (positions.length + 1), (sample + 1) * (positions.length + 1) - 1),
      );
      return { positions, haplotypes, trees, statistics: statisticsOf(locus) };
    });
  },
};

export type SimulationJobs = typeof jobs;
serve(jobs);
