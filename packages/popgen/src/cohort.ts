import type { ByteSource } from '@egps/formats';
import { openVcf } from '@egps/formats/internal';
import type { OpenVcf } from '@egps/formats/internal';
import { InputError, UsageError } from '@egps/runtime';
import type { FaultContext, Task } from '@egps/runtime';
import { counted, listed, quoted } from '@egps/runtime/internal';

/** The VCFs of one run. */
export interface Cohort {
  vcfs: readonly OpenVcf[];
  /** What messages call them together. */
  name: string;
  /** Those of any of them, in the order met. */
  samples: readonly string[];
}

function cohortOf(vcfs: readonly OpenVcf[]): Cohort {
  const name = vcfs.length === 1 ? vcfs[0]!.source.name : 'the set of VCFs';
  return { vcfs, name, samples: [...new Set(vcfs.flatMap(({ header }) => header.samples))] };
}

export async function openCohort(sources: ByteSource | readonly ByteSource[], task: Task): Promise<Cohort> {
  const vcfs: OpenVcf[] = [];
  for (const source of [sources].flat()) vcfs.push(await openVcf(source, task));
  if (vcfs.length === 0) throw new UsageError('Give at least one VCF.');
  return cohortOf(vcfs);
}

/** `need` is what needs the genotypes. */
export function requireSamples({ vcfs }: Cohort, need: string): void {
  const file = vcfs.find(({ header }) => header.samples.length === 0)?.source.name;
  if (file !== undefined)
    throw new InputError('it has no samples', { file, remedy: `${need} needs a VCF with genotypes` });
}

/** An accented letter can be stored in two ways that look alike. Each name gets the cohort's way. */
export function spelledAsIn<Entry extends { sample: string }>(
  { samples }: Cohort,
  entries: readonly Entry[],
): Entry[] {
  const known = new Set(samples);
  const byForm = new Map(samples.map((sample) => [sample.normalize(), sample]));
  return entries.map((entry) =>
    known.has(entry.sample)
      ? entry
      : { ...entry, sample: byForm.get(entry.sample.normalize()) ?? entry.sample },
  );
}

function skeleton(name: string): string {
  return name.toLowerCase().replace(/^0+|[^\p{L}\p{N}]/gu, '');
}

/** `unknown` has all the names that the cohort lacks; `place` is where the first was given. */
function unknownSamples(
  unknown: readonly string[],
  { name, samples }: Cohort,
  place: FaultContext = {},
): InputError {
  const first = unknown[0]!;
  const similar = samples.find((sample) => skeleton(sample) === skeleton(first));
  const others =
    unknown.length > 1
      ? `, nor ${counted(unknown.length - 1, 'other')} (${listed(unknown.slice(1), 3)})`
      : '';
  const known = samples.length > 0 ? `Its samples are ${listed(samples, 3)}` : 'It has no samples';
  return new InputError(`${name} has no sample ${quoted(first)}${others}`, {
    ...place,
    remedy: similar ? `It does have ${quoted(similar)}` : known,
  });
}

/** The fault in naming these samples, if there is one. */
export function sampleFault(
  entries: readonly { sample: string; line?: number }[],
  cohort: Cohort,
  file?: string,
): InputError | undefined {
  const known = new Set(cohort.samples);
  const unknown = entries.filter(({ sample }) => !known.has(sample));
  const names = unknown.map(({ sample }) => sample);
  return unknown[0] && unknownSamples(names, cohort, { file, line: unknown[0].line });
}

export function requireKnown(
  entries: readonly { sample: string; line?: number }[],
  cohort: Cohort,
  file?: string,
): void {
  const fault = sampleFault(entries, cohort, file);
  if (fault) throw fault;
}

/** VCFs that are written as one must all have its samples. */
export function requireInEach({ vcfs }: Cohort, samples: readonly string[]): void {
  for (const { source, header } of vcfs) {
    const own = new Set(header.samples);
    const absent = samples.filter((sample) => !own.has(sample));
    if (absent.length === 0) continue;
    throw new InputError(
      `it lacks ${counted(absent.length, 'sample')} of the other VCFs: ${listed(absent, 3)}`,
      {
        file: source.name,
        remedy: 'Keep only the samples that all have, or take the files one at a time',
      },
    );
  }
}
