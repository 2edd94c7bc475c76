// A model as JSON has it, with null for Infinity.
import { InputError, UsageError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { messageOf } from '@egps/runtime/internal';
import { readSavedView } from '../saved-view/saved-view.ts';
import type { ByteSource } from '../source/byte-source.ts';
import type { Demography, Epoch } from './demography.ts';

type Fields = Record<string, unknown>;

function field<Value>(of: unknown, key: string, isValid: (value: unknown) => boolean): Value {
  const value = (of as Fields | null | undefined)?.[key];
  if (!isValid(value)) throw new UsageError(`The model's "${key}" is missing or wrong.`);
  return value as Value;
}

const isText = (value: unknown): boolean => typeof value === 'string';
const text = (of: unknown, key: string): string => field(of, key, isText);
const number = (of: unknown, key: string): number => field(of, key, Number.isFinite);
const start = (of: unknown): number =>
  field<number | null>(
    of,
    'startTime',
    (value) => value === null || value === Infinity || Number.isFinite(value),
  ) ?? Infinity;
const list = <Item>(
  of: unknown,
  key: string,
  isItem: (item: unknown) => boolean = Boolean,
  least: number = 0,
): Item[] => [
  ...field<Item[]>(of, key, (value) => Array.isArray(value) && value.length >= least && value.every(isItem)),
];

function epochOf(epoch: Fields): Epoch {
  return {
    endTime: number(epoch, 'endTime'),
    startSize: number(epoch, 'startSize'),
    endSize: number(epoch, 'endSize'),
    shape: text(epoch, 'shape') as Epoch['shape'],
    ...(epoch['capacity'] !== undefined && { capacity: number(epoch, 'capacity') }),
  };
}

/** A copy, of which only the form is checked: a model that is being built may be impossible. */
export function unpackDemography(model: unknown): Demography {
  return {
    demes: list(model, 'demes').map((deme) => ({
      name: text(deme, 'name'),
      startTime: start(deme),
      ancestors: list(deme, 'ancestors', isText),
      proportions: list(deme, 'proportions', Number.isFinite),
      epochs: list<Fields>(deme, 'epochs', Boolean, 1).map(epochOf),
    })),
    migrations: list(model, 'migrations').map((migration) => ({
      source: text(migration, 'source'),
      dest: text(migration, 'dest'),
      rate: number(migration, 'rate'),
      startTime: start(migration),
      endTime: number(migration, 'endTime'),
    })),
    pulses: list(model, 'pulses').map((pulse) => ({
      sources: list(pulse, 'sources', isText),
      dest: text(pulse, 'dest'),
      proportions: list(pulse, 'proportions', Number.isFinite),
      time: number(pulse, 'time'),
    })),
  };
}

export async function readSavedModel(source: ByteSource, task: Task): Promise<Demography> {
  const [{ kind, data }, file] = [await readSavedView(source, task), source.name];
  if (kind !== 'simulator') throw new InputError('it is a saved view, but not of a simulator', { file });
  try {
    return unpackDemography((data as Fields | null)?.['model']);
  } catch (error) {
    throw new InputError('the saved view is damaged', { file, remedy: messageOf(error).replace(/\.$/, '') });
  }
}
