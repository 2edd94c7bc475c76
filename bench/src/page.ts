import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import type { EgpsAlignment, EgpsDistances, EgpsHeatmap, EgpsTree } from '@egps/elements';
import { launch } from '@egps/tooling/pages';
import type { Page } from 'playwright-core';
import { median } from './measure.ts';

const BUNDLE = join(import.meta.dirname, '../../packages/elements/dist/browser');

/** Lends a page with one element and a file input, served on loopback. */
export async function withElement<Result>(
  tag: string,
  use: (page: Page) => Promise<Result>,
): Promise<Result> {
  const markup = `<script type="module" src="egps-elements.js"></script><input type="file" multiple><${tag} style="height:640px"></${tag}>`;
  const scripts = new Map(readdirSync(BUNDLE).map((name) => [`/${name}`, readFileSync(join(BUNDLE, name))]));
  const server = createServer(({ url = '' }, response) => {
    response.setHeader('Content-Type', scripts.has(url) ? 'text/javascript' : 'text/html');
    response.end(scripts.get(url) ?? markup);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const browser = await launch();
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
    return await use(page);
  } finally {
    await browser.close();
    server.close();
  }
}

export function frameTimes(gaps: readonly number[]): string {
  const slow = gaps.toSorted((a, b) => a - b)[Math.floor(0.95 * gaps.length)]!;
  return `${median(gaps).toFixed(1)} ms a frame (median), ${slow.toFixed(1)} ms (95th percentile)`;
}

/** In the page: the seconds from giving it the chosen file to its first paint. */
export async function load(viewer: EgpsAlignment | EgpsDistances | EgpsHeatmap | EgpsTree): Promise<number> {
  const started = performance.now();
  await new Promise((resolve, reject) => {
    viewer.addEventListener('egps-load', resolve);
    viewer.addEventListener('egps-error', (event) =>
      reject(new Error((event as HTMLElementEventMap['egps-error']).detail.message)),
    );
    viewer.data = document.querySelector('input')!.files![0];
  });
  return (performance.now() - started) / 1000;
}
