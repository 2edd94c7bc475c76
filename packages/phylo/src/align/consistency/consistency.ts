import { inBatches } from '../crew.ts';
import type { Crew } from '../crew.ts';
import { GAP_CODE } from '../scoring.ts';
import { offsetsOf } from './library.ts';
import type { Library, Links } from './library.ts';

const ROUNDS = 2;

/** Probabilistic consistency (Do et al. 2005): every pair is aligned in all ways, and the other sequences have a say in it. */
export async function alignConsistently(crew: Crew, sequences: readonly Uint8Array[]): Promise<Uint8Array[]> {
  const { pool, alphabet, task } = crew;
  const indices = [...sequences.keys()];
  const offsets = offsetsOf(sequences);
  const gather = (halves: Links[]): Promise<Library> =>
    pool.run(
      'library',
      { halves, offsets },
      {
        transfer: halves.flatMap(({ partners, values }) => [partners.buffer, values.buffer] as ArrayBuffer[]),
      },
    );

  const pairs = await inBatches(crew, 'Aligning all pairs', indices, (last) =>
    pool.run('pairs', { sequences: sequences.slice(0, last + 1), alphabet }),
  );
  const tree = await pool.run('tree', {
    count: sequences.length,
    triangle: pairs.map(({ distances }) => distances),
  });
  let library = await gather(pairs.map(({ links }) => links));
  for (let round = 1; round <= ROUNDS && sequences.length > 2; round++) {
    pool.prepare('hold', { library, weights: tree.weights });
    const halves = await inBatches(
      crew,
      `Reconciling the pairs, round ${round} of ${ROUNDS}`,
      indices,
      (sequence) => pool.run('reconcile', sequence),
    );
    pool.prepare('forget', undefined);
    library = await gather(halves);
  }
  const onProgress = (fraction: number): void =>
    task.onProgress?.({ stage: 'Aligning and refining', fraction });
  const places = await pool.run('assemble', { library, tree }, { onProgress });
  const columns = 1 + places.reduce((last, place) => Math.max(last, place), 0);
  return sequences.map((codes, sequence) => {
    const row = new Uint8Array(columns).fill(GAP_CODE);
    for (let at = 0; at < codes.length; at++) row[places[offsets[sequence]! + at]!] = codes[at]!;
    return row;
  });
}
