// A Demes model with all that it leaves out filled in, as the specification has it.
import { quoted } from '@egps/runtime/internal';
import { MOST_DEMES, MOST_MIGRATIONS, TOO_LARGE } from './faults.ts';
import { Fields } from './fields.ts';

interface ResolvedEpoch {
  end_time: number;
  start_size: number;
  end_size: number;
  size_function: string;
  selfing_rate: number;
  cloning_rate: number;
}

interface ResolvedDeme {
  name: string;
  description: string;
  start_time: number;
  ancestors: string[];
  proportions: number[];
  epochs: ResolvedEpoch[];
}

export interface ResolvedDemes {
  time_units: string;
  generation_time: number;
  description: string;
  doi: string[];
  metadata: unknown;
  demes: ResolvedDeme[];
  migrations: { source: string; dest: string; rate: number; start_time: number; end_time: number }[];
  pulses: { sources: string[]; dest: string; proportions: number[]; time: number }[];
}

const TOP = [
  'description',
  'doi',
  'metadata',
  'time_units',
  'generation_time',
  'defaults',
  'demes',
  'migrations',
  'pulses',
];
const DEME = ['description', 'ancestors', 'proportions', 'start_time'];
const EPOCH = ['end_time', 'start_size', 'end_size', 'size_function', 'selfing_rate', 'cloning_rate'];
const MIGRATION = ['demes', 'source', 'dest', 'rate', 'start_time', 'end_time'];
const PULSE = ['sources', 'dest', 'proportions', 'time'];

function resolveEpochs(deme: Fields, name: string, defaults: Fields): ResolvedEpoch[] {
  const listed = deme.list('epochs', 'object', []);
  const epochs: ResolvedEpoch[] = [];
  for (const [at, given] of (listed.length > 0 ? listed : [{}]).entries()) {
    const epoch = new Fields(
      given,
      `epoch ${at + 1} of ${quoted(name)}`,
      EPOCH,
      defaults,
      deme.part('defaults', ['epoch']).part('epoch', EPOCH),
    );
    const start_size = epoch.number(
      'start_size',
      epochs.at(-1)?.end_size ?? (epoch.has('end_size') ? epoch.number('end_size') : undefined),
    );
    const end_size = epoch.number('end_size', start_size);
    epochs.push({
      end_time: epoch.number('end_time', at < listed.length - 1 ? undefined : 0),
      start_size,
      end_size,
      size_function: epoch.text('size_function', start_size === end_size ? 'constant' : 'exponential'),
      selfing_rate: epoch.number('selfing_rate', 0),
      cloning_rate: epoch.number('cloning_rate', 0),
    });
  }
  return epochs;
}

function demeNamed(name: string, demes: readonly ResolvedDeme[], user: Fields): ResolvedDeme {
  const deme = demes.find((each) => each.name === name);
  if (!deme) throw user.fault(`no deme ${quoted(name)} is listed before it`);
  return deme;
}

const endOf = ({ epochs }: ResolvedDeme): number => epochs.at(-1)!.end_time;

function resolveDeme(given: unknown, earlier: readonly ResolvedDeme[], defaults: Fields): ResolvedDeme {
  const deme = new Fields(
    given,
    `deme ${earlier.length + 1}`,
    ['name', ...DEME, 'defaults', 'epochs'],
    defaults.part('deme', DEME),
  );
  const [name, ancestors] = [deme.text('name'), deme.list<string>('ancestors', 'string', [])];
  const ends = ancestors.map((ancestor) => endOf(demeNamed(ancestor, earlier, deme)));
  return {
    name,
    description: deme.text('description', ''),
    start_time: deme.number(
      'start_time',
      ends.length === 0 ? Infinity : (ends.length === 1 && ends[0]) || undefined,
    ),
    ancestors,
    proportions: deme.list(
      'proportions',
      'number',
      ancestors.length < 2 ? ancestors.map(() => 1) : undefined,
    ),
    epochs: resolveEpochs(deme, name, defaults.part('epoch', EPOCH)),
  };
}

/** A symmetric one becomes two for each pair of its demes. Each lasts by default for as long as both exist. */
function resolveMigration(
  migration: Fields,
  demes: readonly ResolvedDeme[],
  room: number,
): ResolvedDemes['migrations'] {
  const names = migration.list<string>('demes', 'string', []);
  if (migration.has('demes') && (names.length < 2 || migration.has('source') || migration.has('dest')))
    throw migration.fault('there must be either two or more "demes", or a "source" and a "dest"');
  if (names.length * (names.length - 1) > room) throw migration.fault(TOO_LARGE);
  const pairs = migration.has('demes')
    ? names.flatMap((first, at) =>
        names.slice(at + 1).flatMap((second) => [
          [first, second],
          [second, first],
        ]),
      )
    : [[migration.text('source'), migration.text('dest')]];
  return pairs.map((pair) => {
    const both = pair.map((name) => demeNamed(name, demes, migration));
    return {
      source: pair[0]!,
      dest: pair[1]!,
      rate: migration.number('rate'),
      start_time: migration.number('start_time', Math.min(...both.map((deme) => deme.start_time))),
      end_time: migration.number('end_time', Math.max(...both.map(endOf))),
    };
  });
}

export function resolveDemes(given: unknown): ResolvedDemes {
  const model = new Fields(given, 'the model', TOP);
  const defaults = model.part('defaults', ['epoch', 'deme', 'migration', 'pulse']);
  const time_units = model.text('time_units');
  if (time_units !== 'generations' && !model.has('generation_time'))
    throw model.fault(
      `"generation_time" is missing, and the time units are ${quoted(time_units)}`,
      'Add it, or write "time_units: generations"',
    );
  const generation_time = model.number('generation_time', 1);
  if (
    time_units === 'generations'
      ? generation_time !== 1
      : !(generation_time > 0 && generation_time < Infinity)
  )
    throw model.fault('"generation_time" must be above 0, and 1 if the units are generations');
  const demes: ResolvedDeme[] = [];
  if (model.list('demes', 'object').length > MOST_DEMES) throw model.fault(TOO_LARGE);
  for (const deme of model.list('demes', 'object')) demes.push(resolveDeme(deme, demes, defaults));
  const entries = (kind: string, keys: string[]): Fields[] =>
    model
      .list(`${kind}s`, 'object', [])
      .map((each, at) => new Fields(each, `${kind} ${at + 1}`, keys, defaults.part(kind, keys)));
  const migrations: ResolvedDemes['migrations'] = [];
  for (const migration of entries('migration', MIGRATION))
    migrations.push(...resolveMigration(migration, demes, MOST_MIGRATIONS - migrations.length));
  const pulses = entries('pulse', PULSE).map((pulse) => ({
    sources: pulse.list<string>('sources', 'string'),
    dest: pulse.text('dest'),
    proportions: pulse.list<number>('proportions', 'number'),
    time: pulse.number('time'),
  }));
  return {
    time_units,
    generation_time,
    description: model.text('description', ''),
    doi: model.list('doi', 'string', []),
    metadata: model.values['metadata'] ?? {},
    demes,
    migrations,
    pulses: pulses.sort((a, b) => b.time - a.time),
  };
}
