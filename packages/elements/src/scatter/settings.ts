import { MOST_LABELS } from '@egps/figures/internal';
import { counted } from '@egps/runtime/internal';
import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import { button, choiceOf, group, labelled, numberBox, valueOf } from '../ui/controls.ts';
import type { Workspace } from './workspace.ts';

const P_VALUES = { adjusted: 'Adjusted P under', raw: 'Raw P under' };

export function thresholdSettings(workspace: Workspace): TemplateResult {
  const { adjusted, significance, minChange } = workspace.view;
  return group(
    'Thresholds',
    html`<div class="row">
        ${choiceOf('P value', P_VALUES, adjusted ? 'adjusted' : 'raw', (kind) => workspace.edit({ adjusted: kind === 'adjusted' }))}
        <span class="end"
          >${numberBox({ label: 'Significance', min: 1e-300, max: 1, whole: false }, significance, (own) => workspace.edit({ significance: own }))}</span
        >
      </div>
      <label class="row"
        >|log2 fold change| from
        <span class="end"
          >${numberBox({ label: 'Least change', min: 0, max: 1e6, whole: false }, minChange, (own) => workspace.edit({ minChange: own }))}</span
        >
      </label>
      <p class="muted">A threshold's dashed line can be dragged.</p>`,
    true,
  );
}

export function displaySettings(workspace: Workspace, own: unknown): TemplateResult {
  const { labels, labelled: pinned, pointSize, title } = workspace.view;
  const titleBox = html`<input
    aria-label="Title"
    placeholder="What is compared"
    .value=${title ?? ''}
    @change=${(event: Event) => workspace.edit({ title: valueOf(event) || null })}
  />`;
  return group(
    'Labels and look',
    html`<label class="row"
        >Name the best
        <span class="end"
          >${numberBox({ label: 'Labels', min: 0, max: MOST_LABELS }, labels, (count) => workspace.edit({ labels: count }))}</span
        >
      </label>
      ${pinned.length > 0 ? button({ label: `Unpin ${counted(pinned.length, 'label')}` }, () => workspace.edit({ labelled: [] })) : nothing}
      <label class="row"
        >Point radius
        <span class="end"
          >${numberBox({ label: 'Point radius', min: 1, max: 8, whole: false, placeholder: 'Auto' }, pointSize ?? undefined, (size) => workspace.edit({ pointSize: size }))}</span
        >
      </label>
      ${own} ${labelled('Title', titleBox)}`,
  );
}
