import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';

const DIST = join(import.meta.dirname, '../dist');
const read = (name) => readFileSync(join(DIST, name), 'utf8');
const program = read(readdirSync(DIST).find((name) => name.startsWith('program-')));

/** The packages whose code a command loads at once, by the comments that the bundler leaves. */
function packagesOf(command) {
  const chunks = new Set([new RegExp(`\\["${command}",.*import\\("\\./(.+?)"`).exec(program)[1]]);
  for (const name of chunks)
    for (const [, next] of read(name).matchAll(/^(?:import|export) .*"\.\/(.+)";$/gm)) chunks.add(next);
  const code = [...chunks].map(read).join('');
  return new Set(Array.from(code.matchAll(/^\/\/ \.\.\/(\w+)\/dist/gm), ([, name]) => name));
}

test.each([
  ['scan', 'popgen'],
  ['tree', 'phylo'],
  ['cluster', 'omics'],
  ['ms', 'coalescent'],
])('%s loads %s, and no other analysis or figure', (command, own) => {
  expect([...packagesOf(command).difference(new Set(['formats', 'runtime']))]).toEqual([own]);
});
