// Three areas: the files, what the selected ones hold, and the analyses that suit them.
import { baseName, button, ICONS, tick } from '@egps/elements/internal';
import { summarize } from '@egps/formats/internal';
import { counted } from '@egps/runtime/internal';
import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { Trash2 } from 'lucide';
import { byteCount } from './byte-count.ts';
import type { DataFile } from './data-file.ts';
import type { Shell } from '../shell.ts';
import { PARTNER_USES } from './data-store.ts';
import type { DataStore } from './data-store.ts';
import { offersFor } from './offers.ts';

const MOST_DESCRIBED = 30;
const MOST_NAMES = 200;

function fileRow(file: DataFile, selected: readonly DataFile[], data: DataStore): TemplateResult {
  const [name, isSelected] = [baseName(file.source), selected.includes(file)];
  const toggle = (): unknown =>
    data.select(isSelected ? selected.filter((other) => other !== file) : [...selected, file]);
  const isRead = file.description ?? file.fault;
  return html`<li class="row ${isSelected ? 'selected' : ''}">
    <input type="checkbox" aria-label="Select ${name}" .checked=${live(isSelected)} @change=${toggle} />
    <button
      class="name grow"
      title=${file.source.name}
      @click=${({ ctrlKey, metaKey }: MouseEvent) => (ctrlKey || metaKey ? toggle() : data.select([file]))}
    >
      <span class="clipped">${name}</span>
    </button>
    ${isRead ? nothing : html`<progress aria-label="Reading ${name}" max="1" value=${file.fraction ?? nothing}></progress>`}
    ${button({ label: `Remove ${name}`, icon: ICONS.close, bare: true }, () => data.remove([file]))}
  </li>`;
}

function about({ source, description, bytes, fault, warnings }: DataFile): TemplateResult {
  const name = html`<strong>${baseName(source)}</strong>`;
  if (!description)
    return html`<li>
      ${name}${fault ? html`<p class="fault" role="alert">${fault}</p>` : html`<p class="muted">Reading…</p>`}
    </li>`;
  const [{ title, facts }, use] = [summarize(description), PARTNER_USES[description.type]];
  const names = 'names' in description ? description.names : undefined;
  return html`<li>
    ${name}
    <p>${title}${bytes === undefined ? '' : `, ${byteCount(bytes)}`}</p>
    <p class="muted">${facts.join(', ')}${use ? `. ${use}` : ''}</p>
    ${
      names?.length
        ? html`<details>
            <summary>Names</summary>
            <p class="muted">
              ${names.slice(0, MOST_NAMES).join(', ')}${names.length > MOST_NAMES ? ' …' : ''}
            </p>
          </details>`
        : nothing
    }
    ${[...warnings].map((warning) => html`<p class="warning">${warning}</p>`)}
  </li>`;
}

function analyses(selected: readonly DataFile[], shell: Shell): TemplateResult {
  const { data, opener } = shell;
  const offers = offersFor(shell.tools, selected, data.separately);
  // Keyed, so that a button being pressed stays that of its tool when another file has been read.
  const buttons = repeat(
    offers,
    ({ tool }) => tool.label,
    ({ tool, runs }, at) => {
      const [count, names] = [
        runs.flat().length,
        runs
          .flat()
          .slice(0, 8)
          .map(({ source }) => baseName(source))
          .join(', '),
      ];
      const how = runs.length > 1 ? `each of ${count} files` : count > 1 ? `${count} files together` : '';
      const look = {
        label: tool.label,
        primary: at === 0 && runs[0]![0]!.description !== undefined,
        help: `${tool.help}\n${names}`,
      };
      return html`<span class="row offer"
        >${button(
          look,
          shell.attempt(() => opener.run(tool, runs)),
        )}${how ? html`<small class="muted">${how}</small>` : nothing}</span
      >`;
    },
  );
  const canJoin = offersFor(shell.tools, selected, false).some(({ runs }) => runs[0]!.length > 1);
  return html`${offers.length > 0 ? html`<div class="row wrap">${buttons}</div>` : html`<p class="muted">None suits what is selected.</p>`}
  ${canJoin ? tick('A result for each file', data.separately, (on) => data.takeSeparately(on), 'As a batch, where a tool could take the files together') : nothing}`;
}

export function dataPanel(shell: Shell): TemplateResult {
  const { data } = shell;
  const { files, selected } = data;
  const open = button(
    { label: 'Open files', icon: ICONS.open },
    shell.attempt(() => shell.importer.pick()),
  );
  if (files.length === 0)
    return html`<div class="row bar">${open}</div>
      <p class="drop muted">Drop files or folders anywhere on this page. They stay on your computer.</p>`;
  return html`<div class="row bar">
      ${tick('Select all', selected.length === files.length, (on) => data.select(on ? files : []))}
      ${button({ label: 'Remove the selected files', icon: Trash2, bare: true, disabled: selected.length === 0 }, () => data.remove(selected))}
      <span class="end"></span>${open}
    </div>
    <ul class="files" aria-label="Files">
      ${repeat(
        files,
        (file) => file,
        (file) => fileRow(file, selected, data),
      )}
    </ul>
    <section class="information" aria-label="Information" tabindex="0">
      <h2>Information</h2>
      ${
        selected.length === 0
          ? html`<p class="muted">Select a file.</p>`
          : html`<ul>
              ${selected.slice(0, MOST_DESCRIBED).map(about)}
            </ul>`
      }
      ${selected.length > MOST_DESCRIBED ? html`<p class="muted">And ${counted(selected.length - MOST_DESCRIBED, 'file')} more.</p>` : nothing}
    </section>
    ${
      selected.length > 0
        ? html`<section class="analyses" aria-label="Analyses">
            <h2>Analyses</h2>
            ${analyses(selected, shell)}
          </section>`
        : nothing
    }`;
}
