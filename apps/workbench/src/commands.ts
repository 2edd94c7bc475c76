// What the menus, the toolbar and the keyboard can do.
import { ICONS, pickFiles } from '@egps/elements/internal';
import type { PopupItem } from '@egps/elements/internal';
import { urlSource } from '@egps/formats';
import { readText } from '@egps/formats/internal';
import { Printer, Redo2, Save, Undo2 } from 'lucide';
import type { IconNode } from 'lucide';
import { recentLabel } from './data/importer.ts';
import { webAddress } from './data/web-address.ts';
import { EXAMPLES } from './tools/examples.ts';
import { showCitation, showLog, showShortcuts } from './help/help-dialogs.ts';
import { showPreferences } from './preferences/preferences-dialog.ts';
import type { Shell } from './shell.ts';

export type Command = PopupItem & { icon?: IconNode };

const ZOOM_STEP = 1.6;

function commander(
  shell: Shell,
): (
  label: string,
  action: () => unknown,
  more?: { keys?: string; icon?: IconNode; disabled?: boolean },
) => Command {
  return (label, action, more) => ({ label, press: shell.attempt(action), ...more });
}

/** These act on the active tab. */
export function tabCommands(shell: Shell): Record<'file' | 'edit' | 'view', Command[]> {
  const [command, tab] = [commander(shell), shell.tabs.active];
  const viewer = tab?.element;
  const [disabled, line] = [!viewer?.loaded, viewer?.analysis?.command ?? tab?.command];
  const zoom = (label: string, keys: string, icon: IconNode, factor?: number): Command =>
    command(label, () => viewer!.zoomBy!(factor), { keys, icon, disabled: !viewer?.zoomable });
  const exports = (['svg', 'pdf', 'png', 'jpg'] as const).map((format) =>
    command(`As ${format.toUpperCase()}`, () => viewer!.save!(format), { disabled }),
  );
  return {
    file: [
      command('Save the tab', () => viewer!.save!(), { keys: 'Ctrl+S', icon: Save, disabled }),
      { label: 'Export the figure', icon: ICONS.save, items: exports },
      command('Print the tab', () => viewer!.print!(), { keys: 'Ctrl+P', icon: Printer, disabled }),
      command("Copy the tab's command", () => shell.copy(line!), { icon: ICONS.command, disabled: !line }),
    ],
    edit: [
      command('Undo in the tab', () => viewer!.undo!(), {
        keys: 'Ctrl+Z',
        icon: Undo2,
        disabled: !viewer?.canUndo,
      }),
      command('Redo in the tab', () => viewer!.redo!(), {
        keys: 'Ctrl+Shift+Z',
        icon: Redo2,
        disabled: !viewer?.canRedo,
      }),
    ],
    view: [
      zoom('Zoom the tab in', 'Alt+=', ICONS.zoomIn, ZOOM_STEP),
      zoom('Zoom the tab out', 'Alt+-', ICONS.zoomOut, 1 / ZOOM_STEP),
      zoom('Fit the figure to the tab', 'Alt+0', ICONS.fit),
    ],
  };
}

function importCommands(shell: Shell): Command[] {
  const [command, { importer, ask }] = [commander(shell), shell];
  const addresses = (): void =>
    ask.open(
      'Open from the web',
      {
        urls: {
          type: 'lines',
          label: 'Addresses, one a line. The server must allow this page to read them (CORS).',
          value: '',
        },
      },
      ({ urls }) => importer.addAddresses(urls.trim().split(/\s*\n\s*/)),
    );
  const paste = (): void =>
    ask.open(
      'Paste data',
      {
        text: { type: 'lines', label: 'Text', value: '' },
        name: { type: 'text', label: 'Name', value: 'pasted.txt' },
      },
      ({ text, name }) => importer.addText(text, name.trim() || 'pasted.txt'),
    );
  const recent = importer.recent.map((file) => command(recentLabel(file), () => importer.reopen(file)));
  return [
    command('Open files…', () => importer.pick(), { keys: 'Ctrl+O' }),
    command('Open a folder…', () => importer.pick(true)),
    command('Open from the web…', addresses),
    command('Paste data…', paste),
    {
      label: 'Recent files',
      items: [
        ...recent,
        command('Forget them', () => importer.forgetRecent(), { disabled: recent.length === 0 }),
      ],
    },
  ];
}

function pluginCommands(shell: Shell): Command[] {
  const [command, { plugins, ask }] = [commander(shell), shell];
  const fromFile = async (): Promise<void> => {
    const [file] = await pickFiles();
    if (file) await plugins.add(file.name, () => file.text());
  };
  const fromWeb = (): void =>
    ask.open(
      'Add a plugin',
      { url: { type: 'text', label: 'The address of its module', value: '' } },
      ({ url }) => {
        const source = urlSource(webAddress(url));
        setTimeout(shell.attempt(() => plugins.add(source.name, () => readText(source, {}))));
      },
    );
  const removals = plugins.added.map(({ name }) => command(name, () => plugins.remove(name)));
  return [
    ...plugins.all.map((plugin) => command(plugin.name, () => plugins.open(plugin))),
    command('Add from a file…', fromFile),
    command('Add from the web…', fromWeb),
    ...(removals.length > 0 ? [{ label: 'Remove a plugin', items: removals }] : []),
  ];
}

function windowCommands(shell: Shell): Command[] {
  const [command, { tabs }] = [commander(shell), shell];
  const [disabled, isAlone] = [!tabs.active, tabs.all.length < 2];
  return [
    command('Next tab', () => tabs.step(1), { keys: 'Alt+]', disabled: isAlone }),
    command('Previous tab', () => tabs.step(-1), { keys: 'Alt+[', disabled: isAlone }),
    command('Split to the right', () => tabs.split('right'), { keys: 'Alt+\\', disabled: !tabs.canSplit }),
    command('Split below', () => tabs.split('bottom'), { disabled: !tabs.canSplit }),
    command(tabs.isFloating ? 'Dock the tab' : 'Float the tab', () => tabs.toggleFloating(), { disabled }),
    command('Close the tab', () => shell.close(tabs.active!), { keys: 'Alt+W', disabled }),
    command('Start page', () => shell.showStart()),
  ];
}

export function menusOf(shell: Shell): Record<string, Command[]> {
  const [command, { file, edit, view }] = [commander(shell), tabCommands(shell)];
  const menus: Record<string, Command[]> = {
    File: [
      ...importCommands(shell),
      ...file,
      command('Export the history', () => shell.exportHistory(), {
        disabled: shell.history.records.length === 0,
      }),
    ],
    Edit: [...edit, command('Preferences…', () => showPreferences(shell), { keys: 'Ctrl+,' })],
    View: [
      ...view,
      command('Show the data', () => shell.showSide('data'), { keys: 'Alt+1' }),
      command('Show the history', () => shell.showSide('history'), { keys: 'Alt+2' }),
      command('Hide the side panel', () => shell.showSide(undefined), {
        keys: 'Alt+3',
        disabled: !shell.side,
      }),
      command('Switch between light and dark', () => shell.switchTheme()),
    ],
    Tools: [
      ...shell.tools
        .filter(({ opensEmpty }) => opensEmpty)
        .map((tool) => command(tool.label, () => shell.opener.run(tool, [[]]))),
      {
        label: 'Examples',
        items: EXAMPLES.map((example) => command(example.title, () => shell.opener.example(example))),
      },
    ],
    Plugins: pluginCommands(shell),
    Window: windowCommands(shell),
    Help: [
      command('Manual', async () => shell.tabs.open('Manual', (await import('./help/manual.ts')).manual()), {
        keys: 'F1',
      }),
      command('Keyboard shortcuts', () => showShortcuts(shell, Object.values(menus).flat())),
      command('How to cite', () => showCitation(shell)),
      command('Log for a bug report', () => showLog(shell)),
    ],
  };
  return menus;
}
