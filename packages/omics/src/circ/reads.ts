// A circRNA's reads with their segments snapped to exon boundaries, and the forward splices that they show.
import type { CircRna, Exon } from '@egps/formats';

/** A forward splice: the last base of the left exon and the first of the right, whatever the strand. */
export interface Splice {
  donor: number;
  acceptor: number;
}

export interface Read {
  /** In genomic order. */
  segments: Exon[];
  splices: Splice[];
  /** Whether it has a segment on each side of the BSJ. */
  crosses: boolean;
}

export interface ReadPair {
  /** On the reverse strand, and on the forward. */
  mates: [Read, Read];
  /** Those of its mates, and those that the file records for it. Each is there once. */
  splices: Splice[];
}

export interface CircReads {
  pairs: ReadPair[];
  merged: Read[];
  /** In genomic order, with the pairs that show each. Reads refer to these very objects. */
  splices: Map<Splice, ReadPair[]>;
}

/** An aligner runs past an exon's end by up to so many bases, where the next ones match by chance. */
const OVERRUN = 6;

function nearest(position: number, boundaries: readonly number[]): number | undefined {
  let best: number | undefined;
  for (const boundary of boundaries) {
    const distance = Math.abs(boundary - position);
    if (distance <= OVERRUN && (best === undefined || distance < Math.abs(best - position))) best = boundary;
  }
  return best;
}

function groupedSegments(packed: Uint32Array, { start, end }: CircRna): Exon[][] {
  const groups: Exon[][] = [];
  for (let at = 0; at < packed.length; at += 3) {
    const segment = { start: Math.max(start, packed[at + 1]!), end: Math.min(end, packed[at + 2]!) };
    if (segment.start <= segment.end) (groups[packed[at]!] ??= []).push(segment);
  }
  return groups;
}

class Snapper {
  readonly #circle: CircRna;
  readonly #splices = new Map<string, Splice>();
  /** What the file records for each pair. */
  readonly recorded: Splice[][] = [];
  readonly #allRecorded: Splice[];
  readonly #donors: number[];
  readonly #acceptors: number[];

  constructor(circle: CircRna) {
    this.#circle = circle;
    const { splices, start, end } = circle;
    for (let at = 0; at < splices.length; at += 3) {
      const [donor, acceptor] = [splices[at + 1]!, splices[at + 2]!];
      if (start <= donor && donor < acceptor && acceptor <= end)
        (this.recorded[splices[at]!] ??= []).push(this.#splice(donor, acceptor));
    }
    this.#allRecorded = [...this.#splices.values()];
    const exons = [...circle.predicted, ...circle.annotated];
    const isInside = (position: number): boolean => position > start && position < end;
    this.#donors = [...this.#allRecorded.map(({ donor }) => donor), ...exons.map((exon) => exon.end)].filter(
      isInside,
    );
    this.#acceptors = [
      ...this.#allRecorded.map(({ acceptor }) => acceptor),
      ...exons.map((exon) => exon.start),
    ].filter(isInside);
  }

  read(given: readonly Exon[], own: readonly Splice[]): Read {
    const segments = given.toSorted((a, b) => a.start - b.start);
    const { start, end } = this.#circle;
    const first = segments[0];
    const last = segments.find((each) => each !== first && each.end >= end - OVERRUN);
    const crosses = last !== undefined && first!.start <= start + OVERRUN;
    const joins = segments.slice(1).map((right, at) => this.#join(segments[at]!, right, own));
    // One gap of a read that goes through the BSJ lies between its own two ends, and is no splice.
    if (crosses && joins.every(Boolean)) joins[this.#outerGap(segments, joins as Splice[], own)] = undefined;
    for (const [at, segment] of segments.entries()) {
      const from =
        joins[at - 1]?.acceptor ?? Math.max(segment.start, nearest(segment.start, this.#acceptors) ?? 0);
      const to = joins[at]?.donor ?? Math.min(segment.end, nearest(segment.end, this.#donors) ?? Infinity);
      if (from <= to) segments[at] = { start: from, end: to };
    }
    return { segments, crosses, splices: joins.filter((join) => join !== undefined) };
  }

  /** Clipping can put a read's ends exactly on exon boundaries, so the fit alone does not tell. */
  #outerGap(segments: readonly Exon[], joins: readonly Splice[], own: readonly Splice[]): number {
    const doubts = joins.map((join, at) => ({
      at,
      unrecorded: Number(!own.includes(join)) + Number(!this.#allRecorded.includes(join)),
      misfit: misfit(segments[at]!, segments[at + 1]!, join),
      width: join.acceptor - join.donor,
    }));
    return doubts.toSorted(
      (a, b) => b.unrecorded - a.unrecorded || b.misfit - a.misfit || b.width - a.width,
    )[0]!.at;
  }

  /** The splice between two segments: one recorded for their pair or for another, or else one between known exons. */
  #join(left: Exon, right: Exon, own: readonly Splice[]): Splice | undefined {
    const fits = ({ donor, acceptor }: Splice): boolean =>
      Math.abs(donor - left.end) <= OVERRUN && Math.abs(acceptor - right.start) <= OVERRUN;
    for (const known of [own, this.#allRecorded]) {
      const [best] = known.filter(fits).toSorted((a, b) => misfit(left, right, a) - misfit(left, right, b));
      if (best) return best;
    }
    const [donor, acceptor] = [nearest(left.end, this.#donors), nearest(right.start, this.#acceptors)];
    return donor && acceptor && donor + 1 < acceptor ? this.#splice(donor, acceptor) : undefined;
  }

  #splice(donor: number, acceptor: number): Splice {
    const key = `${donor}:${acceptor}`;
    return this.#splices.get(key) ?? this.#splices.set(key, { donor, acceptor }).get(key)!;
  }
}

function misfit(left: Exon, right: Exon, { donor, acceptor }: Splice): number {
  return Math.abs(donor - left.end) + Math.abs(acceptor - right.start);
}

/** CIRI-AS can file spliced reads as unspliced, so splices are also taken from the segments. */
export function snapReads(circle: CircRna): CircReads {
  const snapper = new Snapper(circle);
  const segments = groupedSegments(circle.segments, circle);
  const pairs = Array.from({ length: circle.reads }, (_, pair): ReadPair => {
    const own = snapper.recorded[pair] ?? [];
    const mates: [Read, Read] = [
      snapper.read(segments[2 * pair] ?? [], own),
      snapper.read(segments[2 * pair + 1] ?? [], own),
    ];
    return { mates, splices: [...new Set([...own, ...mates[0].splices, ...mates[1].splices])] };
  });
  const merged = groupedSegments(circle.merged, circle).flatMap((each) => [snapper.read(each, [])]);
  const seen = [...new Set([...pairs, ...merged].flatMap(({ splices }) => splices))];
  const splices = new Map(
    seen
      .toSorted((a, b) => a.donor - b.donor || a.acceptor - b.acceptor)
      .map((splice) => [splice, [] as ReadPair[]]),
  );
  for (const pair of pairs) for (const splice of pair.splices) splices.get(splice)!.push(pair);
  return { pairs, merged, splices };
}
