// A release, rehearsed in a copy of the repository.
import assert from 'node:assert/strict';
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, run, toolPath } from '../run.ts';

/** Nothing listens there, so a rehearsal can publish nothing. */
const NO_REGISTRY = 'http://127.0.0.1:9/';

export function rehearseRelease(copy: string): void {
  const names = readdirSync(join(copy, 'packages'));
  const versionOf = (name: string): string =>
    (JSON.parse(readFileSync(join(copy, 'packages', name, 'package.json'), 'utf8')) as { version: string })
      .version;
  const before = names.map(versionOf);
  const bumps = names.map((name) => `'@egps/${name}': patch\n`).join('');
  writeFileSync(join(copy, '.changeset/rehearsal.md'), `---\n${bumps}---\n\nA rehearsal.\n`);
  run(toolPath('pnpm'), ['install', '--frozen-lockfile', '--prefer-offline'], copy);
  run(toolPath('changeset'), ['version'], copy);
  for (const [at, name] of names.entries()) {
    assert.notEqual(versionOf(name), before[at], `@egps/${name} has no new version.`);
    assert(existsSync(join(copy, 'packages', name, 'CHANGELOG.md')), `@egps/${name} has no changelog.`);
    cpSync(join(ROOT, 'packages', name, 'dist'), join(copy, 'packages', name, 'dist'), { recursive: true });
  }
  const flags = ['--dry-run', '--no-git-checks', '--force', '--json', '--registry', NO_REGISTRY];
  const report = run(toolPath('pnpm'), ['-r', 'publish', ...flags], copy);
  for (const name of names)
    assert(
      report.includes(`@egps/${name}@${versionOf(name)}`),
      `@egps/${name} would not be published:\n${report}`,
    );
}
