import { FILTER_STEP_TITLES, filterStepCells, filterSteps } from '@egps/figures/internal';
import type { FilterReport } from '@egps/popgen';
import { counted, grouped } from '@egps/runtime/internal';
import { css, html, nothing } from 'lit';
import type { CSSResult, TemplateResult } from 'lit';

export const reportStyles: CSSResult = css`
  .report {
    display: grid;
    flex: 1;
    grid-template-columns: minmax(0, 760px);
    align-content: start;
    justify-content: center;
    gap: 12px;
    padding: 24px 16px;
    overflow: auto;
  }
  .report h2 {
    font-size: 1.4em;
  }
  .report :is(th, td):not(:first-child) {
    text-align: right;
  }
  .report td:last-child {
    width: 40%;
  }
  .bar {
    display: flex;
    height: 12px;
  }
  .bar > :first-child {
    background: var(--accent);
  }
  .bar > :last-child {
    background: var(--border);
  }
`;

/** What each filter removed, with a bar for what it left. */
export function reportTable(report: FilterReport): TemplateResult {
  const { records, kept, maskedCalls } = report;
  const part = (sites: number = 0): TemplateResult =>
    html`<span .style=${`width:${records && (100 * sites) / records}%`}></span>`;
  const rows = filterSteps(report).map(
    (step) =>
      html`<tr>
        ${filterStepCells(step).map((cell) => html`<td>${cell}</td>`)}
        <td aria-hidden="true"><div class="bar">${part(step.left)}${part(step.removed)}</div></td>
      </tr>`,
  );
  return html`<h2>${grouped(kept)} of ${counted(records, 'site')} kept</h2>
    <table>
      <thead>
        <tr>
          ${FILTER_STEP_TITLES.map((title) => html`<th scope="col">${title}</th>`)}
          <th aria-hidden="true"></th>
        </tr>
      </thead>
      <tbody>
        ${rows}
      </tbody>
    </table>
    ${report.removed.length > 1 ? html`<p class="muted">A site counts under the first filter that it fails.</p>` : nothing}
    ${maskedCalls > 0 ? html`<p>${counted(maskedCalls, 'call')} made missing for their DP or GQ.</p>` : nothing}`;
}
