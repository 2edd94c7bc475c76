// What isoforms are fitted to: the coverage of each piece of exon, the reads across each splice, and the pairs
// that show two alternative splices together. Each is counted in the reads, and expected per BSJ read of a path.
import type { Exon, InsertLengths } from '@egps/formats';
import { lengthOf, meanDepth, overlapOf, totalLength } from './coverage.ts';
import type { SpliceGraph } from './graph.ts';
import { splicesOf } from './paths.ts';
import type { Path } from './paths.ts';
import type { Splice } from './reads.ts';

/** The fewest bases that BWA-MEM aligns as a segment, with the `-T 19` that CIRI asks for. */
const ANCHOR = 19;
/** Insert lengths are pooled into this many classes of equal share. */
const INSERT_CLASSES = 40;

/** The length at the middle of each class. */
export function insertQuantiles({ lengths, counts }: InsertLengths): number[] {
  const total = counts.reduce((sum, count) => sum + count, 0);
  let [at, seen] = [0, counts[0]!];
  return Array.from({ length: INSERT_CLASSES }, (_, index) => {
    while (seen < ((index + 0.5) / INSERT_CLASSES) * total) seen += counts[++at]!;
    return lengths[at]!;
  });
}

/** The upper quartile of the mates' aligned bases: most are whole, and the rest are clipped. */
function readLengthOf({ pairs }: SpliceGraph): number {
  const lengths = pairs.flatMap(({ mates }) => mates.map(({ segments }) => totalLength(segments)));
  return Math.max(2 * ANCHOR, lengths.toSorted((a, b) => a - b)[Math.floor(0.75 * lengths.length)] ?? 0);
}

/** The exons cut at each other's ends. */
function piecesOf(exons: readonly Exon[]): Exon[] {
  const cuts = [...new Set(exons.flatMap(({ start, end }) => [start, end + 1]))].toSorted((a, b) => a - b);
  return cuts
    .slice(1)
    .map((next, at) => ({ start: cuts[at]!, end: next - 1 }))
    .filter((piece) => exons.some((exon) => overlapOf(exon, piece) > 0));
}

/** A mate as it would be aligned, and the number of fragments that have it. */
interface Mate {
  segments: Exon[];
  splices: Splice[];
  fragments: number;
}

/** `from` counts bases round the path from the BSJ. A short end beyond a junction is clipped. */
function mateAt({ exons, joins }: Path, from: number, length: number): Mate {
  const mate: Mate = { segments: [], splices: [], fragments: 0 };
  let [at, offset, isAligned] = [0, from, false];
  while (offset >= lengthOf(exons[at]!)) offset -= lengthOf(exons[at++]!);
  for (let left = length; left > 0; [at, offset] = [(at + 1) % exons.length, 0]) {
    const [exon, join] = [exons[at]!, joins[at]!];
    const bases = Math.min(left, lengthOf(exon) - offset);
    const aligns = bases >= ANCHOR || bases === lengthOf(exon);
    if (aligns) mate.segments.push({ start: exon.start + offset, end: exon.start + offset + bases - 1 });
    if (aligns && isAligned && typeof join === 'object') mate.splices.push(join);
    isAligned = aligns;
    left -= bases;
  }
  return mate;
}

export class Features {
  readonly #graph: SpliceGraph;
  readonly #readLength: number;
  readonly #pieces: Exon[];
  readonly #splices: Splice[];
  /** The splices that some paths lack, each with its number. */
  readonly #alternative: Map<Splice, number>;

  constructor(graph: SpliceGraph, paths: readonly Path[]) {
    this.#graph = graph;
    this.#readLength = readLengthOf(graph);
    this.#pieces = piecesOf(paths.flatMap(({ exons }) => exons));
    this.#splices = [...new Set(paths.flatMap(splicesOf))];
    const alternative = this.#splices.filter((splice) => paths.some(({ joins }) => !joins.includes(splice)));
    this.#alternative = new Map(alternative.map((splice, at) => [splice, at]));
  }

  observed(): number[] {
    const { coverage, pairs, splices } = this.#graph;
    const together = this.#noneTogether();
    for (const pair of pairs) this.#addTogether(together, pair.splices);
    return [
      ...this.#pieces.map((piece) => this.#asReads(meanDepth(coverage, piece) * lengthOf(piece), piece)),
      ...this.#splices.map((splice) => splices.get(splice)!.length),
      ...together,
    ];
  }

  /** Over every fragment, of each insert length and from each start, in which a mate crosses the BSJ. */
  expected(path: Path, inserts: readonly number[]): number[] {
    const circle = totalLength(path.exons);
    const mates = new Map<number, Mate>();
    const spliced = new Map<Splice, number>();
    const together = this.#noneTogether();
    const round = (position: number): number => ((position % circle) + circle) % circle;
    let fragments = 0;
    for (const insert of inserts) {
      const length = Math.max(2 * ANCHOR, Math.min(insert, this.#readLength));
      const apart = Math.max(0, insert - length);
      const starts = new Set<number>();
      for (let before = ANCHOR; before <= length - ANCHOR; before++)
        starts.add(round(-before)).add(round(-before - apart));
      const take = (from: number): Mate => {
        const key = length * circle + from;
        const mate = mates.get(key) ?? mates.set(key, mateAt(path, from, length)).get(key)!;
        mate.fragments++;
        return mate;
      };
      for (const start of starts) {
        const splices = [...new Set([...take(start).splices, ...take(round(start + apart)).splices])];
        for (const splice of splices) spliced.set(splice, (spliced.get(splice) ?? 0) + 1);
        this.#addTogether(together, splices);
      }
      fragments += starts.size;
    }
    const covering = this.#pieces.map((piece) => {
      let bases = 0;
      for (const mate of mates.values())
        for (const segment of mate.segments) bases += mate.fragments * overlapOf(segment, piece);
      return this.#asReads(bases, piece);
    });
    return [...covering, ...this.#splices.map((splice) => spliced.get(splice) ?? 0), ...together].map(
      (count) => count / fragments,
    );
  }

  /** Coverage on the scale of a count of reads, so that its variance is about its mean. */
  #asReads(bases: number, piece: Exon): number {
    return bases / Math.min(this.#readLength, lengthOf(piece));
  }

  #noneTogether(): number[] {
    const { size } = this.#alternative;
    return Array.from({ length: (size * (size - 1)) / 2 }, () => 0);
  }

  #addTogether(counts: number[], splices: readonly Splice[]): void {
    for (const a of splices) {
      for (const b of splices) {
        const [row = -1, column = Infinity] = [this.#alternative.get(a), this.#alternative.get(b)];
        if (column < row) counts[(row * (row - 1)) / 2 + column]!++;
      }
    }
  }
}
