import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';

export const ROOT: string = join(import.meta.dirname, '../..');

/** It finds first the Node that `EGPS_NODE` names, and the npm beside it, and none of the workspace's tools. */
export const USER_ENV: NodeJS.ProcessEnv = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^npm_(package|lifecycle|config_local_prefix)/.test(name),
    ),
  ),
  PATH: [
    dirname(process.env['EGPS_NODE'] ?? process.execPath),
    ...(process.env['PATH'] ?? '').split(delimiter).filter((folder) => !folder.startsWith(ROOT)),
  ].join(delimiter),
};

/** A program that this package or the workspace installs. */
export function toolPath(name: string): string {
  const own = join(ROOT, 'acceptance/node_modules/.bin', name);
  return existsSync(own) ? own : join(ROOT, 'node_modules/.bin', name);
}

/** It gives the standard output. A failure is thrown with all that the program printed. */
export function run(program: string, words: string[], cwd: string, env = process.env): string {
  const { status, stdout, stderr, error } = spawnSync(program, words, { cwd, env, encoding: 'utf8' });
  if (status === 0) return stdout;
  throw new Error(`${[program, ...words].join(' ')} failed:\n${error?.message ?? stdout + stderr}`);
}

export function runAsUser(program: string, words: string[], cwd: string): string {
  return run(program, words, cwd, USER_ENV);
}
