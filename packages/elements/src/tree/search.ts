import type { NodeRanges } from '@egps/figures';
import { rangesWhere } from '@egps/figures/internal';
import type { PreparedTree } from '@egps/figures/internal';
import { nameKey } from '@egps/formats/internal';

/** Part of a name in any case, a pattern, or whole names. A space stands for an underscore too. */
export type TreeQuery = string | RegExp | readonly string[];

function testOf(query: TreeQuery): (name: string) => boolean {
  if (query instanceof RegExp) return (name) => name.search(query) >= 0;
  if (typeof query === 'string') {
    const part = nameKey(query.trim()).toLowerCase();
    return (name) => part !== '' && nameKey(name).toLowerCase().includes(part);
  }
  const names = new Set(query.map(nameKey));
  return (name) => names.has(nameKey(name));
}

/** The tips and the named inner nodes that match. */
export function findNodes(prepared: PreparedTree, query: TreeQuery): NodeRanges {
  const [matches, { labels }] = [testOf(query), prepared.tree];
  return rangesWhere(
    labels.length,
    (node) => labels[node] !== '' && matches(labels[node]!) && prepared.nameOf(node) !== '',
  );
}
