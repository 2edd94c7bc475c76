import { button, ICONS } from '@egps/elements/internal';
import { summarize } from '@egps/formats/internal';
import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { DataFile } from './data-file.ts';
import { toolsFor } from './tools.ts';
import type { Tool } from './tools.ts';

export interface DataActions {
  pick(): void;
  remove(file: DataFile): void;
  use(tool: Tool, file: DataFile): void;
}

function about(file: DataFile): TemplateResult {
  const { description, fault, fraction, warnings } = file;
  if (fault) return html`<p class="fault" role="alert">${fault}</p>`;
  if (!description)
    return html`<progress aria-label="Reading" max="1" value=${fraction ?? nothing}></progress>`;
  const { title, facts } = summarize(description);
  const isPartner = description.type === 'populations' || description.type === 'samples';
  return html`<p>${title}</p>
    <p class="muted">
      ${facts.join(', ')}${isPartner ? '. The next scan of a VCF with these samples uses it.' : ''}
    </p>
    ${[...warnings].map((warning) => html`<p class="warning">${warning}</p>`)}`;
}

function card(file: DataFile, actions: DataActions): TemplateResult {
  const { name } = file.source;
  const tools = toolsFor(file).map((tool, index) =>
    button({ ...tool, primary: index === 0 }, () => actions.use(tool, file)),
  );
  return html`<li>
    <div class="row">
      <strong class="grow">${name}</strong>
      ${button({ label: `Remove ${name}`, icon: ICONS.close, bare: true }, () => actions.remove(file))}
    </div>
    ${about(file)} ${tools.length > 0 ? html`<div class="row wrap tools">${tools}</div>` : nothing}
  </li>`;
}

export function dataPanel(files: readonly DataFile[], actions: DataActions): TemplateResult {
  return html`<aside aria-label="Data">
    <div class="row">
      <h2 class="grow">Data</h2>
      ${button({ label: 'Open files', icon: ICONS.open }, () => actions.pick())}
    </div>
    ${files.length === 0 ? html`<p class="drop muted">Drop files anywhere on this page. They stay on your computer.</p>` : nothing}
    <ul>
      ${repeat(
        files,
        (file) => file,
        (file) => card(file, actions),
      )}
    </ul>
  </aside>`;
}
