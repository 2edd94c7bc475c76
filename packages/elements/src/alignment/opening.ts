import { AlignmentLayout } from '@egps/figures/internal';
import { detectFormat, readAlignment } from '@egps/formats';
import type { Alignment, ByteSource } from '@egps/formats';
import { InputError } from '@egps/runtime';
import { createCheckpoint } from '@egps/runtime/internal';
import type { JobTask } from '../core/job.ts';

/** Undefined for FASTA that is no alignment. If it is at fault in another way, the aligner says so. */
export async function alignmentIn(source: ByteSource, task: JobTask): Promise<Alignment | undefined> {
  try {
    return await readAlignment(source, task);
  } catch (error) {
    if (error instanceof InputError && (await detectFormat(source, task)).format === 'fasta')
      return undefined;
    throw error;
  }
}

export async function arrange(alignment: Alignment, task: JobTask): Promise<AlignmentLayout> {
  const arranged = new AlignmentLayout(alignment);
  const checkpoint = createCheckpoint(task);
  for (const _ of arranged.consensus.steps()) await checkpoint();
  return arranged;
}
