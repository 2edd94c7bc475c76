import { isTip } from './tree.ts';
import type { Tree } from './tree.ts';

function quoteIfNeeded(label: string): string {
  return /[\s(),:;[\]'"]/.test(label) ? `'${label.replaceAll("'", "''")}'` : label;
}

/** NEXUS readers expect a node's comment before its length; NHX has it after. */
export function newickText(
  tree: Tree,
  formatLength: (length: number) => string,
  commentFirst: boolean,
): string {
  const { parents, lengths, labels, comments } = tree;
  const pieces: string[] = [];

  function close(node: number): void {
    const length = Number.isNaN(lengths[node]) ? '' : `:${formatLength(lengths[node]!)}`;
    const comment = comments?.get(node) ?? '';
    pieces.push(quoteIfNeeded(labels[node]!) + (commentFirst ? comment + length : length + comment));
  }

  for (let node = 0; node < parents.length; node++) {
    if (!isTip(tree, node)) {
      pieces.push('(');
      continue;
    }
    close(node);
    const nextParent = parents[node + 1] ?? -1;
    for (let above = parents[node]!; above !== nextParent; above = parents[above]!) {
      pieces.push(')');
      close(above);
    }
    pieces.push(nextParent < 0 ? ';' : ',');
  }
  return pieces.join('');
}

/** One tree as Newick, ending in a semicolon. By default lengths keep every digit. */
export function writeNewick(tree: Tree, formatLength: (length: number) => string = String): string {
  return newickText(tree, formatLength, false);
}
