// The comments of a node, as NHX (`[&&NHX:k=v]`), BEAST and MrBayes (`[&k=v,…]`), and RAxML (`[95]`) write them.
import { isTip } from './tree.ts';
import type { Tree } from './tree.ts';

const BEAST_PAIR = /("[^"]*"|[^,=]+)=("[^"]*"|\{(?:[^{}]|\{[^{}]*\})*\}|[^,]*)/g;
/** In the order in which they are taken for a branch's support. */
export const SUPPORT_KEYS: readonly string[] = ['B', 'posterior', 'prob'];

export function annotationsIn(comments: string): [key: string, value: string][] {
  return [...comments.matchAll(/\[((?:[^[\]]|\[[^\]]*\])*)\]/g)].flatMap(
    ([, text = '']): [string, string][] => {
      if (/^\s*[\d.]+\s*$/.test(text)) return [['B', text.trim()]];
      const pairs = text.startsWith('&&NHX')
        ? text.slice(5).matchAll(/:([^:=]+)=([^:]*)/g)
        : text.startsWith('&')
          ? text.slice(1).matchAll(BEAST_PAIR)
          : [];
      return Array.from(pairs, ([, key = '', value = '']) => [key.trim(), value]);
    },
  );
}

function asNhx([key, value]: [string, string]): string {
  const plain = (text: string): string =>
    text.replace(/^[{"]|[}"]$/g, '').replace(/[:,=()[\]\s]/g, (sign) => (sign === ',' ? '|' : '_'));
  return `:${plain(key)}=${plain(value)}`;
}

function asBeast([key, value]: [string, string]): string {
  return `${key}=${/^[{"]|^[^\s,={}]*$/.test(value) ? value : `"${value}"`}`;
}

export function commentOf(pairs: readonly [string, string][], style: 'nhx' | 'nexus'): string {
  return style === 'nhx' ? `[&&NHX${pairs.map(asNhx).join('')}]` : `[&${pairs.map(asBeast).join(',')}]`;
}

/** Plain Newick has no annotations, but a node with no label keeps its support as one. */
export function withAnnotationsAs(tree: Tree, format: 'newick' | 'nhx' | 'nexus'): Tree {
  const labels = [...tree.labels];
  const comments = new Map<number, string>();
  for (const [node, text] of tree.comments ?? []) {
    const pairs = annotationsIn(text);
    if (format === 'newick') {
      if (!isTip(tree, node))
        labels[node] ||=
          SUPPORT_KEYS.map((wanted) => pairs.find(([key]) => key === wanted)?.[1]).find(Boolean) ?? '';
    } else if (format === 'nhx' && /^\[&&NHX[^\]]*\]$/.test(text)) comments.set(node, text);
    else if (pairs.length > 0) comments.set(node, commentOf(pairs, format));
  }
  return { ...tree, labels, comments };
}
