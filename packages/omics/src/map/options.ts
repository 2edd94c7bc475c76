import type { OptionDescription } from '@egps/runtime';
import { choicesOf } from '@egps/runtime/internal';

export type MapNormalisation = 'trimmed' | 'total' | 'none';

export interface MapOptions {
  /** Default: `trimmed`. */
  norm?: MapNormalisation | undefined;
  /** In proteins. Default: 400. */
  window?: number | undefined;
  /** In proteins. Default: 100. */
  step?: number | undefined;
  /** The percentage of each window that is taken as unchanged; under 1, the fraction. Default: 50. */
  central?: number | undefined;
}

const NORM_LABELS: Record<MapNormalisation, string> = {
  trimmed: 'Trimmed total',
  total: 'Total',
  none: 'None',
};

export const MAP_OPTIONS: Record<keyof MapOptions, OptionDescription> = {
  norm: {
    type: 'choice',
    choices: choicesOf(NORM_LABELS),
    default: 'trimmed',
    label: 'Normalisation',
    help: 'The two samples are scaled to equal totals. The trimmed total leaves out the proteins that are outliers in either.',
  },
  window: {
    type: 'number',
    whole: true,
    min: 20,
    default: 400,
    label: 'Window',
    help: 'How many proteins of like intensity give one estimate of the variance.',
  },
  step: {
    type: 'number',
    whole: true,
    min: 1,
    default: 100,
    label: 'Step',
    help: 'How many proteins lie between the starts of two windows.',
  },
  central: {
    type: 'number',
    min: 0,
    max: 100,
    default: 50,
    label: 'Central share (%)',
    help: "The percentage of a window's log ratios, about their median, that is taken as unchanged. Keep it from 30 to 60.",
  },
};
