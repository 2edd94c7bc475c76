import { isSpan, WHOLE } from '../span.ts';
import type { Span } from '../span.ts';
import { completeView, isBoolean } from '../view-state.ts';
import type { ViewRules } from '../view-state.ts';

export interface TreeView {
  layout: 'rectangular';
  /** The part in view, from the root (0) to the farthest tip (1). */
  across: Span;
  /** The part in view, from the first tip (0) to the last (1). */
  down: Span;
  /** Whether branches are drawn to scale. If not, or if the tree has no lengths, the tips line up. */
  branchLengths: boolean;
  tipLabels: boolean;
  /** The labels of inner nodes, which are usually support values. */
  nodeLabels: boolean;
}

const SPAN = 'two rising numbers from 0 to 1';

const RULES: ViewRules<TreeView> = {
  layout: ['rectangular', (value) => value === 'rectangular', '"rectangular"'],
  across: [WHOLE, isSpan, SPAN],
  down: [WHOLE, isSpan, SPAN],
  branchLengths: [true, isBoolean, 'true or false'],
  tipLabels: [true, isBoolean, 'true or false'],
  nodeLabels: [true, isBoolean, 'true or false'],
};

export function completeTreeView(given: unknown = {}): TreeView {
  return completeView(RULES, given);
}
