// Tries the built packages as a stranger would: outside the workspace, with npm, from tarballs and from a git URL.
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { APP_TOOLS, tryPlainPage, tryReactApp, tryViteApp } from './embedding/apps.ts';
import { checkContents, checkTypes, publicEntries } from './install/contents.ts';
import { emptyProject, install, installFromGit, snapshot } from './install/project.ts';
import { rehearseRelease } from './install/release.ts';
import { tryCommand, tryLibrary, tryWorkbench, writeInputs } from './install/trials.ts';
import { ROOT, run, runAsUser, toolPath } from './run.ts';

const parent = mkdtempSync(join(tmpdir(), 'egps-packages-'));
process.on('exit', () => rmSync(parent, { recursive: true, force: true }));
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

/** `scope` is what the libraries' names start with there. */
async function tryInstalled(folder: string, route: string, scope: string): Promise<void> {
  const where = `${route}, on Node ${runAsUser('node', ['--version'], folder).trim()}`;
  const entries = publicEntries().map((entry) => `${scope}/${entry}`);
  writeInputs(folder);
  await check(`types in a strict project, ${route}`, () => checkTypes(folder, entries));
  await check(`the library, ${where}`, () => tryLibrary(folder, scope, entries));
  await check(`egps scan, tree and draw, ${where}`, () => tryCommand(folder));
  await check(`egps open, ${where}`, () => tryWorkbench(folder));
}

const packed = emptyProject(parent, 'packed');
run(toolPath('pnpm'), ['--filter', './packages/*', 'pack', '--pack-destination', packed], ROOT);
const tarballs = readdirSync(packed)
  .filter((name) => name.endsWith('.tgz'))
  .map((name) => `./${name}`);
install(packed, ...tarballs);

for (const tarball of tarballs) {
  await check(`publint and attw: ${tarball}`, () => {
    run(toolPath('publint'), ['run', '--strict', tarball], packed);
    run(toolPath('attw'), ['--profile', 'esm-only', '--format', 'ascii', tarball], packed);
  });
}
await check('licences, READMEs and dependencies', () => checkContents(packed));
await tryInstalled(packed, 'from tarballs', '@egps');

install(packed, ...APP_TOOLS);
await check('a plain page', () => tryPlainPage(packed));
await check('a Vite app, built and in development', () => tryViteApp(packed));
await check('a React app, built and in development', () => tryReactApp(packed));

const [repository, fromGit] = [snapshot(parent), emptyProject(parent, 'from-git')];
installFromGit(fromGit, repository);
await tryInstalled(fromGit, 'from a git URL', 'egps');
await check('changeset version, and a dry run of publishing', () => rehearseRelease(repository));
