// `egps draw -o page.html`, opened from the disk with the network off.
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { readFigure, writeFigure } from '@egps/figures';
import { fileSource } from '@egps/formats/node';
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest';
import { ROOT, runAsUser } from '../run.ts';
import { launch, watchedPage } from '@egps/tooling/pages';
import { EXAMPLE_DATA } from './guide.ts';

const FIXTURES = join(ROOT, 'packages/figures/src/saved/fixtures');
const folder = mkdtempSync(join(tmpdir(), 'egps-'));
const egps = (...words) => runAsUser('node', [join(ROOT, 'packages/cli/dist/egps.js'), ...words], folder);
let browser, page, faults;

beforeAll(async () => void (browser = await launch()));
beforeEach(async () => {
  ({ page, faults } = await watchedPage(browser));
  await page.context().setOffline(true);
  await page.addInitScript(() => {
    window.shown = new Promise((resolve, reject) => {
      addEventListener('egps-load', () => resolve());
      addEventListener('egps-error', ({ detail }) => reject(new Error(detail.message)));
    });
  });
});
afterEach(async () => {
  await page.close();
  expect(faults).toEqual([]);
});
afterAll(async () => {
  await browser.close();
  rmSync(folder, { recursive: true });
});

async function open(...words) {
  egps('draw', ...words, '-o', 'page.html');
  await page.goto(pathToFileURL(join(folder, 'page.html')).href);
  await page.evaluate(() => window.shown);
  return page.locator('#figure');
}

const exported = (figure, format) =>
  figure.evaluate(async (self, as) => (await self.export(as)).text(), format);
const textsOf = (svg) => new Set(svg.match(/(?<=<text[^>]*>)[^<]+/g));

test.each(readdirSync(FIXTURES).filter((name) => name.endsWith('.egps.json')))(
  'the page of %s has its data',
  async (name) => {
    const saved = JSON.parse(writeFigure(await readFigure(fileSource(join(FIXTURES, name)))));
    const shown = JSON.parse(await exported(await open(join(FIXTURES, name)), 'json'));
    // The size is that of the window.
    for (const { data } of [saved, shown]) delete data.size;
    expect([shown.kind, shown.data]).toEqual([saved.kind, saved.data]);
  },
);

test('a heat map has the flags and the size, clusters again in a worker, and exports a PDF', async () => {
  const words = [
    join(EXAMPLE_DATA, 'simulated-expression.tsv'),
    '--k',
    '3',
    '--width',
    '900',
    '--height',
    '1400',
  ];
  const figure = await open(...words);
  expect(await figure.boundingBox()).toMatchObject({ width: 900, height: 1400 });
  const before = await exported(figure, 'svg');
  const named = (svg) => [...textsOf(svg)].filter((text) => /[a-z]/i.test(text));
  expect(named(before)).toEqual(named(egps('draw', ...words)));
  await page.getByRole('combobox', { name: 'Linkage', exact: true }).selectOption('single');
  await page.locator('button[title*="--linkage single"]').waitFor();
  await expect.poll(() => exported(figure, 'svg')).not.toBe(before);
  expect(await exported(figure, 'pdf')).toMatch(/^%PDF/);
});

test('names stay text', async () => {
  const [name, file] = ['</script><img src=x onerror=alert(1)><!--', '<b>鼠 &amp; $&.nwk'];
  writeFileSync(join(folder, file), `('${name}':1,b:1,c:1);`);
  const figure = await open(file);
  expect([await page.title(), await page.locator('img, b').count()]).toEqual(['<b>鼠 &amp; $&', 0]);
  expect(await exported(figure, 'json')).toContain(name);
});
