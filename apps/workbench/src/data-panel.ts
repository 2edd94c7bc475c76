import { button, ICONS, tick } from '@egps/elements/internal';
import { summarize } from '@egps/formats/internal';
import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { DataFile } from './data-file.ts';
import { toolsFor } from './tools.ts';
import type { Tool } from './tool.ts';

export interface DataActions {
  pick(): void;
  remove(file: DataFile): void;
  tick(file: DataFile, isTicked: boolean): void;
  use(tool: Tool, chosen: readonly DataFile[]): void;
}

const USES: Record<string, string> = {
  populations: 'The next scan or heat map of these samples uses it.',
  samples: 'The next scan of a VCF with these samples uses it.',
  index: 'The VCF that it is named after uses it.',
  regions: 'Choose it in the settings of a filter or a scan.',
};

function about(file: DataFile): TemplateResult {
  const { description, fault, fraction, warnings } = file;
  if (fault) return html`<p class="fault" role="alert">${fault}</p>`;
  if (!description)
    return html`<progress aria-label="Reading" max="1" value=${fraction ?? nothing}></progress>`;
  const { title, facts } = summarize(description);
  const use = USES[description.type];
  return html`<p>${title}</p>
    <p class="muted">${facts.join(', ')}${use ? `. ${use}` : ''}</p>
    ${[...warnings].map((warning) => html`<p class="warning">${warning}</p>`)}`;
}

function tools(chosen: readonly DataFile[], actions: DataActions): TemplateResult | typeof nothing {
  const buttons = toolsFor(...chosen).map((tool, index) =>
    button({ ...tool, primary: index === 0 }, () => actions.use(tool, chosen)),
  );
  return buttons.length > 0 ? html`<div class="row wrap tools">${buttons}</div>` : nothing;
}

function card(file: DataFile, isTickable: boolean, actions: DataActions): TemplateResult {
  const { name } = file.source;
  const title = html`<strong>${name}</strong>`;
  return html`<li>
    <div class="row">
      <div class="grow">
        ${isTickable ? tick(title, file.isTicked, (on) => actions.tick(file, on), 'Tick files to use them together') : title}
      </div>
      ${button({ label: `Remove ${name}`, icon: ICONS.close, bare: true }, () => actions.remove(file))}
    </div>
    ${about(file)} ${tools([file], actions)}
  </li>`;
}

/** Several files together, such as a VCF for each chromosome, in the order of the numbers in their names. */
function together(files: readonly DataFile[], actions: DataActions): TemplateResult | typeof nothing {
  const ticked = files
    .filter(({ isTicked }) => isTicked)
    .toSorted((a, b) => a.source.name.localeCompare(b.source.name, 'en', { numeric: true }));
  if (ticked.length < 2) return nothing;
  const areVcfs = ticked.every(({ description }) => description?.type === 'variants');
  const none = html`<p class="muted">No tool takes them together.</p>`;
  return html`<li class="together">
    <strong>The ${ticked.length} ticked ${areVcfs ? 'VCFs as one' : 'files'}</strong
    >${toolsFor(...ticked).length > 0 ? tools(ticked, actions) : none}
  </li>`;
}

export function dataPanel(files: readonly DataFile[], actions: DataActions): TemplateResult {
  const tickable = files.filter((file) =>
    files.some((other) => other !== file && toolsFor(file, other).length > 0),
  );
  return html`<aside aria-label="Data">
    <div class="row">
      <h2 class="grow">Data</h2>
      ${button({ label: 'Open files', icon: ICONS.open }, () => actions.pick())}
    </div>
    ${files.length === 0 ? html`<p class="drop muted">Drop files anywhere on this page. They stay on your computer.</p>` : nothing}
    <ul>
      ${together(tickable, actions)}
      ${repeat(
        files,
        (file) => file,
        (file) => card(file, tickable.includes(file), actions),
      )}
    </ul>
  </aside>`;
}
