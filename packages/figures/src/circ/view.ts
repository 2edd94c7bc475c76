import type { CircOptions } from '@egps/omics';
import { circRnaTest } from '@egps/omics/internal';
import { isText, listOf } from '../checks.ts';
import { choiceRule, completeView, numberRule, wholeRule } from '../view-state.ts';
import type { ViewRules } from '../view-state.ts';

export const MOST_PANELS = 4;

export interface CircView {
  /** The filters and `maxIsoforms` are those of `egps circ`. */
  minReads: number;
  maxReads: number | null;
  topExpression: number;
  topRank: number;
  region: string;
  maxIsoforms: number;
  /** The most expressed first, along the genome, or as in the file. */
  order: 'reads' | 'position' | 'file';
  /** From 1 to 4. */
  panels: number;
  /** Where the page starts among the circRNAs that the filters keep, from 0. */
  first: number;
  /** For each panel, the id of the circRNA that stays in it while the others turn. */
  locked: readonly (string | null)[];
  /** Whether the read pairs are squeezed into the room, spread so that each is distinct, or left out. */
  pairs: 'fit' | 'spread' | 'none';
}

const RULES: ViewRules<CircView> = {
  minReads: wholeRule(10),
  maxReads: wholeRule(null),
  topExpression: numberRule(100, 0.001, 100),
  topRank: numberRule(100, 0.001, 100),
  region: ['', isText, 'text'],
  maxIsoforms: wholeRule(10, 1, 50),
  order: choiceRule(['reads', 'position', 'file']),
  panels: wholeRule(2, 1, MOST_PANELS),
  first: wholeRule(0),
  locked: [[], listOf((id) => id === null || isText(id)), 'a list of ids and nulls'],
  pairs: choiceRule(['fit', 'spread', 'none']),
};

export function completeCircView(given: unknown = {}): CircView {
  const view = completeView(RULES, given);
  // Settings arrive one at a time, so only what is wrong in itself is refused.
  circRnaTest({ region: view.region || undefined });
  return view;
}

/** The options of `egps circ` that give the same isoforms. */
export function circOptionsOf(view: CircView): CircOptions {
  const { minReads, maxReads, topExpression, topRank, region, maxIsoforms } = view;
  return {
    minReads,
    maxReads: maxReads ?? undefined,
    topExpression: topExpression < 100 ? topExpression : undefined,
    topRank: topRank < 100 ? topRank : undefined,
    region: region || undefined,
    maxIsoforms,
  };
}
