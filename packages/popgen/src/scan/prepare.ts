import { readBed } from '@egps/formats';
import { repeatedNames } from '@egps/formats/internal';
import { UsageError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { counted, listed, quoted } from '@egps/runtime/internal';
import { requireKnown, requireSamples } from '../cohort.ts';
import type { Cohort } from '../cohort.ts';
import { makePlan } from '../filter/plan.ts';
import { keptSamples } from '../filter/samples.ts';
import { checkPopulations } from '../populations.ts';
import type { Population } from '../populations.ts';
import { designOf } from './design.ts';
import { measuresFor } from './measures.ts';
import { checkComparisons, settingsOf } from './options.ts';
import type { ScanOptions, ScanSettings } from './options.ts';
import { readOutgroup } from './outgroup.ts';
import { locateShard } from './shards.ts';
import type { WindowerSetup } from './windower.ts';

/** A scan with its options checked and its other files read. */
export interface PreparedScan extends WindowerSetup {
  cohort: Cohort;
  settings: ScanSettings;
  populations: Population[];
}

function narrowed(populations: readonly Population[], kept: ReadonlySet<string>): Population[] {
  return populations.map(({ name, samples }) => {
    const left = [...new Set(samples)].filter((sample) => kept.has(sample));
    if (left.length === 0) throw new UsageError(`No sample of population ${quoted(name)} is kept.`);
    return { name, samples: left };
  });
}

function warnOfSamples({ vcfs }: Cohort, populations: readonly Population[], task: Task): void {
  const members = populations.flatMap(({ samples }) => samples);
  const shared = repeatedNames(members);
  if (shared.length > 0) task.onWarning?.(`Counted in more than one population: ${listed(shared)}.`);
  for (const { source, header } of vcfs) {
    const own = new Set(header.samples);
    const absent = [...new Set(members)].filter((sample) => !own.has(sample));
    if (absent.length > 0)
      task.onWarning?.(
        `${source.name} is scanned without ${counted(absent.length, 'sample')} that it lacks: ${listed(absent, 3)}.`,
      );
  }
}

export async function prepareScan(cohort: Cohort, options: ScanOptions, task: Task): Promise<PreparedScan> {
  const settings = settingsOf(options);
  requireSamples(cohort, 'A scan');
  const given = options.populations ?? [{ name: 'all', samples: cohort.samples }];
  checkPopulations(given);
  checkComparisons(settings, given.length);
  for (const { samples } of given)
    requireKnown(
      samples.map((sample) => ({ sample })),
      cohort,
    );
  const plan = await makePlan(options, task);
  const populations = narrowed(given, new Set(await keptSamples(cohort, options, plan, task)));
  warnOfSamples(cohort, populations, task);

  const design = designOf(settings, populations);
  const measures = measuresFor(
    settings,
    design,
    populations.map(({ name }) => name),
  );
  const [clash] = repeatedNames(measures.flatMap(({ name }) => [name, `${name}_rank`]));
  if (clash) throw new UsageError(`Two columns would be named ${quoted(clash)}. Rename a population.`);
  return {
    cohort,
    settings,
    populations,
    plan,
    design,
    measures,
    shard: settings.shard === undefined ? undefined : await locateShard(settings.shard, cohort.vcfs, task),
    mask: options.mask && (await readBed(options.mask, task)),
    outgroup:
      design.ancestral === 'outgroup'
        ? await readOutgroup(options.alignment!, settings.reference!, settings.outgroup!, task)
        : undefined,
  };
}
