import { UsageError } from '@egps/runtime';
import { quoted } from '@egps/runtime/internal';

export interface Population {
  name: string;
  samples: readonly string[];
}

export function checkPopulations(populations: readonly Population[]): void {
  if (populations.length === 0) throw new UsageError('Give at least one population.');
  const names = new Set<string>();
  for (const { name, samples } of populations) {
    if (name.trim() === '') throw new UsageError('A population needs a name.');
    if (names.has(name)) throw new UsageError(`Two populations are named ${quoted(name)}.`);
    if (samples.length === 0) throw new UsageError(`Population ${quoted(name)} has no samples.`);
    names.add(name);
  }
}

export interface Grouping {
  /** For each of the file's samples, its group or −1. A group is the samples with the same memberships. */
  groupOf: Int32Array;
  groupsOfPopulation: number[][];
  /** For each population, where its members stand among the file's samples; −1 for one that it lacks. */
  columnsOfPopulation: number[][];
}

/** Sorts a file's samples into groups, so that each call is counted once. */
export function groupSamples(samples: readonly string[], populations: readonly Population[]): Grouping {
  const columns = new Map(samples.map((sample, column) => [sample, column]));
  const columnsOfPopulation = populations.map((each) =>
    each.samples.map((sample) => columns.get(sample) ?? -1),
  );
  const memberships = samples.map((): number[] => []);
  for (const [population, members] of columnsOfPopulation.entries()) {
    for (const column of members) memberships[column]?.push(population);
  }
  const groups = new Map<string, number>();
  const groupsOfPopulation = populations.map((): number[] => []);
  const groupOf = Int32Array.from(memberships, (members) => {
    if (members.length === 0) return -1;
    const key = members.join();
    if (!groups.has(key)) {
      for (const population of members) groupsOfPopulation[population]!.push(groups.size);
      groups.set(key, groups.size);
    }
    return groups.get(key)!;
  });
  return { groupOf, groupsOfPopulation, columnsOfPopulation };
}
