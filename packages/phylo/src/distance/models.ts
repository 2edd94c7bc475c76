import type { Alphabet } from '@egps/formats';
import { A_G, ALL_COUNTS, COMPARED, DIFFERENCES, mismatches, SITE, TRANSVERSIONS } from './counts.ts';
import type { Frequencies } from './counts.ts';

export type DistanceModel =
  | 'count'
  | 'p'
  | 'tv'
  | 'tv-ratio'
  | 'jc69'
  | 'k2p'
  | 't92'
  | 'tn84'
  | 'tn93'
  | 'poisson';

interface Model {
  label: string;
  /** Undefined: any. */
  alphabet?: Alphabet;
  /** For a model that takes base frequencies: how many counts it needs beside them. */
  width?: number;
  /** From a pair's counts, which start at `at`. Not finite when the pair is saturated. */
  distance(counts: Float64Array, at: number, frequencies: Frequencies): number;
}

/** −ln(1 − part/whole). Whole numbers go in, so that the edge of saturation is met exactly. */
function correct(part: number, whole: number): number {
  return -Math.log1p(-part / whole);
}

/** −k·ln(1 − share). A term with no weight is 0, and a share that is 1 but for rounding is saturated. */
function term(weight: number, share: number): number {
  return weight > 0 ? (share > 1 - 1e-12 ? NaN : -weight * Math.log1p(-share)) : 0;
}

function shares(counts: Float64Array, at: number): [transitions: number, transversions: number] {
  const [compared, transversions] = [counts[at + COMPARED]!, counts[at + TRANSVERSIONS]!];
  return [(counts[at + DIFFERENCES]! - transversions) / compared, transversions / compared];
}

const alphabet = 'nucleotide';

export const MODELS: Record<DistanceModel, Model> = {
  count: { label: 'Number of differences', distance: (counts, at) => counts[at + DIFFERENCES]! / SITE },
  p: { label: 'p-distance', distance: (counts, at) => counts[at + DIFFERENCES]! / counts[at + COMPARED]! },
  tv: {
    label: 'Transversion rate',
    alphabet,
    distance: (counts, at) => counts[at + TRANSVERSIONS]! / counts[at + COMPARED]!,
  },
  'tv-ratio': {
    label: 'Transversions per difference',
    alphabet,
    distance: (counts, at) => counts[at + TRANSVERSIONS]! / counts[at + DIFFERENCES]!,
  },
  jc69: {
    label: 'Jukes–Cantor',
    alphabet,
    distance: (counts, at) => 0.75 * correct(4 * counts[at + DIFFERENCES]!, 3 * counts[at + COMPARED]!),
  },
  k2p: {
    label: 'Kimura 2-parameter',
    alphabet,
    distance: (counts, at) =>
      0.5 * correct(2 * counts[at + DIFFERENCES]! - counts[at + TRANSVERSIONS]!, counts[at + COMPARED]!) +
      0.25 * correct(2 * counts[at + TRANSVERSIONS]!, counts[at + COMPARED]!),
  },
  t92: {
    label: 'Tamura 3-parameter',
    alphabet,
    width: 3,
    distance(counts, at, [, c, g]) {
      const [P, Q] = shares(counts, at);
      const h = 2 * (c + g) * (1 - c - g);
      return term(h, P / h + Q) + term((1 - h) / 2, 2 * Q);
    },
  },
  tn84: {
    label: 'Tajima–Nei',
    alphabet,
    width: ALL_COUNTS,
    distance(counts, at, g) {
      const compared = counts[at + COMPARED]!;
      const p = counts[at + DIFFERENCES]! / compared;
      let c = 0;
      for (const [i, j, count] of mismatches(counts, at))
        if (count > 0) c += (count / compared) ** 2 / (2 * g[i]! * g[j]!);
      const b = (1 - g.reduce((sum, share) => sum + share * share, 0) + (p * p) / c) / 2;
      return p === 0 ? 0 : term(b, p / b);
    },
  },
  tn93: {
    label: 'Tamura–Nei',
    alphabet,
    width: A_G + 1,
    distance(counts, at, [a, c, g, t]) {
      const [P, Q] = shares(counts, at);
      const [purines, pyrimidines, P1] = [a + g, c + t, counts[at + A_G]! / counts[at + COMPARED]!];
      const [k1, k2] = [(2 * a * g) / purines || 0, (2 * c * t) / pyrimidines || 0];
      const k3 = 2 * purines * pyrimidines - k1 * pyrimidines - k2 * purines;
      return (
        term(k1, P1 / k1 + Q / (2 * purines)) +
        term(k2, (P - P1) / k2 + Q / (2 * pyrimidines)) +
        term(k3, Q / (2 * purines * pyrimidines))
      );
    },
  },
  poisson: {
    label: 'Poisson (protein)',
    alphabet: 'protein',
    distance: (counts, at) => correct(counts[at + DIFFERENCES]!, counts[at + COMPARED]!),
  },
};
