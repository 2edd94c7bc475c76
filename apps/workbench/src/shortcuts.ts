import { keysOf } from '@egps/elements/internal';
import { menusOf } from './commands.ts';
import type { Shell } from './shell.ts';

/** On a Mac, Option changes the letter, so these are known by their places. */
const PLACES: Record<string, string> = {
  Equal: '=',
  Minus: '-',
  BracketLeft: '[',
  BracketRight: ']',
  Backslash: '\\',
};

export function isTyping(event: Event): boolean {
  const [target] = event.composedPath();
  return (
    target instanceof HTMLElement &&
    (target.isContentEditable ||
      target.matches('textarea, input:not([type=checkbox], [type=range], [type=color])'))
  );
}

/** For keys that no element has taken. */
export function followShortcut(shell: Shell, event: KeyboardEvent): void {
  const { altKey, ctrlKey, metaKey, shiftKey, code } = event;
  const isAlt = altKey && !ctrlKey && !metaKey && !shiftKey;
  const keys = isAlt ? `Alt+${PLACES[code] ?? code.replace(/^(Key|Digit)/, '')}` : keysOf(event);
  const isInDialog = event.composedPath().some((node) => node instanceof HTMLDialogElement);
  if (
    event.defaultPrevented ||
    isInDialog ||
    !/^(Alt|Ctrl|F1)/.test(keys) ||
    (isTyping(event) && (isAlt || keys.endsWith('Z')))
  )
    return;
  const command = Object.values(menusOf(shell))
    .flat()
    .find((each) => 'keys' in each && each.keys === keys);
  if (!command || !('press' in command) || command.disabled) return;
  event.preventDefault();
  command.press();
}
