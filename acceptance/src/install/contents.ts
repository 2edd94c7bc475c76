// What the installed packages hold.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import ts from 'typescript';
import { ROOT, run, toolPath } from '../run.ts';

interface Installed {
  path: string;
  name: string;
  dependencies?: Record<string, string>;
  exports?: Record<string, unknown>;
}

function packagesIn(folder: string): Installed[] {
  return readdirSync(join(ROOT, 'packages')).map((name) => {
    const path = join(folder, name);
    return { ...(JSON.parse(readFileSync(join(path, 'package.json'), 'utf8')) as Installed), path };
  });
}

/** The entries that users may import, such as `formats/node`. */
export function publicEntries(): string[] {
  return packagesIn(join(ROOT, 'packages'))
    .flatMap(({ name, exports = {} }) =>
      Object.keys(exports).map((entry) => name.replace('@egps/', '') + entry.slice(1)),
    )
    .filter((entry) => !/\/internal|\.json$/.test(entry));
}

function packagesImportedIn(dist: string): string[] {
  const names = readdirSync(dist, { recursive: true, encoding: 'utf8' })
    .filter((file) => /\.(js|d\.ts)$/.test(file))
    .flatMap((file) => ts.preProcessFile(readFileSync(join(dist, file), 'utf8')).importedFiles)
    .filter(({ fileName }) => !/^[.#]/.test(fileName) && !isBuiltin(fileName))
    .map(({ fileName }) => fileName.split('/', fileName.startsWith('@') ? 2 : 1).join('/'));
  return [...new Set(names)].toSorted();
}

export function checkContents(folder: string): void {
  for (const { path, name, dependencies = {} } of packagesIn(join(folder, 'node_modules/@egps'))) {
    for (const file of ['LICENSE', 'README.md'])
      assert(existsSync(join(path, file)), `${name} has no ${file}.`);
    const imported = packagesImportedIn(join(path, 'dist')).join(', ');
    const needed = new Set(Object.keys(dependencies).map((other) => other.replace('@types/', '')));
    const declared = [...needed].toSorted().join(', ');
    assert.equal(imported, declared, `${name} imports ${imported}, but depends on ${declared}.`);
  }
}

/** Unlike attw, this finds a declaration that needs types which only the workspace has. */
export function checkTypes(folder: string, entries: string[]): void {
  const lines = entries.map((entry, at) => `export * as entry${at} from '${entry}';\n`);
  writeFileSync(join(folder, 'entries.ts'), lines.join(''));
  const flags = ['--noEmit', '--strict', '--module', 'nodenext', '--target', 'es2023'];
  run(toolPath('tsc'), [...flags, 'entries.ts'], folder);
}
