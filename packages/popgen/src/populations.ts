import type { OpenVcf } from '@egps/formats/internal';
import { InputError, UsageError } from '@egps/runtime';
import type { FaultContext } from '@egps/runtime';
import { counted, listed, quoted } from '@egps/runtime/internal';

export interface Population {
  name: string;
  samples: readonly string[];
}

function skeleton(name: string): string {
  return name.toLowerCase().replace(/^0+|[^\p{L}\p{N}]/gu, '');
}

/** `unknown` has all the names that the VCF lacks; `place` is where the first was given. */
export function unknownSamples(
  unknown: readonly string[],
  vcf: OpenVcf,
  place: FaultContext = {},
): InputError {
  const { samples } = vcf.header;
  const first = unknown[0]!;
  const similar = samples.find((sample) => skeleton(sample) === skeleton(first));
  const others =
    unknown.length > 1
      ? `, nor ${counted(unknown.length - 1, 'other')} (${listed(unknown.slice(1), 3)})`
      : '';
  return new InputError(`${vcf.source.name} has no sample ${quoted(first)}${others}`, {
    ...place,
    remedy: similar ? `It does have ${quoted(similar)}` : `Its samples are ${listed(samples, 3)}`,
  });
}

export function checkPopulations(populations: readonly Population[]): void {
  if (populations.length === 0) throw new UsageError('Give at least one population.');
  const names = new Set<string>();
  for (const { name, samples } of populations) {
    if (name.trim() === '') throw new UsageError('A population needs a name.');
    if (names.has(name)) throw new UsageError(`Two populations are named ${quoted(name)}.`);
    if (samples.length === 0) throw new UsageError(`Population ${quoted(name)} has no samples.`);
    names.add(name);
  }
}

export interface Grouping {
  groupOf: Int32Array;
  groups: number;
  groupsOfPopulation: number[][];
  /** The samples that are in more than one population. */
  shared: string[];
}

/** Sorts a VCF's samples into groups with the same memberships, so that each call is counted once. */
export function groupSamples(vcf: OpenVcf, populations: readonly Population[]): Grouping {
  const memberships = new Map(vcf.header.samples.map((sample) => [sample, [] as number[]]));
  for (const [index, { samples }] of populations.entries()) {
    const unknown = samples.filter((sample) => !memberships.has(sample));
    if (unknown.length > 0) throw unknownSamples(unknown, vcf);
    for (const sample of new Set(samples)) memberships.get(sample)!.push(index);
  }
  const groups = new Map<string, number>();
  const groupsOfPopulation = populations.map((): number[] => []);
  const groupOf = Int32Array.from(memberships.values(), (members) => {
    if (members.length === 0) return -1;
    const key = members.join();
    if (!groups.has(key)) {
      for (const population of members) groupsOfPopulation[population]!.push(groups.size);
      groups.set(key, groups.size);
    }
    return groups.get(key)!;
  });
  const shared = vcf.header.samples.filter((sample) => memberships.get(sample)!.length > 1);
  return { groupOf, groups: groups.size, groupsOfPopulation, shared };
}
