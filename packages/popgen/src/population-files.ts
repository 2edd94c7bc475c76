import { readPopulationTable, readSampleList } from '@egps/formats';
import type { ByteSource, PopulationEntry } from '@egps/formats';
import { InputError, UsageError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { counted, listed, quoted } from '@egps/runtime/internal';
import { requireKnown, spelledAsIn } from './cohort.ts';
import type { Cohort } from './cohort.ts';
import type { Population } from './populations.ts';

export interface PopulationFiles {
  /** A list of samples for each population. */
  lists?: readonly { name: string; source: ByteSource }[] | undefined;
  /** A table of samples and their populations. */
  table?: ByteSource | undefined;
}

export interface PopulationChoice {
  /** Populations given by their samples' names, beside those of the files. */
  members?: readonly Population[] | undefined;
  /** Which populations to use, in order. Default: all. */
  populations?: readonly string[] | undefined;
}

/** Drops a first row that can only be a header in the user's own words. */
function withoutHeader(
  entries: PopulationEntry[],
  known: Set<string>,
  file: string,
  task: Task,
): PopulationEntry[] {
  const [first, ...rest] = entries;
  const alone = !rest.some(({ population }) => population === first!.population);
  if (known.has(first!.sample) || !alone || !rest.some(({ sample }) => known.has(sample))) return entries;
  task.onWarning?.(
    `${file}, line ${first!.line}: ${quoted(first!.sample)} is no sample, so the line was taken for a header.`,
  );
  return rest;
}

async function fromTable(
  table: ByteSource,
  cohort: Cohort,
  chosen: readonly string[] | undefined,
  task: Task,
): Promise<Population[]> {
  const known = new Set(cohort.samples);
  const all = withoutHeader(
    spelledAsIn(cohort, await readPopulationTable(table, task)),
    known,
    table.name,
    task,
  );
  const entries = all.filter(({ population }) => population !== '' && (chosen?.includes(population) ?? true));
  const named = new Set(all.map(({ sample }) => sample));
  const unplaced = cohort.samples.filter((sample) => !named.has(sample));
  // A table that has every sample of the VCF is a project's full list; otherwise a stray name may be a typo.
  if (unplaced.length > 0) requireKnown(entries, cohort, table.name);

  const populations = new Map<string, string[]>();
  const absent: string[] = [];
  for (const { sample, population } of entries) {
    if (!known.has(sample)) absent.push(sample);
    else if (populations.get(population)?.push(sample) === undefined) populations.set(population, [sample]);
  }
  if (absent.length > 0) {
    task.onWarning?.(
      `${table.name} has ${counted(absent.length, 'sample')} that ${cohort.name} lacks: ${listed(absent, 3)}.`,
    );
  }
  const left = [
    ...unplaced,
    ...all.filter((entry) => !entry.population && known.has(entry.sample)).map(({ sample }) => sample),
  ];
  if (left.length > 0 && !chosen) {
    task.onWarning?.(`Left out, with no population in ${table.name}: ${listed(left, 3)}.`);
  }
  if (populations.size === 0 || chosen?.some((name) => !populations.has(name))) {
    const wanted = chosen?.find((name) => !populations.has(name));
    const present = new Set(
      all.filter(({ sample }) => known.has(sample)).map(({ population }) => population),
    );
    throw new InputError(
      `it puts no sample of ${cohort.name} in ${wanted ? quoted(wanted) : 'any population'}`,
      {
        file: table.name,
        remedy: wanted && `Its populations are ${listed([...present].filter(Boolean), 30)}`,
      },
    );
  }
  return (chosen ?? [...populations.keys()]).map((name) => ({ name, samples: populations.get(name)! }));
}

/** The populations that are defined, or only the `chosen` ones in that order; undefined if none is defined. */
export async function readPopulations(
  { lists = [], table }: PopulationFiles,
  { members = [], populations: chosen }: PopulationChoice,
  cohort: Cohort,
  task: Task,
): Promise<Population[] | undefined> {
  const named: Population[] = [];
  for (const { name, source } of lists) {
    if (chosen && !chosen.includes(name)) continue;
    const entries = spelledAsIn(cohort, await readSampleList(source, task));
    requireKnown(entries, cohort, source.name);
    named.push({ name, samples: entries.map(({ sample }) => sample) });
  }
  named.push(...members);
  const ofTable = chosen?.filter((name) => !named.some((population) => population.name === name));
  const all = [
    ...(table && ofTable?.length !== 0 ? await fromTable(table, cohort, ofTable, task) : []),
    ...named,
  ];
  if (!chosen) return all.length > 0 ? all : undefined;
  return chosen.flatMap((name) => {
    const found = all.filter((population) => population.name === name);
    if (found.length > 0) return found;
    throw new UsageError(`No list or table defines the population ${quoted(name)}.`);
  });
}
