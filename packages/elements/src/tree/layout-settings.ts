import type { TreeView } from '@egps/figures';
import { arcOf, isRound, quarterTurns } from '@egps/figures/internal';
import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { choiceOf, colorBox, group, labelled, numberBox, tick, valueOf } from '../ui/controls.ts';
import type { TreeEditor } from './editor.ts';

const LAYOUTS = {
  rectangular: 'Rectangular',
  slanted: 'Slanted',
  circular: 'Circular',
  inward: 'Circular, inward',
  radial: 'Radial (unrooted)',
};
const TURNS = {
  0: 'Root at the left',
  1: 'Root at the top',
  2: 'Root at the right',
  3: 'Root at the bottom',
};
const SUPPORT = { numbers: 'Numbers', thermometers: 'Thermometers', circles: 'Circles', none: 'Not shown' };

type Switch = 'branchLengths' | 'tipLabels' | 'alignTips' | 'nodeLabels' | 'lengthLabels' | 'rootEdge';

function degrees(label: string, key: 'rotation' | 'arc', min: number, editor: TreeEditor): TemplateResult {
  const { view } = editor;
  const value = key === 'arc' ? arcOf(view) : view.rotation + (view.rotation < 0 ? 360 : 0);
  const set = (given: number): void => editor.change({ [key]: given }, key);
  return labelled(
    label,
    html`<span class="row"
      ><input
        class="grow"
        type="range"
        min=${min}
        max="360"
        .value=${live(String(value))}
        @input=${(event: Event) => set(Number(valueOf(event)))}
      />
      ${numberBox({ label: `${label} in degrees`, min, max: 360, whole: false }, value, set)}</span
    >`,
  );
}

export function layoutSettings(editor: TreeEditor): TemplateResult {
  const { view, prepared } = editor;
  const isRadial = view.layout === 'radial';
  const switchOf = (key: Switch, label: string, help: string): TemplateResult =>
    tick(label, view[key], (on) => editor.change({ [key]: on }), help);
  const scales = {
    bar: 'Bar',
    ...(!isRadial && { axis: 'Axis from the root', age: 'Axis back from the tips' }),
    none: 'None',
  } as Record<TreeView['scale'], string>;
  const turn = choiceOf('Rotation', TURNS as Record<string, string>, String(quarterTurns(view)), (turns) =>
    editor.change({ rotation: 90 * Number(turns) }),
  );
  return group(
    'Layout',
    html`${choiceOf('Layout', LAYOUTS, view.layout, (layout) => editor.change({ layout }))}
      ${isRound(view) ? degrees('Rotation', 'rotation', 0, editor) : turn}
      ${isRound(view) && !isRadial ? degrees('Arc', 'arc', 30, editor) : nothing}
      <div>
        ${prepared.hasLengths ? switchOf('branchLengths', 'Branches to scale', 'On for a phylogram, off for a cladogram.') : nothing}
        ${switchOf('tipLabels', 'Tip labels', 'They appear where there is room for them.')}
        ${switchOf('alignTips', 'Align the tip labels', 'Dotted lines lead from the tips to their labels.')}
        ${switchOf('nodeLabels', 'Names of inner nodes', 'They appear where there is room for them.')}
        ${prepared.hasLengths ? switchOf('lengthLabels', 'Branch lengths', 'As numbers, on the branches that are long enough.') : nothing}
        ${isRadial ? nothing : switchOf('rootEdge', 'Root edge', "The root's own branch, to scale if it has a length.")}
      </div>
      ${
        prepared.isToScale(view)
          ? labelled(
              'Scale',
              choiceOf('Scale', scales, view.scale, (scale) => editor.change({ scale })),
            )
          : nothing
      }`,
    true,
  );
}

export function supportSettings(editor: TreeEditor): TemplateResult {
  const { view, prepared } = editor;
  const colorOf = (key: 'circleColors' | 'thermometerColors', at: number, label: string): TemplateResult =>
    colorBox(label, view[key][at]!, (color) =>
      editor.change({ [key]: (view[key] as readonly string[]).with(at, color) }),
    );
  const [low, high] = view.supportCutoffs;
  const cutoff = (label: string, value: number, make: (typed: number) => [number, number]): TemplateResult =>
    html`${numberBox({ label, min: 0, max: 100, whole: false }, value, (typed) => editor.change({ supportCutoffs: make(typed) }))}
    %`;
  const details = {
    circles: html`<div class="row">
        ${colorOf('circleColors', 2, 'Colour of high support')} High, from
        ${cutoff('High support from', high, (typed) => [Math.min(low, typed), typed])}
      </div>
      <div class="row">
        ${colorOf('circleColors', 1, 'Colour of middling support')} Middling, from
        ${cutoff('Middling support from', low, (typed) => [typed, Math.max(high, typed)])}
      </div>
      <div class="row">${colorOf('circleColors', 0, 'Colour of low support')} Low</div>`,
    thermometers: html`<div class="row">
      ${colorOf('thermometerColors', 0, 'Colour of the support')} Support
      ${colorOf('thermometerColors', 1, 'Colour of the rest')} The rest
    </div>`,
  }[view.support as string];
  return group(
    'Support',
    html`${choiceOf('Support', SUPPORT, view.support, (support) => editor.change({ support }))}
    ${details && prepared.fullSupport(view) === undefined ? html`<p class="muted">This tree has no support values.</p>` : details}`,
  );
}
