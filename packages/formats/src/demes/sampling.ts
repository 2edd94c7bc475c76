// The samples and the reference size of a model, as they are typed.
import { UsageError } from '@egps/runtime';
import { listed, quoted, readOption } from '@egps/runtime/internal';
import { endOf } from './demography.ts';
import type { Deme, Demography } from './demography.ts';

const USUAL_REFERENCE = 100_000;

export function demeNamed({ demes }: Demography, name: string): Deme {
  const deme = demes.find((each) => each.name === name);
  if (!deme)
    throw new UsageError(
      `The model has no population ${quoted(name)}. It has ${listed(
        demes.map((each) => each.name),
        20,
      )}.`,
    );
  return deme;
}

export function referenceOf(model: Demography, given: string = String(USUAL_REFERENCE)): number {
  if (/^[\p{L}_]/u.test(given)) return demeNamed(model, given).epochs.at(-1)!.endSize;
  return readOption(
    'The reference size',
    { type: 'number', label: '', help: '', min: 1, whole: given.includes(',') },
    given,
  ) as number;
}

export function sampleOf(
  model: Demography,
  text: string,
): { name: string; count: number; generation: number } {
  const [, name, count, at] = /^(.+?)\s*=\s*(\d+)(?:\s*@\s*(\d+\.?\d*(?:e[+-]?\d+)?))?$/i.exec(text) ?? [];
  if (!name)
    throw new UsageError(
      `A sample cannot be ${quoted(text)}. Give a population and a number of chromosomes, as in A=10.`,
    );
  const deme = demeNamed(model, name);
  const generation = at === undefined ? endOf(deme) : Number(at);
  if (generation < endOf(deme) || generation >= deme.startTime)
    throw new UsageError(`${quoted(name)} does not exist ${generation} generations ago.`);
  return { name, count: Number(count), generation };
}
