import type { OptionDescription } from '@egps/runtime';
import { STATISTICS } from './statistics.ts';

export const SCAN_OPTIONS = {
  stats: {
    type: 'choices',
    label: 'Statistics',
    help: "Diversity, θ and Tajima's D are given for each population; FST and dxy for each pair.",
    choices: STATISTICS,
    default: ['pi', 'theta'],
  },
  window: {
    type: 'size',
    unit: 'bases',
    label: 'Window',
    help: 'The width of a window, such as 500, 10kb or 1Mb. Windows lie on a grid from position 1.',
    default: 10_000,
  },
  step: {
    type: 'size',
    unit: 'bases',
    label: 'Step',
    help: 'The distance between the starts of windows. Less than the window makes them overlap.',
    whenAbsent: 'the window',
  },
} as const satisfies Record<string, OptionDescription>;
