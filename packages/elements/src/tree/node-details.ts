import { shortNumber } from '@egps/figures/internal';
import type { TreeLayout } from '@egps/figures/internal';
import { counted } from '@egps/runtime/internal';
import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';

/** The `selection` of an `egps-select` event from `<egps-tree>`. */
export interface TreeSelection {
  /** Its index in the tree's arrays. */
  node: number;
  label: string;
  /** The names of the tips in its clade. */
  tips: string[];
}

function tipsOf({ rows }: TreeLayout, node: number): Int32Array {
  return rows.tips.subarray(rows.tipsBefore[node], rows.tipsBefore[rows.after[node]!]);
}

export function selectionOf(layout: TreeLayout, node: number): TreeSelection {
  const { labels } = layout.tree;
  return { node, label: labels[node]!, tips: Array.from(tipsOf(layout, node), (tip) => labels[tip]!) };
}

export function nodeDetails(layout: TreeLayout, node: number): TemplateResult {
  const { labels, lengths } = layout.tree;
  const isTip = layout.rows.after[node] === node + 1;
  const row = (name: string, value: string): TemplateResult =>
    html`<div class="row"><span class="muted">${name}</span><span class="end clipped">${value}</span></div>`;
  return html`<strong
      >${isTip ? labels[node] || 'Unnamed tip' : `Clade of ${counted(tipsOf(layout, node).length, 'tip')}`}</strong
    >
    ${!isTip && labels[node] ? row('Label', labels[node]) : nothing}
    ${Number.isNaN(lengths[node]) ? nothing : row('Branch length', shortNumber(lengths[node]!))}`;
}
