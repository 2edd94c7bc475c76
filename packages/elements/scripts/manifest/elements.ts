import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { LitElement } from 'lit';

type ElementClass = Pick<typeof LitElement, 'elementProperties' | 'elementStyles' | 'observedAttributes'> &
  (new () => { view: Record<string, unknown> } & Record<string, unknown>);

export interface BuiltElement {
  tag: string;
  /** Of its class. */
  name: string;
  /** Under `src`, and the name of its entry point. */
  folder: string;
  Class: ElementClass;
}

export function packagePath(path: string): string {
  return join(import.meta.dirname, '../..', path);
}

export function builtElements(): Promise<BuiltElement[]> {
  const folders = readdirSync(packagePath('src')).filter((folder) =>
    existsSync(packagePath(`src/${folder}/register.ts`)),
  );
  return Promise.all(
    folders.map(async (folder) => {
      const address = pathToFileURL(packagePath(`dist/${folder}/register.js`)).href;
      const [name, Class] = Object.entries((await import(address)) as Record<string, ElementClass>)[0]!;
      return { tag: `egps-${folder}`, name, folder, Class };
    }),
  );
}
