import type { CircRna, Exon, InsertLengths } from '@egps/formats';
import { InputError } from '@egps/runtime';
import { resolveOptions } from '@egps/runtime/internal';
import { totalLength } from './coverage.ts';
import { Features, insertQuantiles } from './features.ts';
import { spliceGraph } from './graph.ts';
import type { SpliceGraph } from './graph.ts';
import { apportion, dot, nonNegativeLeastSquares } from './nnls.ts';
import { CIRC_OPTIONS } from './options.ts';
import type { CircOptions } from './options.ts';
import { choosePaths } from './paths.ts';
import type { Path } from './paths.ts';

export interface Isoform {
  /** In genomic order. */
  exons: Exon[];
  /** The unresolved stretches, each as the number of exons before it. A full isoform has none. */
  breaks: number[];
  /** In nucleotides. With a break, it is a minimum. */
  length: number;
  /** Its part of the circRNA's BSJ reads. */
  reads: number;
}

export interface Reconstruction {
  /** Those with at least one read, the most abundant first. */
  isoforms: Isoform[];
  /** Whether quite another mixture fits as well, as when no pair spans two alternative exons. */
  ambiguous: boolean;
}

/** Each round weighs a feature by the inverse of its fitted count, which is about its variance. */
const ROUNDS = 4;
/** A pull toward a prior, too slight to matter except between mixtures that fit equally. */
const RIDGE = 1e-7;
/** Mixtures differ if some isoform's share does by this much. */
const DIFFERENT_SHARE = 0.05;

function fit(
  expected: readonly number[][],
  observed: readonly number[],
  total: number,
): { reads: number[]; ambiguous: boolean } {
  function solve(near: readonly number[], prior: readonly number[]): number[] {
    const weights = observed.map(
      (_, feature) =>
        1 /
        (1 +
          dot(
            expected.map((column) => column[feature]!),
            near,
          )),
    );
    const weighted = expected.map((column) => column.map((value, feature) => value * weights[feature]!));
    const ridge = RIDGE * Math.max(...weighted.map((column, at) => dot(column, expected[at]!)), RIDGE);
    return nonNegativeLeastSquares(
      weighted.map((row, a) => expected.map((column, b) => dot(row, column) + (a === b ? ridge : 0))),
      weighted.map((row, at) => dot(row, observed) + ridge * prior[at]!),
    );
  }
  const even = expected.map(() => total / expected.length);
  let mixture = even;
  for (let round = 0; round < ROUNDS; round++) mixture = solve(mixture, even);
  // Two opposite priors, with no pattern that a set of paths could share.
  const [one, other] = [1, -1].map((sign) =>
    solve(
      mixture,
      even.map((_, at) => sign * 10 * total * Math.sin((at + 1) ** 2)),
    ),
  );
  const ambiguous = one!.some(
    (value, at) => Math.abs(value - other![at]!) > Math.max(1, DIFFERENT_SHARE * total),
  );
  return { reads: apportion(mixture, total), ambiguous };
}

function isoformOf({ exons, joins }: Path, reads: number): Isoform {
  return {
    exons: exons.map(({ start, end }) => ({ start, end })),
    breaks: [...joins.keys()].filter((at) => joins[at] === 'break'),
    length: totalLength(exons),
    reads,
  };
}

export function quantify(graph: SpliceGraph, library: InsertLengths, maxIsoforms: number): Reconstruction {
  const paths = choosePaths(graph, maxIsoforms);
  const total = graph.pairs.length;
  let fitted = { reads: [total], ambiguous: false };
  if (paths.length > 1) {
    const [features, inserts] = [new Features(graph, paths), insertQuantiles(library)];
    fitted = fit(
      paths.map((path) => features.expected(path, inserts)),
      features.observed(),
      total,
    );
  }
  const isoforms = paths
    .map((path, at) => isoformOf(path, fitted.reads[at]!))
    .filter(({ reads }) => reads > 0);
  return { isoforms: isoforms.toSorted((a, b) => b.reads - a.reads), ambiguous: fitted.ambiguous };
}

export function requireLengths(library: InsertLengths, file?: string): void {
  if (library.lengths.length > 0) return;
  throw new InputError('it has no insert lengths, as CIRI-AS measured fewer than 2,000 read pairs', {
    file: file ?? 'The library',
    remedy: 'Give the library file of a deeper sample that was prepared in the same way',
  });
}

/** A circRNA's isoforms, and how its BSJ reads divide among them. The same input always gives the same answer. */
export function reconstructIsoforms(
  circle: CircRna,
  library: InsertLengths,
  options: Pick<CircOptions, 'maxIsoforms'> = {},
): Reconstruction {
  requireLengths(library);
  const { maxIsoforms } = resolveOptions({ maxIsoforms: CIRC_OPTIONS.maxIsoforms }, options);
  return quantify(spliceGraph(circle), library, maxIsoforms as number);
}

/** The exons as CIRI-vis lists them, with `0-0` for a break. */
export function exonsText({ exons, breaks }: Isoform): string {
  const parts = exons.map(({ start, end }) => `${start}-${end}`);
  for (const at of breaks.toReversed()) parts.splice(at, 0, '0-0');
  return parts.join(',');
}
