import { UsageError } from '@egps/runtime';
import { quoted } from '@egps/runtime/internal';
import { MOST_POPULATIONS, MOST_RHO, MOST_SAMPLES, MOST_SEGSITES } from './limits.ts';
import { evenMigration, EVENT_FLAGS, phasesOfEvents, readEvent } from './ms-events.ts';
import type { MsEvent } from './ms-events.ts';
import { MsWords } from './ms-words.ts';
import type { Plan } from './plan.ts';

export interface MsCommand {
  plan: Plan;
  replicates: number;
  trees: boolean;
  times: boolean;
  digits: number;
  seeds: number[] | undefined;
}

/** What follows `ms`: NSAM, NREPS and the flags. */
export function parseMs(command: string): MsCommand {
  const words = new MsWords(command);
  const total = words.whole('the sample size', 2, MOST_SAMPLES);
  const read: Omit<MsCommand, 'plan'> = {
    replicates: words.whole('the number of replicates', 1),
    trees: false,
    times: false,
    digits: 4,
    seeds: undefined,
  };
  const locus: Pick<Plan, 'theta' | 'segsites' | 'rho' | 'sites'> = {
    theta: undefined,
    segsites: undefined,
    rho: 0,
    sites: 1,
  };
  const events: MsEvent[] = [];
  let [counts, splits] = [[total], 0];
  const settings: Record<string, () => unknown> = {
    '-t': () => (locus.theta = words.number('theta')),
    '-s': () => (locus.segsites = words.whole('the number of sites', 0, MOST_SEGSITES)),
    '-T': () => (read.trees = true),
    '-L': () => (read.times = true),
    '-r': () =>
      ([locus.rho, locus.sites] = [
        words.number('rho', { min: 0, max: MOST_RHO }),
        words.whole('the number of sites', 2, 1e12),
      ]),
    '-p': () => (read.digits = words.whole('the number of digits', 1, 15)),
    '-seeds': () => (read.seeds = [0, 1, 2].map(() => words.whole('one of its three seeds', 0))),
    '-I'() {
      counts = Array.from({ length: words.whole('the number of populations', 1, MOST_POPULATIONS) }, () =>
        words.whole('a sample size', 0),
      );
      if (counts.reduce((sum, count) => sum + count) !== total)
        throw new UsageError(`The sample sizes of -I must add up to ${total}.`);
      events.unshift({
        time: -1,
        change: evenMigration(words.hasValue ? words.number('the migration rate') : 0),
      });
    },
  };
  const seen = new Set<string>();
  for (let flag = words.nextFlag(); flag; flag = words.nextFlag()) {
    if (flag === '-es') splits++;
    if (EVENT_FLAGS.includes(flag)) events.push(readEvent(words, counts.length));
    else if (!settings[flag])
      throw new UsageError(
        `${quoted(flag)} is not supported. The flags are ${[...Object.keys(settings), ...EVENT_FLAGS].join(' ')}.`,
      );
    else if (seen.size === seen.add(flag).size) throw new UsageError(`${flag} is given twice.`);
    else settings[flag]!();
  }
  if (seen.has('-t') && seen.has('-s')) throw new UsageError('Give -t or -s, not both.');
  if (!['-t', '-s', '-T', '-L'].some((flag) => seen.has(flag)))
    throw new UsageError('Give -t, -s, -T or -L, or there is nothing to write.');
  const names = Array.from({ length: counts.length + splits }, (_, at) => `Pop${at + 1}`);
  const samples = counts
    .map((count, population) => ({ name: names[population]!, population, count, time: 0 }))
    .filter(({ count }) => count > 0);
  return {
    ...read,
    plan: { ...locus, names, samples, phases: phasesOfEvents(events, counts.length, names.length) },
  };
}
