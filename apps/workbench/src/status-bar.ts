import { button, ICONS } from '@egps/elements/internal';
import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import { iconUrl } from './plugins/facts.ts';
import type { PluginFacts } from './plugins/facts.ts';
import type { Shell } from './shell.ts';
import type { Running } from './tasks.ts';

function running(task: Running): TemplateResult {
  const { title, progress } = task;
  return html`<span class="row task">
    <span class="clipped" title=${title}
      >${title}${progress ? html`<span class="muted">, ${progress.stage}</span>` : nothing}</span
    >
    <progress aria-label=${title} max="1" value=${progress?.fraction ?? nothing}></progress>
    ${button({ label: `Cancel ${title}`, icon: ICONS.close, bare: true }, () => task.cancel())}
  </span>`;
}

function credit(plugin: PluginFacts): TemplateResult {
  const [{ organisation, people = [], website }, picture] = [plugin.authors, iconUrl(plugin)];
  return html`<span class="row muted credit">
    ${picture ? html`<img src=${picture} alt="" />` : nothing}
    <span class="clipped">${plugin.name}, by ${[...people, organisation].filter(Boolean).join(', ')}</span>
    ${website ? html`<a href=${website} target="_blank" rel="noopener noreferrer">Website</a>` : nothing}
  </span>`;
}

export function statusBar(shell: Shell): TemplateResult {
  const [{ notice, tasks }, plugin] = [shell, shell.tabs.active?.plugin];
  return html`<footer class="row wrap">
    <span class="row notice" role="status">
      ${notice ? html`<span class=${notice.isFault ? 'fault' : ''}>${notice.text}</span>${button({ label: 'Dismiss', icon: ICONS.close, bare: true }, () => shell.notify(undefined))}` : nothing}
    </span>
    ${[...tasks.running.values()].map(running)}
    ${notice || tasks.running.size > 0 ? nothing : html`<span class="muted">Ready</span>`}
    <span class="end"></span>${plugin ? credit(plugin) : nothing}
  </footer>`;
}
