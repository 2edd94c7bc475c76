import { contigKey, contigRemedy } from '@egps/formats/internal';
import { InputError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { quoted } from '@egps/runtime/internal';
import type { Cohort } from '../cohort.ts';
import type { Filter } from './options.ts';
import type { Plan } from './plan.ts';

export interface NamedContigs {
  /** Undefined for names that were typed. */
  file?: string | undefined;
  names: readonly string[];
  /** Whether each must be in the VCF. */
  required?: boolean;
}

export function contigsNamedBy(filter: Filter, plan: Plan): NamedContigs[] {
  const inFiles = (['positions', 'excludePositions', 'bed', 'excludeBed'] as const).map((key) => ({
    file: filter[key]?.name,
    names: [...(plan[key]?.keys() ?? [])],
  }));
  return [{ names: plan.chr ?? [], required: true }, { names: plan.notChr ?? [] }, ...inFiles];
}

/** Finds contigs that the user calls otherwise than the VCF does, as soon as that can be known. */
export class ContigCheck {
  readonly #cohort: Cohort;
  readonly #declared: Set<string>;
  readonly #met = new Set<string>();
  readonly #lists: (NamedContigs & { all: Set<string>; byKey: Map<string, string> })[];

  constructor(cohort: Cohort, lists: readonly NamedContigs[]) {
    this.#cohort = cohort;
    this.#declared = new Set(cohort.vcfs.flatMap(({ header }) => [...header.contigs.keys()]));
    this.#lists = lists
      .filter(({ names }) => names.length > 0)
      .map((list) => ({
        ...list,
        all: new Set(list.names),
        byKey: new Map(list.names.map((name) => [contigKey(name), name])),
      }));
  }

  /** Takes note of a contig that has records. A header may declare other names than its records have. */
  meet(contig: string): void {
    if (this.#met.has(contig)) return;
    this.#met.add(contig);
    for (const { file, all, byKey } of this.#lists) {
      const alike = all.has(contig) ? undefined : byKey.get(contigKey(contig));
      if (
        alike === undefined ||
        this.#met.has(alike) ||
        (this.#declared.has(alike) && this.#declared.has(contig))
      )
        continue;
      throw this.#unknown(alike, file, [contig]);
    }
  }

  /** For when every contig with records has been met. */
  finish(task: Task): void {
    const known = new Set([...this.#met, ...this.#declared]);
    for (const { file, names, required } of this.#lists) {
      const unknown = names.filter((name) => !known.has(name));
      if (unknown.length === 0 || (file !== undefined && unknown.length < names.length)) continue;
      const fault = this.#unknown(unknown[0]!, file, known);
      if (required) throw fault;
      task.onWarning?.(fault.message);
    }
  }

  #unknown(name: string, file: string | undefined, known: Iterable<string>): InputError {
    return new InputError(`${this.#cohort.name} has no contig ${quoted(name)}`, {
      file,
      remedy: contigRemedy(name, known),
    });
  }
}
