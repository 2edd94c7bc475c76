// What makes a history impossible.
import { quoted } from '@egps/runtime/internal';
import { endOf, startOfEpoch } from './demography.ts';
import type { Deme, Demography, Migration, Pulse } from './demography.ts';

type Check = [isSound: boolean, problem: string];

/** By their places in the model's lists. */
export type ModelPart =
  | { type: 'epoch'; deme: number; epoch: number }
  | { type: 'deme'; deme: number }
  | { type: 'migration' | 'pulse'; at: number };

export interface ModelFault {
  /** Undefined for the whole model. */
  part: ModelPart | undefined;
  /** The part, in words. */
  place: string;
  problem: string;
}

export const MOST_DEMES = 1000;
export const MOST_MIGRATIONS = 20_000;
export const TOO_LARGE = 'there may be up to 1,000 populations, and 20,000 migrations, each in one direction';
const ROUNDING = 1e-9;

const isSize = (size: number | undefined): boolean => Number.isFinite(size) && size! > 0;
const isShare = (share: number): boolean => share > 0 && share <= 1;
const sumOf = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0);
const areDistinct = (names: readonly string[]): boolean => new Set(names).size === names.length;

function epochChecks(deme: Deme, at: number): Check[] {
  const [{ endTime, startSize, endSize, shape, capacity }, start] = [
    deme.epochs[at]!,
    startOfEpoch(deme, at),
  ];
  return [
    [isSize(startSize) && isSize(endSize), 'its sizes must be above 0'],
    [
      endTime >= 0 && endTime < start,
      `it must end after its start at ${start}, and by the present, not at ${endTime}`,
    ],
    [
      ['constant', 'exponential', 'linear', 'logistic'].includes(shape),
      `the shape ${quoted(String(shape))} is not known`,
    ],
    [shape !== 'constant' || startSize === endSize, 'it is constant, but its sizes differ'],
    [start < Infinity || startSize === endSize, 'it reaches back for ever, so its size cannot change'],
    [
      shape !== 'logistic' || (isSize(capacity) && capacity! > Math.max(startSize, endSize)),
      'its capacity must be above both of its sizes',
    ],
  ];
}

function demeChecks(
  { name, startTime, ancestors, proportions, epochs }: Deme,
  earlier: readonly Deme[],
): Check[] {
  const ofAncestor = (ancestor: string): Check => {
    const own = earlier.find((other) => other.name === ancestor);
    if (!own) return [false, `its ancestor ${quoted(ancestor)} must be listed before it`];
    return [
      own.startTime > startTime && startTime >= endOf(own),
      `its ancestor ${quoted(ancestor)} does not exist at its start, ${startTime}`,
    ];
  };
  return [
    [
      /^[\p{L}_][\p{L}\p{N}\p{M}_]*$/u.test(name),
      'its name must be of letters, digits and _, and not start with a digit',
    ],
    [earlier.every((other) => other.name !== name), 'its name is taken'],
    [epochs.length > 0, 'it has no epoch'],
    [
      (ancestors.length === 0) === (startTime === Infinity),
      'it needs ancestors if, and only if, it has a start time',
    ],
    ...ancestors.map(ofAncestor),
    [
      areDistinct(ancestors) && proportions.length === ancestors.length,
      'it needs one proportion for each ancestor',
    ],
    [
      proportions.every(isShare) && (ancestors.length === 0 || Math.abs(sumOf(proportions) - 1) < ROUNDING),
      'its proportions must be above 0, and add up to 1',
    ],
  ];
}

function exists(demes: readonly Deme[], name: string, isAlive: (deme: Deme) => boolean): Check {
  const deme = demes.find((each) => each.name === name);
  return deme
    ? [isAlive(deme), `${quoted(name)} does not exist then`]
    : [false, `there is no population ${quoted(name)}`];
}

function migrationChecks(own: Migration, { demes, migrations }: Demography): Check[] {
  const { source, dest, rate, startTime, endTime } = own;
  const inward = migrations.filter((other) => other.dest === dest);
  const overlaps = inward.some(
    (other) =>
      other !== own && other.source === source && other.endTime < startTime && other.startTime > endTime,
  );
  const total = sumOf(
    inward
      .filter((other) => other.endTime <= endTime && other.startTime > endTime)
      .map((other) => other.rate),
  );
  return [
    ...[source, dest].map((name) =>
      exists(demes, name, (deme) => deme.startTime >= startTime && endOf(deme) <= endTime),
    ),
    [source !== dest, 'it needs two different populations'],
    [startTime > endTime, 'it must start before it ends'],
    [
      rate >= 0 && total <= 1 + ROUNDING,
      'the rates into a population must be 0 or more, and add up to no more than 1',
    ],
    [!overlaps, 'another between the same populations overlaps it in time'],
  ];
}

function pulseChecks({ sources, dest, proportions, time }: Pulse, { demes }: Demography): Check[] {
  return [
    exists(demes, dest, (deme) => deme.startTime >= time && time > endOf(deme)),
    ...sources.map((name) => exists(demes, name, (deme) => deme.startTime > time && time >= endOf(deme))),
    [
      sources.length > 0 && areDistinct([dest, ...sources]) && proportions.length === sources.length,
      'it needs other populations as its sources, with one proportion each',
    ],
    [
      proportions.every(isShare) && sumOf(proportions) <= 1 + ROUNDING,
      'its proportions must be above 0, and add up to no more than 1',
    ],
  ];
}

/** The first fault of each part that has any. */
export function faultsOf(model: Demography): ModelFault[] {
  const faults: ModelFault[] = [];
  function check(part: ModelPart | undefined, place: string, checks: Check[]): void {
    const failed = checks.find(([isSound]) => !isSound);
    if (failed) faults.push({ part, place, problem: failed[1] });
  }
  const fits = model.demes.length <= MOST_DEMES && model.migrations.length <= MOST_MIGRATIONS;
  check(undefined, 'the model', [
    [model.demes.length > 0, 'it has no population'],
    [fits, TOO_LARGE],
  ]);
  if (!fits) return faults;
  for (const [at, deme] of model.demes.entries()) {
    const name = quoted(deme.name);
    check({ type: 'deme', deme: at }, `the population ${name}`, demeChecks(deme, model.demes.slice(0, at)));
    // The checks that follow ask when populations end.
    if (deme.epochs.length === 0) return faults;
    for (const epoch of deme.epochs.keys())
      check({ type: 'epoch', deme: at, epoch }, `epoch ${epoch + 1} of ${name}`, epochChecks(deme, epoch));
  }
  for (const [at, each] of model.migrations.entries())
    check(
      { type: 'migration', at },
      `the migration from ${quoted(each.source)} to ${quoted(each.dest)}`,
      migrationChecks(each, model),
    );
  for (const [at, each] of model.pulses.entries())
    check(
      { type: 'pulse', at },
      `the pulse into ${quoted(each.dest)} at ${each.time}`,
      pulseChecks(each, model),
    );
  return faults;
}
