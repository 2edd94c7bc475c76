import { join } from 'node:path';
import axe from 'axe-core';
import { CHROMIUM_FLAGS, ensureChromium } from '@egps/tooling/chromium';
import { chromium } from 'playwright-core';
import type { Browser, Download, Page } from 'playwright-core';
import { preview } from 'vite';
import type { PreviewServer } from 'vite';
import { afterAll, afterEach, beforeAll, beforeEach, expect } from 'vitest';

/** Gives each test the built workbench in a new page, and fails it on any error or outside request. */
export function useWorkbench({ serviceWorkers = 'block' }: { serviceWorkers?: 'allow' | 'block' } = {}): {
  page: Page;
} {
  const context = {} as { page: Page };
  let server: PreviewServer;
  let browser: Browser;
  let faults: string[];

  beforeAll(async () => {
    server = await preview({
      root: join(import.meta.dirname, '../..'),
      preview: { host: '127.0.0.1', port: 0 },
    });
    browser = await chromium.launch({ executablePath: await ensureChromium(), args: CHROMIUM_FLAGS });
  });
  beforeEach(async () => {
    faults = [];
    const window = await browser.newContext({
      viewport: { width: 1280, height: 720 },
      serviceWorkers,
      permissions: ['clipboard-read', 'clipboard-write'],
    });
    const page = (context.page = await window.newPage());
    page.setDefaultTimeout(Number(process.env['EGPS_WAIT_MS'] ?? 60_000));
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    page.on(
      'request',
      (request) => /^(blob:)?http:\/\/127\.0\.0\.1:/.test(request.url()) || faults.push(request.url()),
    );
    await page.goto(server.resolvedUrls!.local[0]!);
  });
  afterEach(async () => {
    await context.page.context().close();
    expect(faults).toEqual([]);
  });
  afterAll(async () => {
    await browser.close();
    await server.close();
  });
  return context;
}

export async function drop(page: Page, files: Record<string, Buffer | string>): Promise<void> {
  const encoded = Object.entries(files).map(
    ([name, content]) => [name, Buffer.from(content).toString('base64')] as const,
  );
  const dataTransfer = await page.evaluateHandle((entries) => {
    const transfer = new DataTransfer();
    for (const [name, base64] of entries)
      transfer.items.add(new File([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))], name));
    return transfer;
  }, encoded);
  await page.dispatchEvent('.shell', 'drop', { dataTransfer });
}

export function press(page: Page, name: string | RegExp): Promise<void> {
  return page.getByRole('button', { name, exact: true }).click();
}

/** The text of what an item of the Save menu downloads. */
export async function save(page: Page, item: string): Promise<string> {
  await page.locator('.menu > summary:visible').click();
  const [download] = await Promise.all([page.waitForEvent('download'), press(page, item)]);
  return (await bytesOf(download)).toString();
}

async function bytesOf(download: Download): Promise<Buffer> {
  return Buffer.concat(await (await download.createReadStream()).toArray());
}

export async function downloaded(page: Page, act: () => Promise<unknown>): Promise<Buffer> {
  const [download] = await Promise.all([page.waitForEvent('download'), act()]);
  return bytesOf(download);
}

export async function menu(page: Page, name: string, ...items: (string | RegExp)[]): Promise<void> {
  await page.getByRole('navigation', { name: 'Menus' }).getByRole('button', { name }).click();
  for (const item of items) await page.getByRole('menuitem', { name: item, exact: true }).click();
}

export async function choose(
  page: Page,
  act: () => Promise<unknown>,
  files: Record<string, Buffer | string>,
): Promise<void> {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), act()]);
  await chooser.setFiles(
    Object.entries(files).map(([name, content]) => ({
      name,
      mimeType: 'text/plain',
      buffer: Buffer.from(content),
    })),
  );
}

/** Until the active tab shows a result, and no work is left. */
export async function finished(page: Page): Promise<void> {
  await page.locator('[aria-label="Save the tab"]:enabled').waitFor();
  await page.locator('footer .task').first().waitFor({ state: 'detached' });
}

export async function seriousFindings(page: Page): Promise<string[]> {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() =>
    (window as unknown as { axe: typeof axe }).axe.run({ resultTypes: ['violations'] }),
  );
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.replace(/\s+/g, ' ').slice(0, 200)}`));
}
