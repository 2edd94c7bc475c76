import type { NodeRanges } from '@egps/figures';
import { rangesWhere } from '@egps/figures/internal';
import type { PreparedTree } from '@egps/figures/internal';
import { matcherOf } from '../core/query.ts';
import type { Query } from '../core/query.ts';

/** The tips and the named inner nodes that match. */
export function findNodes(prepared: PreparedTree, query: Query): NodeRanges {
  const [matches, { labels }] = [matcherOf(query), prepared.tree];
  return rangesWhere(
    labels.length,
    (node) => labels[node] !== '' && matches(labels[node]!) && prepared.nameOf(node) !== '',
  );
}
