import { readSampleList } from '@egps/formats';
import type { ByteSource } from '@egps/formats';
import { UsageError } from '@egps/runtime';
import type { InputError, Task } from '@egps/runtime';
import { sampleFault, spelledAsIn } from '../cohort.ts';
import type { Cohort } from '../cohort.ts';
import type { Filter } from './options.ts';
import type { Plan } from './plan.ts';

async function named(
  names: readonly string[],
  lists: readonly ByteSource[],
  cohort: Cohort,
  onFault: (fault: InputError) => void,
  task: Task,
): Promise<Set<string>> {
  const given: [entries: { sample: string }[], file?: string][] = [[names.map((sample) => ({ sample }))]];
  for (const list of lists) given.push([spelledAsIn(cohort, await readSampleList(list, task)), list.name]);
  for (const [entries, file] of given) {
    const fault = sampleFault(entries, cohort, file);
    if (fault) onFault(fault);
  }
  return new Set(given.flatMap(([entries]) => entries.map(({ sample }) => sample)));
}

function refuse(fault: InputError): never {
  throw fault;
}

/** The samples that a filter keeps, in the cohort's order. One to be removed need not be there. `among` narrows them further. */
export async function keptSamples(
  cohort: Cohort,
  { keep = [], remove = [] }: Filter,
  { indv = [], removeIndv = [] }: Plan,
  task: Task,
  among?: ReadonlySet<string>,
): Promise<string[]> {
  const wanted = await named(indv, keep, cohort, refuse, task);
  const unwanted = await named(removeIndv, remove, cohort, ({ message }) => task.onWarning?.(message), task);
  const kept = cohort.samples.filter(
    (sample) =>
      (wanted.size === 0 || wanted.has(sample)) && !unwanted.has(sample) && (among?.has(sample) ?? true),
  );
  if (kept.length === 0 && cohort.samples.length > 0)
    throw new UsageError('No sample is left: none passes all the choices of samples.');
  return kept;
}
