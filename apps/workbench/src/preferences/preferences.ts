import { readOption } from '@egps/runtime/internal';
import type { OptionValue } from '@egps/runtime/internal';
import { SECTIONS } from './sections.ts';
import type { Database } from '../store/database.ts';

const FONTS: Record<string, string> = {
  system: 'system-ui, sans-serif',
  sans: 'Arial, Helvetica, sans-serif',
  serif: 'Georgia, serif',
  mono: 'ui-monospace, monospace',
};

/** The user's defaults. One that cannot be stored still holds for this visit. */
export class Preferences {
  readonly #database: Database;
  #values = new Map<string, string>();

  constructor(database: Database) {
    this.#database = database;
    database.watch('preferences', async (store) => {
      this.#values = new Map((await store.getAll('preferences')).map(({ key, value }) => [key, value]));
    });
  }

  /** Those of a section that are set. One that this version does not accept is passed over. */
  of(id: string): Record<string, OptionValue> {
    const entries = Object.entries(SECTIONS.find((section) => section.id === id)?.options ?? {}).flatMap(
      ([key, option]) => {
        const text = this.#values.get(`${id}.${key}`);
        try {
          return text === undefined ? [] : [[key, readOption(option.label, option, text)] as const];
        } catch {
          return [];
        }
      },
    );
    return Object.fromEntries(entries);
  }

  /** Undefined goes back to the default. */
  set(id: string, name: string, value: string | undefined): Promise<void> {
    const key = `${id}.${name}`;
    if (value === undefined) this.#values.delete(key);
    else this.#values.set(key, value);
    return this.#database.write('preferences', (store) =>
      value === undefined ? store.delete('preferences', key) : store.put('preferences', { key, value }),
    );
  }

  applyLook({ style }: HTMLElement): void {
    const { theme = 'system', font = 'system', fontSize = 13 } = this.of('look');
    style.colorScheme = theme === 'system' ? '' : (theme as string);
    style.setProperty('--egps-font', `${fontSize as number}px/1.4 ${FONTS[font as string]}`);
  }
}
