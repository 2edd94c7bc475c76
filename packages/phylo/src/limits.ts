import { InputError } from '@egps/runtime';
import { grouped } from '@egps/runtime/internal';

/** Their distances take 3.6 GB, and a worker can have 4. */
const MOST_TAXA = 30_000;

/** `job` is what needs all pairs of them. */
export function checkTaxa(count: number, job: string): void {
  if (count <= MOST_TAXA) return;
  throw new InputError(
    `${job} takes up to ${grouped(MOST_TAXA)} sequences, and there are ${grouped(count)}`,
    {
      remedy: 'Keep one of each group of near-identical sequences',
    },
  );
}
