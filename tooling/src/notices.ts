// Bundles, workers and embedded fonts hold others' work, whose licences must travel with it.
import { existsSync, readdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

export const NOTICES = 'THIRD-PARTY-NOTICES.txt';

interface Manifest {
  name: string;
  license?: string;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
  /** Ours: the devDependencies from others that end up in what is built. */
  ships?: string[];
}

const isOurs = (name: string): boolean => name.startsWith('@egps/');

function installed(name: string, from: string): string | undefined {
  const folder = join(from, 'node_modules', name);
  if (existsSync(folder)) return realpathSync(folder);
  return dirname(from) === from ? undefined : installed(name, dirname(from));
}

function noticeOf(folder: string, { name, license }: Manifest): string {
  const texts = readdirSync(folder)
    .filter((file) => /^licen[cs]e/i.test(file))
    .map((file) => readFileSync(join(folder, file), 'utf8').trim());
  return [`== ${name}${license ? ` (${license})` : ''}`, ...texts].join('\n\n');
}

/** Writes into `output` the licences of all that the package in the current folder may have been built from. */
export function writeNotices(output: string): void {
  const [folders, notices] = [new Set([realpathSync('.')]), new Set<string>()];
  for (const folder of folders) {
    const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest;
    const { name, dependencies = {}, devDependencies = {}, ships = [] } = manifest;
    if (!isOurs(name)) notices.add(noticeOf(folder, manifest));
    const bundled = isOurs(name) ? [...Object.keys(devDependencies).filter(isOurs), ...ships] : [];
    for (const other of [...Object.keys(dependencies), ...bundled])
      if (other !== '@egps/tooling' && !other.startsWith('@types/'))
        folders.add(installed(other, folder) ?? folder);
  }
  if (notices.size === 0) return;
  const heading = 'These files may hold parts of the packages below, each under its own licence.';
  writeFileSync(join(output, NOTICES), `${[heading, ...[...notices].toSorted()].join('\n\n')}\n`);
}
