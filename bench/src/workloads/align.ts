import { availableParallelism } from 'node:os';
import { simulateFamily, sumOfPairs } from '@egps/phylo/internal/align';
import { provide, readOutput } from '../inputs.ts';
import { EGPS } from '../measure.ts';
import { simulateAlignment } from '../simulated/sequences.ts';
import { onPath } from '../workload.ts';
import type { Contest, Peer, Workload } from '../workload.ts';

/** How far our score may fall short of a peer's. */
const SHORTFALL = 0.002;

function rowsOf(fasta: string): string[] {
  return fasta
    .split('>')
    .slice(1)
    .map((record) => record.split('\n').slice(1).join(''));
}

async function contest(title: string, file: string, truth: readonly string[]): Promise<Contest> {
  await provide(
    file,
    truth.map((row, at) => Buffer.from(`>T${at}\n${row.replaceAll('-', '')}\n`)),
  );
  const compare = (): string => {
    const [ours, theirs] = ['ours.fasta', 'peer.fasta'].map((name) =>
      sumOfPairs(truth, rowsOf(readOutput(name))),
    );
    const scores = `SP against the true alignment ${ours!.toFixed(5)} and ${theirs!.toFixed(5)}`;
    if (!(ours! >= theirs! - SHORTFALL)) throw new Error(`Our alignment is worse: ${scores}.`);
    return scores;
  };
  const peer = (name: string, program: string, line: string): Peer => ({
    name,
    probe: onPath(program),
    command: ['sh', '-c', `exec ${program} ${line}`],
    compare,
  });
  const cores = availableParallelism();
  return {
    title,
    ours: [...EGPS, 'align', file, '-o', 'ours.fasta'],
    peers: [
      peer('MAFFT', 'mafft', `--quiet --thread ${cores} ${file} > peer.fasta`),
      peer('Kalign', 'kalign', `-i ${file} -f fasta -o peer.fasta --nthreads ${cores}`),
    ],
  };
}

export const alignWorkload: Workload = {
  name: 'align',
  prepare: async () => [
    await contest(
      '500 sequences of 1,500 bases',
      'align-500x1500.fasta',
      rowsOf(Buffer.concat([...simulateAlignment(500, 1500)]).toString()),
    ),
  ],
};

export const alignGenomesWorkload: Workload = {
  name: 'genomes of 30 kb',
  async prepare() {
    const truth = simulateFamily({
      alphabet: 'nucleotide',
      count: 100,
      length: 30_000,
      depth: 0.02,
      indels: 0.05,
      seed: 1,
    });
    const { peers, ...rest } = await contest('100 genomes of 30 kb', 'align-100x30000.fasta', truth);
    // Kalign is left out, as its time grows with the square of the length.
    return [{ ...rest, peers: peers.slice(0, 1) }];
  },
};
