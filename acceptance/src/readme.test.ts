import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';

const packages = join(import.meta.dirname, '../../packages');
const node = process.env.EGPS_NODE ?? process.execPath;
const readme = (name) => readFileSync(join(packages, name, 'README.md'), 'utf8');

test.each(readdirSync(packages).filter((name) => name !== 'cli' && name !== 'elements'))(
  'the example in the README of %s prints what it says',
  (name) => {
    const [, code] = /```js\n(.*?)```/s.exec(readme(name));
    const printed = execFileSync(node, ['--input-type=module'], {
      cwd: join(packages, name),
      input: code,
      encoding: 'utf8',
    });
    expect(printed.trimEnd().split('\n')).toEqual(
      [...code.matchAll(/^ *console.*; \/\/ (.*)/gm)].map(([, said]) => said),
    );
  },
);

test('the example in the README of cli prints what it says', () => {
  const [, code, said] = /```sh\n(.*?)\n# (.*?)```/s.exec(readme('cli'));
  const printed = execFileSync('sh', ['-c', `egps() { "$0" dist/egps.js "$@" --quiet; }\n${code}`, node], {
    cwd: join(packages, 'cli'),
    encoding: 'utf8',
  });
  expect(printed).toBe(said);
});

test('the README of elements names each element that the package exports', () => {
  const { exports } = JSON.parse(readFileSync(join(packages, 'elements/package.json'), 'utf8'));
  const tags = Object.keys(exports)
    .filter((entry) => exports[entry].default?.endsWith('/register.js'))
    .map((entry) => `egps-${entry.slice(2)}`);
  const named = [...readme('elements').matchAll(/`<(egps-[a-z-]+)>`/g)].map(([, tag]) => tag);
  expect(new Set(named)).toEqual(new Set(tags));
});
