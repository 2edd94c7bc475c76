import { listMafSpecies } from '@egps/formats';
import type { Alignment, ByteSource } from '@egps/formats';
import { ANCESTORS, mafColumns } from '@egps/formats/internal';
import type { MafTally } from '@egps/formats/internal';
import type { Task } from '@egps/runtime';
import type { AlignmentStream } from '../distance/measure.ts';
import { PIECE_LETTERS } from '../distance/measure.ts';

export interface MafStream extends AlignmentStream {
  /** Of the blocks read so far. */
  tally: MafTally;
}

/** The blocks of MAF files side by side. By default all species are used, but for Ensembl's inferred ancestors. */
export async function streamMaf(
  sources: readonly ByteSource[],
  { species }: { species?: readonly string[] | undefined } = {},
  task: Task = {},
): Promise<MafStream> {
  const names = species
    ? [...species]
    : (await listMafSpecies(sources, task)).filter((name) => name !== ANCESTORS);
  const tally = { blocks: 0, usedBlocks: 0, fullBlocks: 0, repeatBlocks: 0 };
  async function* pieces(): AsyncGenerator<Alignment> {
    yield* mafColumns(sources, names, tally, PIECE_LETTERS / 4, task);
    if (tally.fullBlocks === 0)
      task.onWarning?.(
        `No block has all ${names.length} species, so the pairs are compared at different sites.`,
      );
    if (tally.repeatBlocks > 0)
      task.onWarning?.('Where a block has several rows of a species, the first is used.');
  }
  return { names, alphabet: 'nucleotide', pieces: pieces(), tally };
}
