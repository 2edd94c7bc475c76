import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';

test.each(['runtime', 'formats', 'popgen', 'phylo', 'figures'])(
  'the example in the README of %s prints what it says',
  (name) => {
    const cwd = join(import.meta.dirname, '../../packages', name);
    const [, code] = /```js\n(.*?)```/s.exec(readFileSync(join(cwd, 'README.md'), 'utf8'));
    const printed = execFileSync(process.env.EGPS_NODE ?? process.execPath, ['--input-type=module'], {
      cwd,
      input: code,
      encoding: 'utf8',
    });
    expect(printed.trimEnd().split('\n')).toEqual(
      [...code.matchAll(/^console.*; \/\/ (.*)/gm)].map(([, said]) => said),
    );
  },
);
