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
}

export interface DistanceSettings {
  model: DistanceModel;
  gaps: GapRule;
}

export const DISTANCE_OPTIONS = {
  model: {
    type: 'choice',
    label: 'Model',
    help: 'How differences become distances. Jukes–Cantor, Kimura and Poisson correct for repeated changes at a site.',
    choices: Object.entries(MODELS).map(([value, { label }]) => ({ value, label })),
    whenAbsent: 'k2p, or poisson for protein',
  },
  gaps: {
    type: 'choice',
    label: 'Gaps and unknown sites',
    help:
      'Pairwise compares the sites that both sequences have. Complete keeps the columns that all have; ' +
      'partial:95, those that at least 95% have. N and ambiguity codes count as gaps.',
    choices: [
      { value: 'pairwise', label: 'Pairwise deletion' },
      { value: 'complete', label: 'Complete deletion' },
      { value: 'partial:95', label: 'Partial deletion (95%)' },
    ],
    pattern: /^partial:(100|\d\d?(\.\d+)?)$/,
    default: 'pairwise',
  },
} as const satisfies Record<string, OptionDescription>;

export function resolveDistanceOptions(options: DistanceOptions, alphabet: Alphabet): DistanceSettings {
  const given = resolveOptions(DISTANCE_OPTIONS, options) as Partial<DistanceSettings>;
  const model = given.model ?? (alphabet === 'protein' ? 'poisson' : 'k2p');
  const suits = (candidate: DistanceModel): boolean => (MODELS[candidate].alphabet ?? alphabet) === alphabet;
  if (suits(model)) return { model, gaps: given.gaps! };
  const suitable = (Object.keys(MODELS) as DistanceModel[]).filter(suits).join(', ');
  throw new UsageError(`The model ${model} does not suit ${alphabet} sequences. Choose from ${suitable}.`);
}

/** The share of sequences, in percent, that must be known in a column for it to be kept. */
export function leastKnownPercent(gaps: GapRule): number {
  if (gaps === 'pairwise') return 0;
  return gaps === 'complete' ? 100 : Number(gaps.slice('partial:'.length));
}
