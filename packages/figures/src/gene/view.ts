import { completeAlignmentView } from '../alignment/view.ts';
import type { AlignmentView } from '../alignment/view.ts';
import { isRecord } from '../checks.ts';
import { completeDistancesView } from '../distances/view.ts';
import type { DistancesView } from '../distances/view.ts';
import { completeTreeView } from '../tree/view.ts';
import type { TreeView } from '../tree/view.ts';
import { choiceRule, completeView, switchRule } from '../view-state.ts';
import type { ViewRules } from '../view-state.ts';

export interface GeneView {
  /** `species` is a row for each, with its coverage and its flags. */
  show: 'tree' | 'distances' | 'alignment' | 'species';
  /** Whether the gene model stands above the result. */
  model: boolean;
  /** The views of the three results. */
  tree: Partial<TreeView>;
  distances: Partial<DistancesView>;
  alignment: Partial<AlignmentView>;
}

function partRule(complete: (view: object) => object): [object, (value: unknown) => boolean, string] {
  return [{}, (value) => isRecord(value) && Boolean(complete(value)), 'an object'];
}

const RULES: ViewRules<GeneView> = {
  show: choiceRule(['tree', 'distances', 'alignment', 'species']),
  model: switchRule(true),
  tree: partRule(completeTreeView),
  distances: partRule(completeDistancesView),
  alignment: partRule(completeAlignmentView),
};

export function completeGeneView(view: unknown = {}): GeneView {
  return completeView(RULES, view);
}
