import { baseName, button, ICONS, valueOf } from '@egps/elements/internal';
import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { Flag, StickyNote, Trash2 } from 'lucide';
import { byteCount } from '../data/byte-count.ts';
import type { Shell } from '../shell.ts';
import { dayOf, matches, optionLines } from './record.ts';
import type { HistoryRecord } from './record.ts';

const PAGE = 200;

function details(record: HistoryRecord): string {
  const inputs = record.inputs.map(({ name, size, fingerprint }) =>
    [name, size !== null && byteCount(size), fingerprint].filter(Boolean).join(', '),
  );
  return [...optionLines(record), ...inputs].join('\n');
}

function dayTitle(day: string): string {
  return day === dayOf(Date.now()) ? 'Today' : day === dayOf(new Date().setHours(-12)) ? 'Yesterday' : day;
}

/** The finished analyses, by date. */
export class HistoryPanel {
  readonly #shell: Shell;
  #query = '';
  #onlyFlagged = false;
  #most = PAGE;

  constructor(shell: Shell) {
    this.#shell = shell;
  }

  render(): TemplateResult {
    const shell = this.#shell;
    const { records } = shell.history;
    const found = records.filter(
      (record) => (record.flagged || !this.#onlyFlagged) && matches(record, this.#query),
    );
    const days = new Map<string, HistoryRecord[]>();
    for (const record of found.slice(0, this.#most))
      days.set(dayOf(record.time), [...(days.get(dayOf(record.time)) ?? []), record]);
    const changing =
      (change: (event: Event) => unknown) =>
      (event?: Event): void => {
        change(event!);
        shell.update();
      };
    const none = shell.database.fault
      ? `There is no history: ${shell.database.fault}.`
      : records.length > 0
        ? 'No record matches.'
        : 'Each finished analysis is kept here, in this browser.';
    return html`<div class="row bar">
        <input
          class="grow"
          type="search"
          aria-label="Search the history"
          placeholder="Search"
          .value=${this.#query}
          @input=${changing((event) => (this.#query = valueOf(event)))}
        />
        ${button(
          { label: 'Only the flagged', icon: Flag, bare: true, pressed: this.#onlyFlagged },
          changing(() => (this.#onlyFlagged = !this.#onlyFlagged)),
        )}
        ${button(
          { label: 'Export the history', icon: ICONS.save, bare: true, disabled: records.length === 0 },
          shell.attempt(() => shell.exportHistory()),
        )}
      </div>
      <div class="records">
        ${found.length === 0 ? html`<p class="muted">${none}</p>` : nothing}
        ${[...days].map(
          ([day, own]) =>
            html`<h2>${dayTitle(day)}</h2>
              <ul>
                ${repeat(
                  own,
                  ({ id }) => id,
                  (record) => this.#entry(record),
                )}
              </ul>`,
        )}
        ${
          found.length > this.#most
            ? button(
                { label: 'Show more' },
                changing(() => (this.#most += PAGE)),
              )
            : nothing
        }
      </div>`;
  }

  #entry(record: HistoryRecord): TemplateResult {
    const shell = this.#shell;
    const { id, title, time, inputs, note, flagged, command } = record;
    const open = shell.attempt(() => shell.opener.reopen(record));
    const annotate = (): void =>
      shell.ask.open('Note', { note: { type: 'text', label: `On ${title}`, value: note } }, (values) =>
        shell.attempt(() => shell.history.update(id, { note: values.note.trim() }))(),
      );
    const remove = async (): Promise<void> => {
      if (
        await shell.dialogs.confirm(
          'Delete this record?',
          `${title} and its result go from the history for good.`,
          'Delete',
        )
      )
        await shell.history.delete(id);
    };
    return html`<li
      class="record"
      title=${details(record)}
      @dblclick=${({ target }: Event) => !(target as Element).closest('button') && open()}
    >
      <div class="row">
        <strong class="grow clipped">${title}</strong
        ><span class="muted">${new Date(time).toTimeString().slice(0, 5)}</span>
      </div>
      <p class="muted clipped">${inputs.map(baseName).join(', ')}</p>
      ${note ? html`<p>${note}</p>` : nothing}
      <div class="row actions">
        ${button({ label: 'Reopen', help: 'Open its result, as a double click does' }, open)}
        <span class="end"></span>
        ${command ? button({ label: 'Copy its command', icon: ICONS.command, bare: true, help: `Copy command: ${command}` }, () => void shell.copy(command)) : nothing}
        ${button({ label: 'Annotate', icon: StickyNote, bare: true }, annotate)}
        ${button(
          { label: 'Flag', icon: Flag, bare: true, pressed: flagged },
          shell.attempt(() => shell.history.update(id, { flagged: !flagged })),
        )}
        ${button({ label: 'Delete the record', icon: Trash2, bare: true }, shell.attempt(remove))}
      </div>
    </li>`;
  }
}
