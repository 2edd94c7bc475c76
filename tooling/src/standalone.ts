// npm cannot install one folder of a git repository, so the root package carries the libraries: `egps/phylo` is `@egps/phylo`.
import { execSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const root = join(import.meta.dirname, '../..');
const folder = join(root, 'standalone');
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder);
writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }\n');

execSync('pnpm --filter "./packages/*" --filter "!@egps/cli" pack --pack-destination standalone', {
  cwd: root,
});
const tarballs = readdirSync(folder).filter((name) => name.endsWith('.tgz'));
const flags = '--no-save --no-audit --no-fund --no-bin-links --ignore-scripts --prefer-offline --prefix .';
execSync(`npm install ${flags} ${tarballs.map((name) => `./${name}`).join(' ')}`, { cwd: folder });
for (const name of tarballs) rmSync(join(folder, name));

for (const name of readdirSync(join(folder, 'node_modules/@egps'))) {
  const manifest = readFileSync(join(root, 'packages', name, 'package.json'), 'utf8');
  const entries = Object.keys((JSON.parse(manifest) as { exports: object }).exports);
  for (const entry of entries
    .filter((key) => !/internal|\.json$/.test(key))
    .map((key) => name + key.slice(1))) {
    mkdirSync(dirname(join(folder, entry)), { recursive: true });
    for (const suffix of ['.js', '.d.ts'])
      writeFileSync(join(folder, entry + suffix), `export * from '@egps/${entry}';\n`);
  }
}
