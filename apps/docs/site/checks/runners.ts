// Each runs one example in a folder, throws if it fails, and gives what it printed.
import { execFile } from 'node:child_process';
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { serve, watchedPage } from '@egps/tooling/pages';
import type { Browser } from 'playwright-core';
import { EGPS, ROOT } from '../paths.ts';

const NODE = process.env['EGPS_NODE'] ?? process.execPath;

/** A failed `egps` ends the script, also from inside a pipe. `egps open` is stopped once it gives its address. */
const PRELUDE = `set -eu
shopt -s expand_aliases
egps() {
  if [[ $1 == open ]]; then
    exec 3< <(exec "$NODE" "$EGPS" "$@" --port 0 --print-only 2>&1)
    grep -m 1 http://127.0.0.1 <&3
    kill $!
  else
    "$NODE" "$EGPS" "$@" || kill $$
  fi
}
`;

async function runFile(program: string, name: string, code: string, folder: string): Promise<string> {
  writeFileSync(join(folder, name), code);
  // With no fetch, an example that should have been marked cannot reach another host.
  const NODE_OPTIONS = '--import=data:text/javascript,delete%20globalThis.fetch';
  const env = { ...process.env, NODE, EGPS, NODE_OPTIONS, HOME: folder };
  const { stdout, stderr } = await promisify(execFile)(program, [name], {
    cwd: folder,
    env,
    maxBuffer: 2 ** 28,
    timeout: 120_000,
  });
  return `${stdout}\n${stderr}`;
}

export const runShell = (code: string, folder: string): Promise<string> =>
  runFile('bash', 'example.sh', PRELUDE + code, folder);

export const runScript = (code: string, folder: string): Promise<string> =>
  runFile(NODE, 'example.mjs', code, folder);

/** Each element must load its data. */
export async function runHtml(code: string, folder: string, browser: Browser): Promise<string> {
  cpSync(join(ROOT, 'packages/elements/dist/browser'), folder, { recursive: true });
  const script = code.includes('egps-elements.js')
    ? ''
    : '<script type="module" src="egps-elements.js"></script>';
  writeFileSync(join(folder, 'index.html'), `<!doctype html>${script}${code}`);
  const [site, { page, faults }] = await Promise.all([serve(folder), watchedPage(browser)]);
  try {
    await page.route(
      ({ origin }) => origin !== site.origin,
      (route) => route.abort(),
    );
    await page.addInitScript(() => {
      addEventListener('egps-error', (event) =>
        console.error((event as CustomEvent<{ message: string }>).detail.message),
      );
      for (const type of ['egps-load', 'egps-error'])
        addEventListener(type, ({ target }) => (target as Element).setAttribute('data-done', ''));
    });
    await page.goto(site.origin);
    await page.waitForFunction(() =>
      [...document.body.querySelectorAll('*')].every(
        (each) => !each.localName.startsWith('egps-') || each.hasAttribute('data-done'),
      ),
    );
    await page.waitForLoadState('networkidle');
  } finally {
    await page.close();
    site.close();
  }
  if (faults.length > 0) throw new Error(faults.join('; '));
  return '';
}
