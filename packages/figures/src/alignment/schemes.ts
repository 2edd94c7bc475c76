import type { Alphabet } from '@egps/formats';

export interface Scheme {
  label: string;
  alphabet?: Alphabet;
  /** Light enough for black letters. */
  classes: [letters: string, color: string, label?: string][];
}

const [BLUE, ORANGE, GREEN, PINK, YELLOW, RED, VIOLET, GREY] = [
  '#86c5ee',
  '#f3bd4f',
  '#6fcfae',
  '#e5a8cb',
  '#f2e96b',
  '#f09a72',
  '#b8aee8',
  '#cfd3d8',
] as const;

/** The first for an alphabet is its default. */
export const SCHEMES = {
  bases: {
    label: 'Bases',
    alphabet: 'nucleotide',
    classes: [
      ['A', GREEN],
      ['C', BLUE],
      ['G', ORANGE],
      ['TU', PINK, 'T, U'],
    ],
  },
  rings: {
    label: 'Purines and pyrimidines',
    alphabet: 'nucleotide',
    classes: [
      ['AGR', ORANGE, 'Purine'],
      ['CTUY', BLUE, 'Pyrimidine'],
    ],
  },
  gc: {
    label: 'GC and AT',
    alphabet: 'nucleotide',
    classes: [
      ['GCS', RED, 'G, C'],
      ['ATUW', BLUE, 'A, T, U'],
    ],
  },
  chemistry: {
    label: 'Chemistry',
    alphabet: 'protein',
    classes: [
      ['AVLIM', BLUE, 'Aliphatic'],
      ['FWY', VIOLET, 'Aromatic'],
      ['KRH', RED, 'Positive'],
      ['DE', PINK, 'Negative'],
      ['STNQ', GREEN, 'Polar'],
      ['GP', ORANGE, 'G, P'],
      ['C', YELLOW],
    ],
  },
  hydropathy: {
    label: 'Hydropathy',
    alphabet: 'protein',
    classes: [
      ['IVLFCMA', ORANGE, 'Hydrophobic'],
      ['GTSWYPH', GREY, 'Neutral'],
      ['EQDNKR', BLUE, 'Hydrophilic'],
    ],
  },
  charge: {
    label: 'Charge',
    alphabet: 'protein',
    classes: [
      ['KRH', BLUE, 'Positive'],
      ['DE', RED, 'Negative'],
    ],
  },
  none: { label: 'No colours', classes: [] },
} satisfies Record<string, Scheme> as Record<
  'bases' | 'rings' | 'gc' | 'chemistry' | 'hydropathy' | 'charge' | 'none',
  Scheme
>;

export type SchemeName = keyof typeof SCHEMES;

export function schemesFor(alphabet: Alphabet): SchemeName[] {
  return (Object.keys(SCHEMES) as SchemeName[]).filter(
    (name) => (SCHEMES[name].alphabet ?? alphabet) === alphabet,
  );
}

export function schemeOf(name: SchemeName | null, alphabet: Alphabet): SchemeName {
  const suitable = schemesFor(alphabet);
  return name && suitable.includes(name) ? name : suitable[0]!;
}

/** By a letter's code. */
export function colorsOf({ classes }: Scheme): (string | undefined)[] {
  return Array.from(
    { length: 128 },
    (_, code) => classes.find(([letters]) => letters.includes(String.fromCharCode(code)))?.[1],
  );
}
