import { isRound, quarterTurns } from '@egps/figures/internal';
import { grouped } from '@egps/runtime/internal';
import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import { button, choiceOf, numberBox } from '../ui/controls.ts';
import { ICONS } from '../ui/icons.ts';
import type { TreeEditor } from './editor.ts';

export type ZoomAxis = 'tips' | 'branches' | 'both';

/** A round tree always zooms both ways. */
export function zoomAxisChoice(
  { view }: TreeEditor,
  axis: ZoomAxis,
  set: (axis: ZoomAxis) => void,
): TemplateResult | typeof nothing {
  const [tips, branches] =
    quarterTurns(view) % 2 === 0 ? ['Vertically', 'Horizontally'] : ['Horizontally', 'Vertically'];
  return isRound(view)
    ? nothing
    : choiceOf('Zoom direction', { tips, branches, both: 'Both ways' }, axis, set);
}

export function treeChooser(editor: TreeEditor): TemplateResult | typeof nothing {
  const [count, { tree: at }] = [editor.trees.length, editor.view];
  if (count < 2) return nothing;
  const show = (tree: number): void => editor.change({ tree }, 'tree');
  return html`<span class="row chooser" role="group" aria-label="Trees">
    ${button({ label: 'Previous tree', icon: ICONS.previous, bare: true, disabled: at === 0 }, () => show(at - 1))}
    ${numberBox({ label: 'Tree', min: 1, max: count }, at + 1, (number) => show(number - 1))} of
    ${grouped(count)}
    ${button({ label: 'Next tree', icon: ICONS.next, bare: true, disabled: at === count - 1 }, () => show(at + 1))}
    <span class="muted clipped">${editor.tree.name}</span>
  </span>`;
}
