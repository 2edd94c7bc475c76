// A stranger's project, and the ways of installing into it.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT, run, runAsUser } from '../run.ts';

/** A repository with the files as they are now, committed or not. Gives its folder. */
export function snapshot(parent: string): string {
  const folder = join(parent, 'repository');
  run('git', ['init', '--quiet', '--initial-branch', 'main', folder], parent);
  const git = [
    '--git-dir',
    join(folder, '.git'),
    '-c',
    'user.name=check',
    '-c',
    'user.email=check@example.org',
  ];
  run('git', [...git, '--work-tree', ROOT, 'add', '--all'], ROOT);
  run('git', [...git, 'commit', '--quiet', '--no-gpg-sign', '--message', 'Snapshot'], folder);
  run('git', ['checkout', '--', '.'], folder);
  return folder;
}

export function emptyProject(parent: string, name: string): string {
  const folder = join(parent, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }\n');
  return folder;
}

export function install(folder: string, ...what: string[]): void {
  runAsUser('npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', ...what], folder);
}

export function installFromGit(folder: string, repository: string): void {
  install(folder, `git+${pathToFileURL(repository).href}`);
}
