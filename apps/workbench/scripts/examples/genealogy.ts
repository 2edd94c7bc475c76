import { simulate } from '@egps/coalescent';
import { memorySource, readDemes } from '@egps/formats';

export const SPLIT_MODEL = `description: A made-up history, for the example.
time_units: generations
demes:
  - { name: Mainland, epochs: [{ start_size: 100000 }] }
  - name: Island
    ancestors: [Mainland]
    start_time: 200000
    epochs: [{ start_size: 10000, end_size: 60000 }]
migrations:
  - { source: Mainland, dest: Island, rate: 1e-6 }
`;

/** As Newick. */
export async function simulateGenealogy(seed: number): Promise<string> {
  const model = await readDemes(memorySource(SPLIT_MODEL));
  let text = '';
  for await (const { trees } of simulate(model, { samples: { Mainland: 16, Island: 12 }, trees: true, seed }))
    text += `${trees[0]!.newick}\n`;
  return text;
}
