import { annotationsAt, shortNumber } from '@egps/figures/internal';
import type { PreparedTree } from '@egps/figures/internal';
import { supportOf } from '@egps/formats/internal';
import { counted } from '@egps/runtime/internal';
import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';

const MOST_ROWS = 14;

export function nodeTitle(prepared: PreparedTree, node: number): string {
  if (prepared.isTip(node)) return prepared.nameOf(node) || 'Unnamed tip';
  return `${prepared.nameOf(node) || 'Clade'} of ${counted(prepared.tipsIn(node), 'tip')}`;
}

function shortened(text: string): string {
  return text.replace(/\d+\.\d{6,}(e[-+]?\d+)?/gi, (number) => shortNumber(Number(number), 5));
}

export function nodeDetails(prepared: PreparedTree, node: number): TemplateResult {
  const { tree, metadata, columns } = prepared;
  let depth = 0;
  for (let above = node; above > 0; above = tree.parents[above]!) depth += tree.lengths[above]! || 0;
  const cells = columns.matching?.rowOf.get(node) ?? [];
  const rows = [
    ['Support', shortened(supportOf(tree, node))],
    ['Branch length', Number.isNaN(tree.lengths[node]) ? '' : shortNumber(tree.lengths[node]!)],
    ['From the root', prepared.hasLengths && node > 0 ? shortNumber(depth) : ''],
    ...cells.map((cell, at) => [metadata!.columns[at]!, at > 0 ? cell : '']),
    ...annotationsAt(tree, node).map(([key, value]) => [key, shortened(value)]),
  ].filter(([, value]) => value);
  return html`<strong>${nodeTitle(prepared, node)}</strong>
    ${rows.slice(0, MOST_ROWS).map(([name, value]) => html`<div class="row"><span class="muted clipped">${name}</span><span class="end clipped">${value}</span></div>`)}
    ${rows.length > MOST_ROWS ? html`<div class="muted">and ${rows.length - MOST_ROWS} more</div>` : nothing}`;
}
