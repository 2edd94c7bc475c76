import { simulateCiri } from '@egps/omics/internal';
import type { SimulatedCircle } from '@egps/omics/internal';
import { Random } from '@egps/runtime';
import { provide } from '../inputs.ts';
import { EGPS } from '../measure.ts';
import type { Workload } from '../workload.ts';

const [BATCHES, BATCH] = [30, 1000];

/** One to seven exons. Most have few reads, and of the longer ones half skip an exon in some. */
function drawCircle(contig: string, random: Random): SimulatedCircle {
  const exons = Array.from(
    { length: 1 + random.below(7) },
    (_, at) => [3000 * at + 1, 3000 * at + 50 + random.below(150)] as const,
  );
  const reads = Math.min(2000, Math.ceil(2 / (1 - random.uniform())));
  const skipping =
    exons.length > 2 && random.below(2)
      ? [{ exons: exons.toSpliced(1, 1), reads: Math.ceil(reads / 3) }]
      : [];
  return { contig, isoforms: [{ exons, reads }, ...skipping] };
}

function* simulateList(): Generator<Buffer> {
  const random = new Random(1);
  for (let batch = 0; batch < BATCHES; batch++) {
    const circles = Array.from({ length: BATCH }, (_, at) => drawCircle(`c${batch * BATCH + at}`, random));
    const { list } = simulateCiri(circles, random);
    yield Buffer.from(batch === 0 ? list : list.slice(list.indexOf('\n') + 1));
  }
}

export const circWorkload: Workload = {
  name: 'circ',
  async prepare() {
    await provide('circ_jav.list', simulateList());
    await provide('circ_library_length.list', [Buffer.from(simulateCiri([], new Random(2)).library)]);
    const ours = [...EGPS, 'circ', 'circ_jav.list', '--library', 'circ_library_length.list', '--quiet'];
    return [{ title: '30,000 simulated circRNAs', ours, peers: [] }];
  },
};
