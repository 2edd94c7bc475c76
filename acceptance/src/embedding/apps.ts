// The guide's apps, built from the installed packages and used in Chromium.
import assert from 'node:assert/strict';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Page } from 'playwright-core';
import { run, runAsUser, toolPath } from '../run.ts';
import { launch, serve, watchedPage } from '@egps/tooling/pages';
import type { Site } from '@egps/tooling/pages';
import { writeApp } from './guide.ts';

export const APP_TOOLS: string[] = ['vite@8', 'react@19', 'react-dom@19'];

async function visit(site: Site, use: (page: Page) => Promise<void>): Promise<void> {
  const browser = await launch();
  const { page, faults } = await watchedPage(browser);
  try {
    await page.goto(site.origin);
    await use(page).catch((error: unknown) => faults.push(String(error)));
    assert.deepEqual(faults, []);
  } finally {
    await browser.close();
    site.close();
  }
}

function built(folder: string, app: string): Promise<Site> {
  runAsUser(join(folder, 'node_modules/.bin/vite'), ['build'], app);
  return serve(join(app, 'dist'));
}

/** While developing, Vite bundles dependencies in another way. */
async function developed(folder: string, root: string): Promise<Site> {
  type Server = { listen(): Promise<void>; close(): Promise<void>; resolvedUrls: { local: [string] } };
  const path = createRequire(join(folder, 'package.json')).resolve('vite');
  const vite = (await import(pathToFileURL(path).href)) as { createServer(config: object): Promise<Server> };
  const server = await vite.createServer({ root, logLevel: 'error', server: { host: '127.0.0.1', port: 0 } });
  await server.listen();
  return { origin: server.resolvedUrls.local[0], close: () => void server.close() };
}

const treeOf = (page: Page, tips: number): Promise<void> =>
  page.getByRole('img', { name: new RegExp(`\\b${tips} tips`) }).waitFor();

export async function tryPlainPage(folder: string): Promise<void> {
  const app = writeApp(folder, 'plain');
  cpSync(join(folder, 'node_modules/@egps/elements/dist/browser'), join(app, 'egps'), { recursive: true });
  const tips = readFileSync(join(app, 'simulated-genealogy.nwk'), 'utf8').split(',').length;
  await visit(await serve(app), (page) => treeOf(page, tips));
}

export async function tryViteApp(folder: string): Promise<void> {
  const app = writeApp(folder, 'vite', 'public');
  run(
    toolPath('tsc'),
    ['--noEmit', '--strict', '--module', 'preserve', '--target', 'es2023', 'main.ts'],
    app,
  );
  const tips = readFileSync(join(app, 'public/simulated-clades.fasta'), 'utf8').match(/^>/gm)!.length;
  for (const start of [built, developed]) {
    await visit(await start(folder, app), async (page) => {
      await treeOf(page, tips);
      await page.getByText(/The PDF has \d{4,} bytes/).waitFor();
      assert(
        await page.evaluate(() => !customElements.get('egps-scan')),
        'Another element came with the tree.',
      );
    });
  }
  assert(readdirSync(join(app, 'dist/assets')).length > 10, 'The lazy parts are not in chunks of their own.');
}

export async function tryReactApp(folder: string): Promise<void> {
  const app = writeApp(folder, 'react');
  for (const start of [built, developed]) {
    await visit(await start(folder, app), async (page) => {
      await page.getByText('1 drawn').waitFor();
      await treeOf(page, 3);
      await page.getByRole('textbox', { name: 'Newick' }).fill('((a,b),(c,d));');
      await page.getByText('2 drawn').waitFor();
      await treeOf(page, 4);
    });
  }
}
