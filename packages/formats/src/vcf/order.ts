import { grouped, InputError, quoted } from '@egps/runtime/internal/worker';
import type { FaultContext } from '@egps/runtime';

const remedy = 'Scanning and indexing need the records in order: sort them with bcftools sort';

export function positionOutOfOrder(
  contig: string,
  position: number,
  previous: number,
  place: FaultContext = {},
): InputError {
  const problem = `position ${grouped(position)} comes after ${grouped(previous)} on contig ${quoted(contig)}`;
  return new InputError(`the VCF is not sorted: ${problem}`, { ...place, remedy });
}

function contigOutOfOrder(contig: string, previous: string, place: FaultContext): InputError {
  const problem = `contig ${quoted(contig)} appears again after ${quoted(previous)}`;
  return new InputError(`the VCF is not sorted: ${problem}`, { ...place, remedy });
}

/** Checks that runs of records, each in order, are in order among themselves. */
export class RecordOrder {
  readonly #seen = new Set<string>();
  #contig: string | undefined;
  #last = 0;

  check(contig: string, first: number, last: number, place: FaultContext): void {
    if (contig === this.#contig) {
      if (first < this.#last) throw positionOutOfOrder(contig, first, this.#last, place);
    } else if (this.#seen.has(contig)) throw contigOutOfOrder(contig, this.#contig!, place);
    this.#seen.add(contig);
    [this.#contig, this.#last] = [contig, last];
  }
}
