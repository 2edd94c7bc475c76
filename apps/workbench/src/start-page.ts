import { button } from '@egps/elements/internal';
import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import { EXAMPLES } from './examples.ts';
import type { Example, Tool } from './tool.ts';
import { TOOLS } from './tools.ts';

export function startPage(
  open: (example: Example) => void,
  start: (tool: Tool) => void,
  fault: string | undefined,
): TemplateResult {
  const choice = (example: Example): TemplateResult =>
    html`<button @click=${() => open(example)}>
      <strong>${example.title}</strong><span class="muted">${example.about}</span>
    </button>`;
  return html`<div class="start">
    <h2>Selection scans and trees, in your browser</h2>
    <p class="muted">
      Drop a VCF (plain, gzip or bgzip) with a table of its populations, an alignment, a distance matrix or a
      tree. Nothing is uploaded.
    </p>
    <h3>Or try an example</h3>
    <div class="examples">${EXAMPLES.map(choice)}</div>
    <h3>Or start without a file</h3>
    <div class="row wrap">
      ${TOOLS.filter(({ opensEmpty }) => opensEmpty).map((tool) => button(tool, () => start(tool)))}
    </div>
    ${fault ? html`<p class="fault" role="alert">${fault}</p>` : nothing}
  </div>`;
}
