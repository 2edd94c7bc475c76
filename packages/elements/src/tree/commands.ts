// The commands as a menu, as buttons and as keys.
import type { TemplateResult } from 'lit';
import { Redo2, Undo2 } from 'lucide';
import { button } from '../ui/controls.ts';
import type { PopupItem } from '../ui/popup-menu.ts';
import { ORDERING, ROOTING } from './arranging.ts';
import { targetOf } from './command.ts';
import type { Command, Target, Workspace } from './command.ts';
import { ADDING, CLIPBOARD, OPEN_CLADE } from './grafting.ts';
import { CLEAR_STYLES, COLLAPSE, EXPAND_ALL, LABELS, MARKING } from './marking.ts';
import { NAMING } from './naming.ts';

const UNDO: Command = {
  label: 'Undo',
  keys: 'Ctrl+Z',
  icon: Undo2,
  applies: (_, { editor }) => editor.history.canUndo,
  run: (_, { editor }) => editor.undo(),
};
const REDO: Command = {
  label: 'Redo',
  keys: 'Ctrl+Shift+Z',
  icon: Redo2,
  applies: (_, { editor }) => editor.history.canRedo,
  run: (_, { editor }) => editor.redo(),
};

const MENU: (Command | [string, Command[]])[] = [
  ['Root', ROOTING],
  ['Order', ORDERING],
  COLLAPSE,
  EXPAND_ALL,
  ['Mark', [...MARKING, CLEAR_STYLES]],
  ['Names and lengths', [...NAMING, ...LABELS]],
  ['Add', ADDING],
  ...CLIPBOARD,
  OPEN_CLADE,
  UNDO,
  REDO,
];

const ALL = MENU.flatMap((entry) => (Array.isArray(entry) ? entry[1] : entry));

/** What pressing it does now, if it applies. */
export function actionOf(
  command: Command,
  workspace: Workspace,
  target: Target = targetOf(workspace.editor),
): (() => void) | undefined {
  return !command.applies || command.applies(target, workspace)
    ? workspace.attempt(() => command.run(target, workspace))
    : undefined;
}

export function menuItems(workspace: Workspace): PopupItem[] {
  const target = targetOf(workspace.editor);
  const itemOf = (entry: (typeof MENU)[number]): PopupItem[] => {
    if (Array.isArray(entry)) {
      const items = entry[1].flatMap(itemOf);
      return items.length > 0 ? [{ label: entry[0], items }] : [];
    }
    const press = actionOf(entry, workspace, target);
    return press ? [{ label: entry.label, keys: entry.keys, press }] : [];
  };
  return MENU.flatMap(itemOf);
}

export function commandButtons(workspace: Workspace): TemplateResult[] {
  const target = targetOf(workspace.editor);
  return [...new Set([UNDO, REDO, ...ALL])].flatMap((command) => {
    const { label, icon, keys } = command;
    const press = icon && actionOf(command, workspace, target);
    return icon
      ? [button({ label, icon, bare: true, disabled: !press, help: `${label} (${keys})` }, () => press?.())]
      : [];
  });
}

export function actionForKeys(keys: string, workspace: Workspace): (() => void) | undefined {
  const command = ALL.find((each) => each.keys === keys);
  return command && actionOf(command, workspace);
}
