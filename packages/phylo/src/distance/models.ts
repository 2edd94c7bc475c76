import type { Alphabet } from '@egps/formats';

export type DistanceModel = 'count' | 'p' | 'jc69' | 'k2p' | 'poisson';

interface Model {
  label: string;
  /** Undefined: any. */
  alphabet?: Alphabet;
  /** Not finite when the pair is saturated. */
  distance(compared: number, differences: number, transversions: number): number;
}

/** −ln(1 − part/whole). Whole numbers go in, so that the edge of saturation is met exactly. */
function correct(part: number, whole: number): number {
  return -Math.log1p(-part / whole);
}

export const MODELS: Record<DistanceModel, Model> = {
  count: { label: 'Number of differences', distance: (_, differences) => differences },
  p: { label: 'p-distance', distance: (compared, differences) => differences / compared },
  jc69: {
    label: 'Jukes–Cantor',
    alphabet: 'nucleotide',
    distance: (compared, differences) => 0.75 * correct(4 * differences, 3 * compared),
  },
  k2p: {
    label: 'Kimura 2-parameter',
    alphabet: 'nucleotide',
    distance: (compared, differences, transversions) =>
      0.5 * correct(2 * differences - transversions, compared) + 0.25 * correct(2 * transversions, compared),
  },
  poisson: {
    label: 'Poisson (protein)',
    alphabet: 'protein',
    distance: (compared, differences) => correct(differences, compared),
  },
};
