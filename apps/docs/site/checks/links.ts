import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { builtBase } from '../host.ts';
import { DIST, filesIn } from '../paths.ts';

const ORIGIN = 'http://site.invalid';

/** Every link, anchor, picture, script and style of the built pages. Links to other sites are not followed. */
export function checkLinks(): string[] {
  const top = ORIGIN + builtBase();
  const files = filesIn(DIST, '.html').filter((path) => !/^(workbench|storybook)\//.test(path));
  const pages = new Map(files.map((path) => [path, readFileSync(join(DIST, path), 'utf8')]));
  const faults = new Set<string>();
  let count = 0;

  function faultOf(tag: string, { origin, pathname, hash }: URL): string | undefined {
    if (origin !== ORIGIN) return tag === 'a' ? undefined : 'is loaded from another site';
    count++;
    if (!(origin + pathname).startsWith(top)) return 'is outside the site';
    const file = decodeURIComponent((origin + pathname).slice(top.length)).replace(/(^|\/)$/, '$1index.html');
    if (!existsSync(join(DIST, file))) return 'does not exist';
    return hash && !pages.get(file)?.includes(` id="${decodeURIComponent(hash.slice(1))}"`)
      ? 'has no such anchor'
      : undefined;
  }

  for (const [path, html] of pages) {
    if (html.includes('data-mjx-error')) faults.add(`${path}: a formula could not be typeset`);
    for (const [, tag, address] of html.matchAll(
      /<(a|img|link|script)\b[^>]*? (?:href|src)="(?!data:)([^"]*)"/g,
    )) {
      const fault = faultOf(tag!, new URL(address!, top + path));
      if (fault) faults.add(`${path}: ${address} ${fault}`);
    }
  }
  console.log(`Checked ${count} links in ${pages.size} pages.`);
  return [...faults];
}
