import { Random } from '@egps/runtime';

const CHANCES = { Heat: [0.1, 0.8], Cold: [0.07, 0.55], Drought: [0.12, 0.7], Salt: [0.06, 0.6] };

/** Simulated genes that answer four stresses. A tenth of the genes tend to answer any stress. */
export function exampleSets(): { name: string; members: string[] }[] {
  const random = new Random(8);
  const genes = Array.from({ length: 2000 }, (_, at) => `gene${String(at + 1).padStart(4, '0')}`);
  return Object.entries(CHANCES).map(([name, [usual, general]]) => ({
    name,
    members: genes.filter((_, at) => random.uniform() < (at % 10 === 0 ? general! : usual!)),
  }));
}
