// The flags of ms that change the populations.
import { UsageError } from '@egps/runtime';
import { constantCurve, sizeAt } from './curve.ts';
import type { Curve } from './curve.ts';
import { checkPhases, MOST_POPULATIONS } from './limits.ts';
import type { MsWords } from './ms-words.ts';
import type { Phase } from './plan.ts';

/** `count` is how many populations there are by then; the phase has room for all that there will be. */
export type Change = (phase: Phase, state: { count: number }) => void;

export interface MsEvent {
  /** −1 for how things stand at first. */
  time: number;
  change: Change;
}

function growing(size: number, rate: number, origin: number): Curve {
  return { ...constantCurve(size), ...(rate !== 0 && { shape: 'exponential', rate, origin }) };
}

/** Reads a number now, and checks it when it is known how many there are. */
function population(words: MsWords): (count: number) => number {
  const [{ flag }, given] = [words, words.whole('the population', 1)];
  return (count) => {
    if (given > count)
      throw new UsageError(
        `${flag} names population ${given}, but there ${count === 1 ? 'is only 1' : `are only ${count}`} by then.`,
      );
    return given - 1;
  };
}

function curves(words: MsWords, isOne: boolean, read: () => (old: Curve, time: number) => Curve): Change {
  const [which, changed] = [isOne ? population(words) : undefined, read()];
  return ({ curves: all, start }, { count }) => {
    for (const at of which ? [which(count)] : Array(count).keys()) all[at] = changed(all[at]!, start);
  };
}

function growth(words: MsWords, isOne: boolean): Change {
  return curves(words, isOne, () => {
    const rate = words.number('the growth rate', {});
    return (old, time) => growing(sizeAt(old, time), rate, time);
  });
}

function newSize(words: MsWords, isOne: boolean, keepsGrowth: boolean = false): Change {
  return curves(words, isOne, () => {
    const given = words.size();
    return (old, time) => growing(given, keepsGrowth ? old.rate : 0, time);
  });
}

export function evenMigration(total: number): Change {
  return ({ migration }, { count }) => {
    for (let from = 0; from < count; from++)
      for (let to = 0; to < count; to++) migration[from]![to] = from === to ? 0 : total / (count - 1);
  };
}

function oneMigration(words: MsWords): Change {
  const [from, to, rate] = [population(words), population(words), words.number('the rate')];
  return ({ migration }, { count }) => {
    if (from(count) !== to(count)) migration[from(count)]![to(count)] = rate;
  };
}

function migrationMatrix(words: MsWords, given: number): Change {
  const { flag } = words;
  const rates = Array.from(
    { length: given * given },
    (_, at) => (at % (given + 1) === 0 ? words.word('a rate') && 0 : words.number('a rate')) as number,
  );
  return ({ migration }, { count }) => {
    if (given !== count)
      throw new UsageError(`${flag} is for ${given} populations, but there are ${count} by then.`);
    for (const [at, rate] of rates.entries()) migration[Math.floor(at / count)]![at % count] = rate;
  };
}

function join(words: MsWords): Change {
  const [from, to] = [population(words), population(words)];
  return ({ moves, migration }, { count }) => {
    if (from(count) === to(count)) throw new UsageError('-ej needs two different populations.');
    moves.push({ from: from(count), to: [to(count)], shares: [Infinity] });
    for (const rates of migration) rates[from(count)] = 0;
  };
}

function split(words: MsWords): Change {
  const [from, stays] = [population(words), words.number('the share that stays', { min: 0, max: 1 })];
  return ({ moves }, state) =>
    moves.push({
      from: from(state.count),
      to: [state.count++],
      shares: [stays === 0 ? Infinity : 1 - stays],
    });
}

/** `count` is the number of populations of -I. */
const CHANGES: Record<string, (words: MsWords, count: number) => Change> = {
  '-G': (words) => growth(words, false),
  '-g': (words) => growth(words, true),
  '-n': (words) => newSize(words, true, true),
  '-m': oneMigration,
  '-ma': migrationMatrix,
  '-eG': (words) => growth(words, false),
  '-eg': (words) => growth(words, true),
  '-eN': (words) => newSize(words, false),
  '-en': (words) => newSize(words, true),
  '-eM': (words) => evenMigration(words.number('the rate')),
  '-em': oneMigration,
  '-ema': (words) => migrationMatrix(words, words.whole('the number of populations', 1, MOST_POPULATIONS)),
  '-ej': join,
  '-es': split,
};

export const EVENT_FLAGS: string[] = Object.keys(CHANGES);

export function readEvent(words: MsWords, count: number): MsEvent {
  const time = words.flag.startsWith('-e') ? words.number('the time') : -1;
  return { time, change: CHANGES[words.flag]!(words, count) };
}

/** Events of one time happen in the order in which they were given. */
export function phasesOfEvents(events: readonly MsEvent[], count: number, most: number): Phase[] {
  checkPhases(new Set(events.map(({ time }) => Math.max(0, time))).add(0).size, most);
  const each = <Value>(make: () => Value): Value[] => Array.from({ length: most }, make);
  const phases: Phase[] = [
    { start: 0, moves: [], curves: each(() => constantCurve(1)), migration: each(() => each(() => 0)) },
  ];
  const state = { count };
  for (const { time, change } of events.toSorted((a, b) => a.time - b.time)) {
    if (time > phases.at(-1)!.start)
      phases.push({ ...structuredClone(phases.at(-1)!), start: time, moves: [] });
    change(phases.at(-1)!, state);
  }
  return phases;
}
