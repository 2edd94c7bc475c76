import { controlStyles } from '@egps/elements/internal';
import type { Plugin } from '@egps/elements/plugin';
import { messageOf, quoted } from '@egps/runtime/internal';
import * as converter from '../../plugins/converter/plugin.ts';
import * as fstCalculator from '../../plugins/fst-calculator/plugin.ts';
import type { Shell } from '../shell.ts';
import type { AddedPlugin } from '../store/database.ts';
import type { Tool } from '../tools/tool.ts';
import { factsOf } from './facts.ts';
import type { PluginFacts } from './facts.ts';
import { hostFor } from './plugin-host.ts';

const SHIPPED: readonly Plugin[] = [converter, fstCalculator];

const WARNING =
  'A plugin is a program. It runs with your data: it can read every file that you open here and your history, and send them anywhere. Add it only if you trust its authors.';

async function moduleOf(code: string): Promise<Plugin> {
  const url = URL.createObjectURL(new Blob([code], { type: 'text/javascript' }));
  return (import(/* @vite-ignore */ url) as Promise<Plugin>).finally(() => URL.revokeObjectURL(url));
}

/** The shipped plugins and the user's. On a later visit, one of the user's runs only when it is opened. */
export class Plugins {
  added: readonly AddedPlugin[] = [];
  readonly #shell: Shell;

  constructor(shell: Shell) {
    this.#shell = shell;
    shell.database.watch('plugins', async (store) => void (this.added = await store.getAll('plugins')));
  }

  get all(): readonly PluginFacts[] {
    return [...SHIPPED, ...this.added];
  }

  /** As tools, they are offered for the files that they accept. */
  get tools(): Tool[] {
    return this.all.map((plugin) => {
      const suits = ({ type }: { type: string }): boolean => plugin.accepts.includes(type);
      return {
        label: plugin.name,
        help: 'A plugin',
        suits,
        suitsAmongOthers: suits,
        mixesTypes: true,
        open: () => this.open(plugin).then(() => undefined),
      };
    });
  }

  /** Nothing of it is fetched or run until the user agrees. */
  async add(origin: string, read: () => Promise<string>): Promise<void> {
    const shell = this.#shell;
    if (!(await shell.dialogs.confirm(`Add the plugin from ${origin}?`, WARNING, 'Add the plugin'))) return;
    try {
      const code = await read();
      const plugin = { ...factsOf(await moduleOf(code)), code };
      if (SHIPPED.some(({ name }) => name === plugin.name))
        throw new Error(`its name, ${quoted(plugin.name)}, is that of one which comes with eGPS`);
      this.added = [...this.added.filter(({ name }) => name !== plugin.name), plugin];
      await shell.database
        .write('plugins', (store) => store.put('plugins', plugin))
        .catch((error: unknown) =>
          shell.notify(`The plugin is added for this visit only: ${messageOf(error)}.`, true),
        );
      await this.open(plugin);
    } catch (error) {
      throw new Error(`The plugin from ${origin} cannot be added: ${messageOf(error)}.`, { cause: error });
    }
  }

  async remove(name: string): Promise<void> {
    const { tabs, database } = this.#shell;
    for (const tab of tabs.all) if (tab.plugin?.name === name) tabs.close(tab);
    this.added = this.added.filter((plugin) => plugin.name !== name);
    await database.write('plugins', (store) => store.delete('plugins', name));
  }

  /** Its panel has a shadow root to itself, with the workbench's styles for controls. A failure is shown there. */
  async open(plugin: PluginFacts): Promise<void> {
    const frame = Object.assign(document.createElement('div'), { className: 'plugin' });
    const root = Object.assign(frame.attachShadow({ mode: 'open' }), {
      adoptedStyleSheets: [controlStyles.styleSheet!],
    });
    const { life } = this.#shell.tabs.open(plugin.name, frame, { plugin });
    const fault = Object.assign(document.createElement('p'), { className: 'fault', role: 'alert' });
    const fail = (error: unknown): void => {
      root.prepend(
        Object.assign(fault, {
          textContent: `The plugin ${quoted(plugin.name)} failed: ${messageOf(error)}`,
        }),
      );
      this.#shell.log.add(fault.textContent);
    };
    try {
      const module = 'code' in plugin ? await moduleOf((plugin as AddedPlugin).code) : (plugin as Plugin);
      const panel: unknown = await module.panel(hostFor(plugin, this.#shell, life.signal, fail));
      if (!(panel instanceof HTMLElement)) throw new Error('its panel is no element');
      root.append(panel);
    } catch (error) {
      fail(error);
    }
  }
}
