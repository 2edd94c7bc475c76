// The examples of docs/embedding.md, which are what is tried.
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ROOT } from '../run.ts';

const GUIDE = readFileSync(join(ROOT, 'docs/embedding.md'), 'utf8');

export const EXAMPLE_DATA: string = join(ROOT, 'apps/workbench/dist/examples');
export const POLICY: string = /```text\n(.*)\n/.exec(GUIDE)![1]!;

/** Writes the blocks whose first line names a file in the folder `app`, and the data that they ask for. */
export function writeApp(parent: string, app: string, dataFolder: string = '.'): string {
  for (const [, code, path] of GUIDE.matchAll(/```\w+\n((?:<!--|\/\/) (\w+\/\S+)[^]*?)```/g)) {
    if (dirname(path!) !== app) continue;
    mkdirSync(join(parent, app), { recursive: true });
    writeFileSync(join(parent, path!), code!);
    for (const name of code!.match(/simulated-[\w.]+/g) ?? [])
      cpSync(join(EXAMPLE_DATA, name), join(parent, app, dataFolder, name));
  }
  return join(parent, app);
}
