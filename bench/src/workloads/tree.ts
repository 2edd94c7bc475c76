import { availableParallelism } from 'node:os';
import { parseNewick } from '@egps/formats';
import { provide, readOutput } from '../inputs.ts';
import { EGPS } from '../measure.ts';
import { simulateAlignment } from '../simulated/sequences.ts';
import { onPath, requireClose } from '../workload.ts';
import type { Contest, Peer, Workload } from '../workload.ts';

const APE_SCRIPT =
  'library(ape); x <- read.FASTA(commandArgs(TRUE)[1]); ' +
  'write.tree(nj(dist.dna(x, "K80", pairwise.deletion = TRUE)), "peer.nwk")';

function compareLengths(tolerance: number): string {
  const [ours, theirs] = ['ours.nwk', 'peer.nwk'].map((file) =>
    parseNewick(readOutput(file))[0]!.lengths.reduce((sum, length) => sum + (length || 0), 0),
  );
  return requireClose('tree length', ours!, theirs!, tolerance);
}

function ape(fasta: string): Peer {
  return {
    name: 'ape',
    probe: ['Rscript', '-e', 'library(ape)'],
    command: ['Rscript', '-e', APE_SCRIPT, fasta],
    compare: () => compareLengths(1e-6),
  };
}

function rapidNj(fasta: string): Peer {
  return {
    name: 'RapidNJ',
    probe: onPath('rapidnj'),
    command: `rapidnj ${fasta} -i fa -t d -a kim -c ${availableParallelism()} -x peer.nwk`.split(' '),
    // It works in single precision and prints five digits.
    compare: () => compareLengths(0.01),
  };
}

export async function provideAlignment(count: number, columns: number): Promise<string> {
  const fasta = `${count}x${columns}.fasta`;
  await provide(fasta, simulateAlignment(count, columns));
  return fasta;
}

/** ape is too slow for all the sequences, and gets the first `forApe`. */
export function treeWorkload(name: string, sequences: number, columns: number, forApe?: number): Workload {
  async function contest(count: number, peer: (fasta: string) => Peer): Promise<Contest> {
    const fasta = await provideAlignment(count, columns);
    return {
      title: `${count} sequences × ${columns} columns, K2P and NJ`,
      ours: [...EGPS, 'tree', fasta, '--model', 'k2p', '-o', 'ours.nwk'],
      peers: [peer(fasta)],
    };
  }
  return {
    name,
    prepare: async () => [await contest(sequences, rapidNj), ...(forApe ? [await contest(forApe, ape)] : [])],
  };
}
