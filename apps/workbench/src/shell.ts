import { Ask, copyText, download } from '@egps/elements/internal';
import { counted, messageOf } from '@egps/runtime/internal';
import type { LitElement } from 'lit';
import { DataStore } from './data/data-store.ts';
import { Importer } from './data/importer.ts';
import { Dialogs } from './dialogs.ts';
import { Log } from './help/log.ts';
import { HistoryStore } from './history/history-store.ts';
import { dayOf } from './history/record.ts';
import type { LocalServer } from './local-server.ts';
import { Opener } from './opener.ts';
import { Plugins } from './plugins/plugins.ts';
import { Preferences } from './preferences/preferences.ts';
import { startPage } from './start-page.ts';
import { Database } from './store/database.ts';
import { Tabs } from './tabs.ts';
import type { Tab } from './tabs.ts';
import { Tasks } from './tasks.ts';
import { isView } from './tools/tool.ts';
import type { Tool } from './tools/tool.ts';
import { TOOLS } from './tools/tools.ts';

const NOTICE_MS = 8000;

/** The parts of the workbench, and what they ask of each other. */
export class Shell {
  readonly host: LitElement;
  readonly update = (): void => this.host?.requestUpdate();
  readonly log = new Log();
  readonly database: Database = new Database(this.update);
  readonly data = new DataStore();
  readonly importer: Importer = new Importer(this.data, this.database);
  readonly history: HistoryStore = new HistoryStore(this.database);
  readonly preferences: Preferences = new Preferences(this.database);
  readonly tasks: Tasks = new Tasks(this.update);
  readonly tabs: Tabs = new Tabs({ changed: this.update, close: (tab) => void this.close(tab) });
  readonly opener: Opener = new Opener(this);
  readonly plugins: Plugins = new Plugins(this);
  readonly dialogs: Dialogs;
  readonly ask: Ask;
  server: LocalServer | undefined;
  side: 'data' | 'history' | undefined = 'data';
  notice: { text: string; isFault: boolean } | undefined;

  readonly #historyTool: Tool = {
    label: 'Add to the history',
    help: 'Its records join those of this browser',
    suits: (file) => isView(file, 'history'),
    open: async ([file]) => {
      const added = await this.history.import(file!.source);
      this.showSide('history');
      this.notify(`${counted(added, 'new record')} added to the history.`);
      return undefined;
    },
  };

  constructor(host: LitElement) {
    [this.host, this.dialogs, this.ask] = [host, new Dialogs(host), new Ask(host)];
    let count = 0;
    this.data.addEventListener('change', () => {
      if (this.data.files.length > count) this.side = 'data';
      count = this.data.files.length;
      this.update();
    });
  }

  get tools(): Tool[] {
    return [this.#historyTool, ...TOOLS, ...this.plugins.tools];
  }

  /** What a control does, with its failure shown in the status bar. */
  attempt(action: () => unknown): () => void {
    return () =>
      void (async () => action())()
        .catch((error: unknown) => this.notify(messageOf(error), true))
        .finally(this.update);
  }

  /** A fault stays until it is dismissed. */
  notify(text: string | undefined, isFault: boolean = false): void {
    const notice = (this.notice =
      text === undefined ? text : { text: text.replace(/^the /, 'The '), isFault });
    if (notice) this.log.add(notice.text);
    if (notice && !isFault) setTimeout(() => this.notice === notice && this.notify(undefined), NOTICE_MS);
    this.update();
  }

  async copy(text: string): Promise<void> {
    if (await copyText(text)) this.notify('Copied.');
  }

  prefer(section: string, key: string, value: string | undefined): void {
    this.preferences
      .set(section, key, value)
      .catch((error: unknown) =>
        this.notify(`The preference holds for this visit only: ${messageOf(error)}.`, true),
      );
    this.update();
  }

  switchTheme(): void {
    const { theme = 'system' } = this.preferences.of('look');
    const isDark = theme === 'system' ? matchMedia('(prefers-color-scheme: dark)').matches : theme === 'dark';
    this.prefer('look', 'theme', isDark ? 'light' : 'dark');
  }

  showSide(side: Shell['side']): void {
    this.side = side;
    this.update();
  }

  showStart(): void {
    const tab = this.tabs.all.find(({ element }) => element.className === 'start');
    if (tab) this.tabs.show(tab);
    else this.tabs.open('Start', startPage(this));
  }

  async close(tab: Tab): Promise<void> {
    if (
      tab.element.unsaved &&
      !(await this.dialogs.confirm(
        'Close without saving?',
        `${tab.title} has edits that are not saved.`,
        'Close the tab',
      ))
    )
      return;
    this.tabs.close(tab);
    if (this.tabs.all.length === 0) this.showStart();
  }

  async exportHistory(): Promise<void> {
    download(await this.history.export(), `history-${dayOf(Date.now())}.egps.json`);
  }
}
