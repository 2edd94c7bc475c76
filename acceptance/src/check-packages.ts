// Packs the built packages, and tries the tarballs as a stranger would: outside the workspace, with npm.
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { checkContents, checkTypes } from './install/contents.ts';
import { ROOT, run, runAsUser, toolPath } from './install/run.ts';
import { tryCommand, tryLibrary, tryWorkbench, writeInputs } from './install/trials.ts';

const folder = mkdtempSync(join(tmpdir(), 'egps-packages-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));

async function check(title: string, work: () => unknown): Promise<void> {
  try {
    await work();
    console.log(`ok      ${title}`);
  } catch (error) {
    console.error(`FAILED  ${title}\n${error instanceof Error ? error.message : String(error)}`);
    process.exitCode = 1;
  }
}

run(toolPath('pnpm'), ['--filter', './packages/*', 'pack', '--pack-destination', folder], ROOT);
const tarballs = readdirSync(folder).map((name) => `./${name}`);
writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }\n');
runAsUser('npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', ...tarballs], folder);

for (const tarball of tarballs) {
  await check(`publint and attw: ${tarball}`, () => {
    run(toolPath('publint'), ['run', '--strict', tarball], folder);
    run(toolPath('attw'), ['--profile', 'esm-only', '--format', 'ascii', tarball], folder);
  });
}
await check('licences, READMEs and dependencies', () => checkContents(folder));
await check('types, in a strict project', () => checkTypes(folder));

const version = runAsUser('node', ['--version'], folder).trim();
writeInputs(folder);
await check(`the library, on Node ${version}`, () => tryLibrary(folder));
await check(`egps scan, tree and draw, on Node ${version}`, () => tryCommand(folder));
await check(`egps open, on Node ${version}`, () => tryWorkbench(folder));
