import type { ScanTable } from '@egps/popgen';
import { bisectLeft, bisectRight } from 'd3-array';
import { WHOLE } from '../span.ts';
import type { Span } from '../span.ts';
import type { Locus, ScanView } from './view.ts';

export interface Contig {
  name: string;
  /** The first and last base that its windows cover. */
  first: number;
  last: number;
  /** Where it begins and ends on the axis. */
  from: number;
  to: number;
}

const NARROWEST_BASES = 20;

/** A table's contigs laid end to end. A place on it counts bases from 0, so base 1 lies from 0 to 1. */
export class GenomeAxis {
  readonly contigs: Contig[] = [];
  readonly length: number;
  /** The place of each window's middle, in rising order. */
  readonly middles: Float64Array;
  /** The least part of the axis that can fill the view. */
  readonly narrowest: number;
  readonly #byName = new Map<string, Contig>();
  readonly #starts: number[];

  constructor({ chrom, start, end }: ScanTable) {
    this.middles = new Float64Array(chrom.length);
    let contig: Contig | undefined;
    for (const [row, name] of chrom.entries()) {
      if (contig?.name !== name) {
        const from = contig?.to ?? 0;
        contig = { name, first: start[row]!, last: 0, from, to: from };
        this.contigs.push(contig);
        this.#byName.set(name, contig);
      }
      contig.last = Math.max(contig.last, end[row]!);
      contig.to = contig.from + contig.last - contig.first + 1;
      this.middles[row] = contig.from + (start[row]! + end[row]! + 1) / 2 - contig.first;
    }
    this.length = contig?.to ?? 1;
    this.narrowest = Math.min(1, Math.max(NARROWEST_BASES, end[0]! - start[0]! + 1 || 0) / this.length);
    this.#starts = this.contigs.map(({ from }) => from);
  }

  contigNamed(name: string): Contig | undefined {
    return this.#byName.get(name);
  }

  /** The contigs that lie at least partly between two places. */
  contigsBetween(from: number, to: number): Contig[] {
    const slack = Math.min(1e-3, (to - from) / 4);
    const first = Math.max(0, bisectRight(this.#starts, from + slack) - 1);
    return this.contigs.slice(first, Math.max(first + 1, bisectLeft(this.#starts, to - slack)));
  }

  /** A region on contigs that the table lacks gives the whole axis. */
  spanOf(region: ScanView['region']): Span {
    const from = region && this.#placeOf(region.from, 0);
    const to = region && this.#placeOf(region.to, 1);
    return from === null || to === null || to <= from ? WHOLE : [from / this.length, to / this.length];
  }

  regionOf([start, end]: Span): ScanView['region'] {
    if (start <= 0 && end >= 1) return null;
    const [from, to] = [start * this.length, end * this.length];
    const contigs = this.contigsBetween(from, to);
    const locus = (contig: Contig, place: number): Locus => ({
      chrom: contig.name,
      position: Math.round((contig.first + place - contig.from) * 1000) / 1000,
    });
    return { from: locus(contigs[0]!, from), to: locus(contigs.at(-1)!, to - 1) };
  }

  /** The window whose middle is nearest to a place, on that place's contig. */
  windowAt(place: number, { chrom }: ScanTable): number | undefined {
    const name = this.contigs[Math.max(0, bisectRight(this.#starts, place) - 1)]?.name;
    const after = bisectLeft(this.middles, place);
    const distance = (row: number): number => Math.abs(this.middles[row]! - place);
    const near = [after - 1, after].filter((row) => name !== undefined && chrom[row] === name);
    return near.toSorted((a, b) => distance(a) - distance(b))[0];
  }

  /** `edge` is 0 for the start of the base and 1 for its end. */
  #placeOf({ chrom, position }: Locus, edge: number): number | null {
    const contig = this.#byName.get(chrom);
    if (!contig) return null;
    return Math.max(contig.from, Math.min(contig.to, contig.from + position - contig.first + edge));
  }
}
