import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { InputError } from '@egps/runtime';

/** A folder that ships beside the command's bundle. */
export function assetFolder(name: 'workbench' | 'elements'): string {
  const folder = fileURLToPath(new URL(`../assets/${name}`, import.meta.url));
  if (existsSync(folder)) return folder;
  throw new InputError('it is missing from this copy of egps', {
    file: folder,
    remedy: 'In a clone, run npm run build',
  });
}
