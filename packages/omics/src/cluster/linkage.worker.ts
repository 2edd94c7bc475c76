import { Linker } from '@egps/phylo/internal';
import type { Linkage, Merges } from '@egps/phylo/internal';
import { handOver, serve } from '@egps/runtime/internal/worker';
import type { Triangle } from '../distance/band.ts';
import { settleDistances } from '../distance/settle.ts';
import type { Metric } from '../distance/metrics.ts';

let linker: Linker;

const jobs = {
  prepare({ count, isSingle }: { count: number; isSingle: boolean }): void {
    linker = new Linker(count, isSingle);
  },

  load({ offset, values }: { offset: number; values: Triangle }): Triangle {
    linker.distances.set(values, offset);
    return handOver(values);
  },

  link(
    { metric, linkage, hasMissing }: { metric: Metric; linkage: Linkage; hasMissing: boolean },
    report: (fraction: number) => void,
  ): Merges & { unknown: number } {
    const unknown = hasMissing || metric === 'dot' ? settleDistances(linker.distances, metric, true) : 0;
    return { ...linker.link(linkage, report), unknown };
  },
};

export type LinkageJobs = typeof jobs;
serve(jobs);
