// Whether all lineages are sure to meet, so that a simulation ends.
import { InputError } from '@egps/runtime';
import { listed } from '@egps/runtime/internal';
import type { Phase, Plan } from './plan.ts';

function reachable(from: Iterable<number>, { migration }: Phase): Set<number> {
  const reached = new Set(from);
  for (const population of reached)
    for (const [other, rate] of migration[population]!.entries()) if (rate > 0) reached.add(other);
  return reached;
}

export function requireMeeting({ phases, samples, names }: Plan): void {
  let occupied = new Set<number>();
  for (const phase of phases) {
    for (const { population, time, count } of samples)
      if (time === phase.start && count > 0) occupied.add(population);
    for (const { from, to, shares } of phase.moves) {
      if (!occupied.has(from)) continue;
      if (shares.at(-1) === Infinity) occupied.delete(from);
      for (const [at, other] of to.entries()) if (shares[at]! > 0) occupied.add(other);
    }
    occupied = reachable(occupied, phase);
  }
  // In the end, there must be a population that all can reach, and whose size does not grow without bound.
  const last = phases.at(-1)!;
  const reaches = [...occupied].map((population) => reachable([population], last));
  const common = [...occupied].filter((population) => reaches.every((reach) => reach.has(population)));
  if (common.length === 0) {
    throw new InputError(
      `the lineages in ${listed([...occupied].map((population) => names[population]!))} may never meet`,
      {
        remedy: 'Give the populations a common ancestor, or migration that reaches back for ever',
      },
    );
  }
  if (common.every((population) => last.curves[population]!.rate < 0))
    throw new InputError('the size grows without bound into the past, so lineages may never meet', {
      remedy: 'End the negative growth at some time, with -eG or -eN',
    });
}
