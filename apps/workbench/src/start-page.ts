import { button } from '@egps/elements/internal';
import { html, render } from 'lit';
import type { TemplateResult } from 'lit';
import { EXAMPLES } from './examples.ts';
import type { Shell } from './shell.ts';
import type { Example } from './tool.ts';

export function startPage(shell: Shell): HTMLElement {
  const choice = (example: Example): TemplateResult =>
    html`<button @click=${shell.attempt(() => shell.opener.example(example))}><strong>${example.title}</strong><span class="muted">${example.about}</span></button>`;
  const empty = shell.tools.filter(({ opensEmpty }) => opensEmpty).map((tool) => button(tool, shell.attempt(() => shell.opener.run(tool, [[]]))));
  const element = Object.assign(document.createElement('div'), { className: 'start' });
  render(
    html`<h2>Evolutionary and omics analyses, in your browser</h2>
      <p class="muted">Drop a VCF, sequences, a tree, a table of expression or lists of genes, and the data panel offers what suits them. Nothing is uploaded.</p>
      <h3>Try an example</h3>
      <div class="examples">${EXAMPLES.map(choice)}</div>
      <h3>Or start without a file</h3>
      <div class="row wrap">${empty}</div>`,
    element,
  );
  return element;
}
