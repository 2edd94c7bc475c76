import { button } from '@egps/elements/internal';
import { html, render } from 'lit';
import type { TemplateResult } from 'lit';
import { TOPICS } from './tools/examples.ts';
import type { Shell } from './shell.ts';
import type { Example } from './tools/tool.ts';

export function startPage(shell: Shell): HTMLElement {
  const choice = (example: Example): TemplateResult =>
    html`<button @click=${shell.attempt(() => shell.opener.example(example))}>
      <strong>${example.title}</strong><span class="muted">${example.about}</span>
    </button>`;
  const empty = shell.tools
    .filter(({ opensEmpty }) => opensEmpty)
    .map((tool) =>
      button(
        tool,
        shell.attempt(() => shell.opener.run(tool, [[]])),
      ),
    );
  const element = Object.assign(document.createElement('div'), { className: 'start' });
  render(
    html`<h2>Evolutionary and omics analyses, in your browser</h2>
      <p class="muted">
        Drop a VCF, sequences, a tree, a table of expression or lists of genes, and the data panel offers what
        suits them. Nothing is uploaded. Or press an example below.
      </p>
      <div class="row wrap"><span>Start without a file:</span>${empty}</div>
      ${Object.entries(TOPICS).map(
        ([topic, examples]) =>
          html`<h3>${topic}</h3>
            <div class="examples">${examples.map(choice)}</div>`,
      )}`,
    element,
  );
  return element;
}
