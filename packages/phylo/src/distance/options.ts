import type { Alphabet } from '@egps/formats';
import { UsageError } from '@egps/runtime';
import type { OptionDescription } from '@egps/runtime';
import { resolveOptions } from '@egps/runtime/internal';
import { MODELS } from './models.ts';
import type { DistanceModel } from './models.ts';

export type GapRule = 'pairwise' | 'complete' | `partial:${number}`;

export interface DistanceOptions {
  /** Default: `k2p`, or `poisson` for protein. */
  model?: DistanceModel | undefined;
  /** Default: `pairwise`. */
  gaps?: GapRule | undefined;
  /** What ambiguity codes other than N are. Default: `gap`. */
  ambiguous?: 'gap' | 'average' | undefined;
  /** Where base frequencies come from. Default: `alignment`, before any deletion. */
  frequencies?: 'alignment' | 'pair' | undefined;
  /** Whether only the fourfold degenerate sites of a coding alignment count. */
  fourfold?: boolean | undefined;
  /** The number of replicates. */
  bootstrap?: number | undefined;
  /** Of the bootstrap. Default: 1. */
  seed?: number | undefined;
}

export interface DistanceSettings {
  model: DistanceModel;
  gaps: GapRule;
  ambiguous: 'gap' | 'average';
  frequencies: 'alignment' | 'pair';
  fourfold?: boolean;
  bootstrap?: number;
  seed?: number;
}

const group = 'More settings';

export const DISTANCE_OPTIONS: Record<keyof DistanceOptions, OptionDescription> = {
  model: {
    type: 'choice',
    label: 'Model',
    help: 'How differences become distances. The named models correct for repeated changes at a site.',
    choices: Object.entries(MODELS).map(([value, { label }]) => ({ value, label })),
    whenAbsent: 'k2p; poisson for protein, and p for a VCF',
  },
  gaps: {
    type: 'choice',
    label: 'Gaps and unknown sites',
    help: 'Pairwise compares the sites that both sequences have. Complete keeps the columns that all have; partial:95, those that at least 95% have. N counts as a gap.',
    choices: [
      { value: 'pairwise', label: 'Pairwise deletion' },
      { value: 'complete', label: 'Complete deletion' },
      { value: 'partial:95', label: 'Partial deletion (95%)' },
    ],
    pattern: /^partial:(100|\d\d?(\.\d+)?)$/,
    default: 'pairwise',
  },
  bootstrap: {
    type: 'number',
    whole: true,
    min: 0,
    max: 100_000,
    label: 'Bootstrap replicates',
    help: 'How often to resample the columns: for standard errors of distances, or for the support of a tree in percent.',
    whenAbsent: 'none',
  },
  ambiguous: {
    type: 'choice',
    group,
    label: 'Ambiguity codes',
    help: 'Whether codes such as R are gaps, or are averaged over their bases, so that R against A is half a transition.',
    choices: [
      { value: 'gap', label: 'As gaps' },
      { value: 'average', label: 'Averaged' },
    ],
    whenAbsent: 'gap, or average for a VCF',
  },
  frequencies: {
    type: 'choice',
    group,
    label: 'Base frequencies',
    help: 'For t92, tn84 and tn93: from the whole alignment before any deletion, as in ape, or from the sites that a pair shares.',
    choices: [
      { value: 'alignment', label: 'Of the alignment' },
      { value: 'pair', label: 'Of each pair' },
    ],
    whenAbsent: 'alignment',
  },
  fourfold: {
    type: 'switch',
    group,
    label: 'Fourfold sites only',
    help: 'For a coding alignment that starts in frame, with the standard code. With the model tv this gives 4DTv.',
  },
  seed: {
    type: 'number',
    whole: true,
    min: 0,
    group,
    label: 'Seed',
    help: 'The same seed gives the same replicates.',
    whenAbsent: '1',
  },
};

export function resolveDistanceOptions(options: DistanceOptions, alphabet: Alphabet): DistanceSettings {
  const given = resolveOptions(DISTANCE_OPTIONS, options) as Partial<DistanceSettings>;
  const model = given.model ?? (alphabet === 'protein' ? 'poisson' : 'k2p');
  const suits = (candidate: DistanceModel): boolean => (MODELS[candidate].alphabet ?? alphabet) === alphabet;
  if (!suits(model)) {
    const suitable = (Object.keys(MODELS) as DistanceModel[]).filter(suits).join(', ');
    throw new UsageError(`The model ${model} does not suit ${alphabet} sequences. Choose from ${suitable}.`);
  }
  if (alphabet === 'protein' && (given.fourfold || given.ambiguous === 'average'))
    throw new UsageError('Fourfold sites and averaged ambiguity codes are for nucleotides.');
  return {
    ambiguous: 'gap',
    frequencies: 'alignment',
    ...given,
    model,
    gaps: given.gaps!,
    ...(given.bootstrap && { seed: given.seed ?? 1 }),
  };
}
