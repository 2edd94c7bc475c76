import { isIndex, isRecord, isText, isWithin } from '../checks.ts';
import { choiceRule, completeView, numberRule, switchRule, wholeRule } from '../view-state.ts';
import type { ViewRules } from '../view-state.ts';

export const MOST_REPLICATES = 1_000_000;

/** The settings of the next run, as `simulate` has them, and how the figure is drawn. */
export interface SimulatorView {
  /** Chromosomes by population, each drawn at its most recent time. */
  samples: Readonly<Record<string, number>>;
  /** A size, or a population whose latest size is taken. */
  reference: number | string;
  theta: number;
  /** In place of `theta`. */
  segsites: number | null;
  rho: number;
  length: number;
  replicates: number;
  /** Default: a new one for each run. */
  seed: number | null;
  /** What "Run and save" writes. */
  format: 'ms' | 'egps' | 'vcf' | 'stats';
  trees: boolean;
  sizeScale: 'linear' | 'log';
  timeScale: 'linear' | 'log';
  show: 'both' | 'model' | 'results';
}

const RULES: ViewRules<SimulatorView> = {
  samples: [
    {},
    (value) => isRecord(value) && Object.values(value).every(isIndex),
    'a whole number for each population',
  ],
  reference: [
    100_000,
    (value) => isText(value) || isWithin(value, 1, Number.MAX_VALUE),
    "a size, or a population's name",
  ],
  theta: numberRule(10, 0),
  segsites: wholeRule(null),
  rho: numberRule(0, 0),
  length: wholeRule(100_000, 2),
  replicates: wholeRule(10_000, 1, MOST_REPLICATES),
  seed: wholeRule(null),
  format: choiceRule(['ms', 'egps', 'vcf', 'stats']),
  trees: switchRule(false),
  sizeScale: choiceRule(['linear', 'log']),
  timeScale: choiceRule(['linear', 'log']),
  show: choiceRule(['both', 'model', 'results']),
};

export function completeSimulatorView(view: unknown = {}): SimulatorView {
  return completeView(RULES, view);
}
