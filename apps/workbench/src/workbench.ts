import { controlStyles, PopupMenu, popupStyles, tokens } from '@egps/elements/internal';
import { html, LitElement } from 'lit';
import type { CSSResultGroup, TemplateResult } from 'lit';
import { state } from 'lit/decorators.js';
import { dataPanel } from './data/data-panel.ts';
import { droppedFiles } from './data/dropped.ts';
import { followElements } from './element-events.ts';
import { HistoryPanel } from './history/history-panel.ts';
import { findLocalServer } from './local-server.ts';
import { Shell } from './shell.ts';
import { followShortcut, isTyping } from './shortcuts.ts';
import { statusBar } from './status-bar.ts';
import { dockStyles } from './styles/dock.styles.ts';
import { pageStyles } from './styles/page.styles.ts';
import { shellStyles } from './styles/shell.styles.ts';
import { sideStyles } from './styles/side.styles.ts';
import { topBar } from './top-bar.ts';

/** The shell: files and history on one side, and the elements that work on them on the other. */
export class Workbench extends LitElement {
  static override styles: CSSResultGroup = [
    tokens,
    controlStyles,
    popupStyles,
    shellStyles,
    sideStyles,
    dockStyles,
    pageStyles,
  ];

  @state() private isDropTarget = false;

  readonly #shell = new Shell(this);
  readonly #popup = new PopupMenu(this);
  readonly #history = new HistoryPanel(this.#shell);

  protected override firstUpdated(): void {
    const shell = this.#shell;
    shell.tabs.start();
    shell.showStart();
    followElements(shell);
    addEventListener('keydown', (event) => followShortcut(shell, event));
    addEventListener('paste', (event) => this.#paste(event));
    addEventListener(
      'beforeunload',
      (event) => shell.tabs.all.some(({ element }) => element.unsaved) && event.preventDefault(),
    );
    shell.attempt(async () => shell.data.add((shell.server = await findLocalServer())?.files ?? []))();
  }

  protected override updated(): void {
    this.#shell.preferences.applyLook(document.documentElement);
  }

  protected override render(): TemplateResult {
    const shell = this.#shell;
    const side = (name: 'data' | 'history', label: string): TemplateResult =>
      html`<button class="bare" aria-pressed=${shell.side === name} @click=${() => shell.showSide(name)}>
        ${label}
      </button>`;
    return html`<div
        class="shell ${this.isDropTarget ? 'dropping' : ''}"
        @dragover=${this.#drag}
        @dragleave=${this.#drag}
        @drop=${this.#drag}
      >
        ${topBar(shell, this.#popup)}
        <aside aria-label="Data and history" ?hidden=${!shell.side}>
          <div class="row sides">${side('data', 'Data')}${side('history', 'History')}</div>
          ${shell.side === 'history' ? this.#history.render() : dataPanel(shell)}
        </aside>
        ${shell.tabs.element} ${statusBar(shell)}
      </div>
      ${this.#popup.render()}${shell.ask.render()}${shell.dialogs.render()}`;
  }

  readonly #drag = (event: DragEvent): void => {
    const [shell, { dataTransfer }] = [this.#shell, event];
    if (!dataTransfer?.types.includes('Files')) return shell.tabs.dragOutside(event);
    // A viewer may take the files itself.
    const isOwn = !event.defaultPrevented;
    event.preventDefault();
    this.isDropTarget = isOwn && event.type === 'dragover';
    if (isOwn && event.type === 'drop')
      shell.attempt(async () => shell.importer.add(await droppedFiles(dataTransfer)))();
  };

  /** What is pasted outside any box or tab is imported. */
  #paste(event: ClipboardEvent): void {
    const [shell, text] = [this.#shell, event.clipboardData?.getData('text/plain') ?? ''];
    if (
      event.defaultPrevented ||
      isTyping(event) ||
      shell.tabs.holding(event)?.element.loaded !== undefined ||
      text.trim() === ''
    )
      return;
    shell.attempt(() =>
      /^https?:\/\/\S+$/.test(text.trim())
        ? shell.importer.addAddresses([text])
        : shell.importer.addText(text, 'pasted.txt'),
    )();
  }
}
