import { button } from '@egps/elements/internal';
import { html } from 'lit';
import type { Shell } from '../shell.ts';

const CITATION =
  'Yu D et al. (2019). eGPS 1.0: comprehensive software for multi-omic and evolutionary analyses. National Science Review 6: 867–869. doi:10.1093/nsr/nwz079';

export function showCitation(shell: Shell): void {
  shell.dialogs.show(
    'How to cite',
    () =>
      html`<p>
          This is eGPS for the web, version ${EGPS_VERSION}: an independent implementation of the analyses of
          the eGPS desktop suite. Give that version, and cite the suite:
        </p>
        <blockquote>${CITATION}</blockquote>
        <p>Cite each method that you used too. The manual names their papers.</p>
        <div>${button({ label: 'Copy the citation' }, () => void shell.copy(CITATION))}</div>`,
  );
}

export function showLog(shell: Shell): void {
  shell.dialogs.show(
    'Log for a bug report',
    () =>
      html`<p class="muted">
          It has the names of your files, and the messages about them. It is sent nowhere.
        </p>
        <textarea readonly rows="14" aria-label="Log" .value=${shell.log.text}></textarea>
        <div>${button({ label: 'Copy the log' }, () => void shell.copy(shell.log.text))}</div>`,
  );
}

export function showShortcuts(
  shell: Shell,
  commands: readonly { label: string; keys?: string | undefined }[],
): void {
  const rows = commands
    .filter(({ keys }) => keys)
    .map(
      ({ label, keys }) =>
        html`<tr>
          <td>${label.replace('…', '')}</td>
          <td>${keys}</td>
        </tr>`,
    );
  shell.dialogs.show(
    'Keyboard shortcuts',
    () =>
      html`<table>
          ${rows}
        </table>
        <p class="muted">On a Mac, Ctrl is Command and Alt is Option.</p>`,
  );
}
