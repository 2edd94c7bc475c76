import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import type { Job } from '../core/job.ts';
import { button } from './controls.ts';

function running(job: Job): TemplateResult {
  const { stage = 'Loading', fraction } = job.progress ?? {};
  return html`<div class="status card" part="status" role="status">
    <p>${stage}…</p>
    <progress aria-label=${stage} max="1" value=${fraction ?? nothing}></progress>
    ${button({ label: 'Cancel' }, () => job.cancel())}
  </div>`;
}

/** The loading, cancelled, failed or empty state, over the content. */
export function status(job: Job, hasContent: boolean): TemplateResult | typeof nothing {
  const dismiss = hasContent ? button({ label: 'Close' }, () => job.reset()) : nothing;
  switch (job.state) {
    case 'running':
      return running(job);
    case 'failed':
      return html`<div class="status card" part="status" role="alert">
        <p>${job.message}</p>
        ${dismiss}
      </div>`;
    case 'cancelled':
      return html`<div class="status card" part="status" role="status">
        <p>Cancelled.</p>
        <div class="row">${button({ label: 'Start again' }, () => job.retry())}${dismiss}</div>
      </div>`;
    case 'idle':
      return hasContent ? nothing : html`<div class="status muted" part="status">No data</div>`;
  }
}

export function remarks(
  warnings: readonly string[],
  notes: readonly string[],
): TemplateResult | typeof nothing {
  if (warnings.length + notes.length === 0) return nothing;
  return html`<div class="remarks" part="remarks" role="note" tabindex="0">
    ${warnings.map((warning) => html`<p class="warning">Warning: ${warning}</p>`)}
    <p>${notes.join(' ')}</p>
  </div>`;
}
