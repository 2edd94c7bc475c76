// Changes to a model. Each gives a new one, which may be impossible.
import type { Handle } from '@egps/figures/internal';
import type { Deme, Demography } from '@egps/formats';
import { endOf, startOfEpoch } from '@egps/formats/internal';
import type { ModelPart } from '@egps/formats/internal';

export type Field = Handle['field'] | 'capacity';

export const NO_MODEL: Demography = { demes: [], migrations: [], pulses: [] };

export function rounded(value: number): number {
  return Number(value.toPrecision(2));
}

export function sharedLife(a: Deme, b: Deme): { startTime: number; endTime: number } {
  return { startTime: Math.min(a.startTime, b.startTime), endTime: Math.max(endOf(a), endOf(b)) };
}

export function edited(old: Demography, change: (model: Demography) => unknown): Demography {
  const model = structuredClone(old);
  change(model);
  return model;
}

/** A migration that lasted as long as it could still does. */
function withMigrationsFollowing(old: Demography, model: Demography): Demography {
  for (const migration of model.migrations) {
    const [before, after] = [old, model].map(({ demes }) => {
      const [source, dest] = [migration.source, migration.dest].map((name) =>
        demes.find((deme) => deme.name === name),
      );
      return source && dest && sharedLife(source, dest);
    });
    for (const key of ['startTime', 'endTime'] as const)
      if (after && migration[key] === before?.[key]) migration[key] = after[key];
  }
  return model;
}

/** The end of an ancestor and the start of those that take over from it are one time. */
function moveJunction({ demes }: Demography, joined: Set<Deme>, from: number, to: number): void {
  for (const deme of joined) {
    for (const other of demes) {
      const isHeir = endOf(deme) === from && other.startTime === from && other.ancestors.includes(deme.name);
      if (isHeir || (deme.startTime === from && endOf(other) === from && deme.ancestors.includes(other.name)))
        joined.add(other);
    }
  }
  for (const deme of joined) {
    if (deme.startTime === from) deme.startTime = to;
    else deme.epochs.at(-1)!.endTime = to;
  }
}

function setInEpoch(model: Demography, deme: Deme, at: number, field: Field, value: number): void {
  const epoch = deme.epochs[at]!;
  if (field === 'size') epoch.startSize = epoch.endSize = value;
  else if (field === 'startSize' || field === 'endSize' || field === 'capacity') epoch[field] = value;
  else if (field === 'startTime' && at > 0) deme.epochs[at - 1]!.endTime = value;
  else if (field === 'endTime' && at < deme.epochs.length - 1) epoch.endTime = value;
  else if (deme.startTime === endOf(deme))
    Object.assign(field === 'startTime' ? deme : epoch, { [field]: value });
  else moveJunction(model, new Set([deme]), field === 'startTime' ? deme.startTime : epoch.endTime, value);
}

export function withValue(old: Demography, part: ModelPart, field: Field, value: number): Demography {
  if (part.type === 'epoch')
    return withMigrationsFollowing(
      old,
      edited(old, (model) => setInEpoch(model, model.demes[part.deme]!, part.epoch, field, value)),
    );
  if (part.type === 'deme') return old;
  return edited(old, (model) => Object.assign(model[`${part.type}s`][part.at]!, { [field]: value }));
}

/** As `withValue`, but a handle stops short of the neighbouring times, and takes a capacity along. */
export function withDragged(old: Demography, part: ModelPart, field: Field, value: number): Demography {
  if (part.type !== 'epoch') return withValue(old, part, field, value);
  const deme = old.demes[part.deme]!;
  const { startSize, endSize, capacity } = deme.epochs[part.epoch]!;
  if (field !== 'startTime' && field !== 'endTime') {
    const model = withValue(old, part, field, value);
    const largest = Math.max(value, field === 'startSize' ? endSize : startSize);
    return capacity
      ? withValue(
          model,
          part,
          'capacity',
          Math.round((capacity * largest) / Math.max(startSize, endSize)) + 1,
        )
      : model;
  }
  const older = field === 'startTime' ? part.epoch - 1 : part.epoch;
  const isBetween =
    value > (deme.epochs[older + 1]?.endTime ?? -1) && (older < 0 || value < startOfEpoch(deme, older));
  return isBetween ? withValue(old, part, field, value) : old;
}

export function renamed(old: Demography, at: number, name: string): Demography {
  const before = old.demes[at]!.name;
  const rename = (each: string): string => (each === before ? name : each);
  return {
    demes: old.demes.map((deme) => ({
      ...deme,
      name: rename(deme.name),
      ancestors: deme.ancestors.map(rename),
    })),
    migrations: old.migrations.map((each) => ({
      ...each,
      source: rename(each.source),
      dest: rename(each.dest),
    })),
    pulses: old.pulses.map((each) => ({
      ...each,
      sources: each.sources.map(rename),
      dest: rename(each.dest),
    })),
  };
}

/** Its descendants take its ancestors, from its start. Of a root, the oldest of them becomes the root. */
function removeDeme(model: Demography, gone: Deme): void {
  model.demes = model.demes.filter((deme) => deme !== gone);
  model.migrations = model.migrations.filter(
    ({ source, dest }) => source !== gone.name && dest !== gone.name,
  );
  model.pulses = model.pulses.filter(
    ({ sources, dest }) => dest !== gone.name && !sources.includes(gone.name),
  );
  const children = model.demes.filter(({ ancestors }) => ancestors.includes(gone.name));
  const heir = children
    .filter(({ ancestors }) => ancestors.length === 1)
    .sort((a, b) => b.startTime - a.startTime)[0];
  for (const child of children) {
    const at = child.ancestors.indexOf(gone.name);
    if (child.ancestors.length > 1) {
      const left = 1 - child.proportions[at]!;
      child.ancestors.splice(at, 1);
      child.proportions = child.proportions.toSpliced(at, 1).map((share) => share / left);
    } else if (child !== heir) child.ancestors = [heir!.name];
  }
  if (!heir) return;
  const { startSize, endSize } = heir.epochs[0]!;
  if (gone.startTime === Infinity && startSize !== endSize)
    heir.epochs.unshift({ endTime: heir.startTime, startSize, endSize: startSize, shape: 'constant' });
  Object.assign(heir, {
    startTime: gone.startTime,
    ancestors: gone.ancestors,
    proportions: gone.proportions,
  });
  // It must come before those that now descend from it.
  model.demes = model.demes.filter((deme) => deme !== heir);
  model.demes.splice(model.demes.findLastIndex(({ name }) => heir.ancestors.includes(name)) + 1, 0, heir);
}

/** An epoch leaves its time to the one before it. A population goes with its last epoch. */
export function without(old: Demography, part: ModelPart): Demography {
  return edited(old, (model) => {
    if (part.type !== 'epoch' && part.type !== 'deme') return model[`${part.type}s`].splice(part.at, 1);
    const deme = model.demes[part.deme]!;
    if (part.type === 'deme' || deme.epochs.length === 1) return removeDeme(model, deme);
    const [gone] = deme.epochs.splice(part.epoch, 1);
    const older = deme.epochs[part.epoch - 1];
    return older && (older.endTime = gone!.endTime);
  });
}
