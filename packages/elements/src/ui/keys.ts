const OTHER_KEYS: Record<string, string> = { 'Ctrl+Y': 'Ctrl+Shift+Z', Backspace: 'Delete' };

/** Such as `R`, `Shift+L` or `Ctrl+X`. Ctrl is also Command, and keys that mean the same have one name. */
export function keysOf({ key, ctrlKey, metaKey, shiftKey, altKey }: KeyboardEvent): string {
  const keys = `${altKey ? 'Alt+' : ''}${ctrlKey || metaKey ? 'Ctrl+' : ''}${shiftKey ? 'Shift+' : ''}${key.length === 1 ? key.toUpperCase() : key}`;
  return OTHER_KEYS[keys] ?? keys;
}
