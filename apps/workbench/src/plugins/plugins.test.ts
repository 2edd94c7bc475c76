import { readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { fStatistics } from '../../plugins/fst-calculator/steps.ts';
import { choose, downloaded, drop, menu, press, seriousFindings, useWorkbench } from '../testing/browser.ts';

const workbench = useWorkbench();

/** The manual's own example. */
const COUNTER = /```js\n([^]*?)```/.exec(
  readFileSync(new URL('../../../../docs/plugins.md', import.meta.url), 'utf8'),
)[1];
const FASTA = '>a\nACGT\n>b\nACGA\n';

async function add(page, code) {
  await choose(page, () => menu(page, 'Plugins', 'Add from a file…'), { 'plugin.js': code });
  await page.getByText('It runs with your data').waitFor();
  await press(page, 'Add the plugin');
}

test("a third party's plugin runs only once it is agreed to, and is there after a reload", async () => {
  const { page } = workbench;
  await choose(page, () => menu(page, 'Plugins', 'Add from a file…'), {
    'plugin.js': 'window.hasRun = true',
  });
  await press(page, 'Cancel');
  expect(await page.evaluate(() => window.hasRun)).toBe(undefined);
  await page.route('**/counter.js', (route) => route.fulfill({ body: COUNTER }));
  await menu(page, 'Plugins', 'Add from the web…');
  await page.getByRole('textbox').fill(`${page.url()}counter.js`);
  await press(page, 'OK');
  await press(page, 'Add the plugin');
  await page.locator('footer').getByText('Byte counter, by Your laboratory').waitFor();
  await page.reload();
  await drop(page, { 'a.fa': FASTA, 't.nwk': '(a,b);' });
  await press(page, 'Byte counter');
  await press(page, 'Count');
  await page.getByText('a.fa: 16 bytes').waitFor();
  await press(page, 'History');
  await page.locator('.record', { hasText: 'Bytes' }).waitFor();
  await menu(page, 'Plugins', 'Remove a plugin', 'Byte counter');
  expect(await page.getByRole('tab').allInnerTexts()).toEqual(['Start']);
});

test.each([
  ['throw new Error("at once")', 'cannot be added: at once'],
  ['export const name = 1 +', 'cannot be added'],
  [COUNTER.replace('export const accepts', 'const accepts'), 'it must export accepts'],
  [
    COUNTER.replace("organisation: 'Your laboratory'", "$&, website: 'javascript:0'"),
    'website starts with https://',
  ],
  [COUNTER.replace('apiVersion = 1', 'apiVersion = 2'), 'version 2 of the interface'],
  [
    COUNTER.replace('panel(host) {', '$& throw new Error("in its panel");'),
    'The plugin "Byte counter" failed: in its panel',
  ],
  [
    COUNTER.replace('panel(host) {', '$& host.files.onChange(() => null.x);'),
    'The plugin "Byte counter" failed',
  ],
])('faulty plugin %# harms nothing else', async (code, message) => {
  const { page } = workbench;
  await add(page, code);
  await drop(page, { 'a.fa': FASTA });
  await page.getByText(message).waitFor();
  await press(page, 'Distances');
  expect(await page.locator('egps-distances button[title^="egps "]').getAttribute('title')).toMatch(
    'egps distance a.fa',
  );
});

test('the converter takes alignments, EMF and saved trees, and a bad file stops no other', async () => {
  const { page } = workbench;
  await menu(page, 'Plugins', 'Batch converter');
  const saved = (kind) =>
    readFileSync(
      new URL(`../../../../packages/figures/src/saved/fixtures/${kind}-1.egps.json`, import.meta.url),
    );
  const emf =
    '##FORMAT (compara)\nSEQ x 1 11 12 1 (chr_length=99)\nSEQ y 2 5 5 1 (chr_length=9)\nDATA\nGG\nC-\n//\n';
  await choose(page, () => press(page, 'Add files'), {
    'a.fa': FASTA,
    'a.fasta': FASTA,
    'e.emf': emf,
    's.egps.json': saved('scan'),
    't.egps.json': saved('tree'),
  });
  await page.getByLabel('Alignments to').selectOption('phylip');
  await page.getByRole('button', { name: 'Convert the 5 selected' }).waitFor();
  await page.getByLabel('Select a.fa', { exact: true }).uncheck();
  await press(page, 'Convert the 4 selected');
  await page.getByText('Save t.nwk').waitFor();
  expect(await page.getByText('Save a.phy').count()).toBe(1);
  await press(page, 'Convert all');
  await page.getByText('Save t.nwk').waitFor();
  await page.getByText('not of a tree or an alignment').waitFor();
  expect(await seriousFindings(page)).toEqual([]);
  const files = unzipSync(await downloaded(page, () => press(page, 'Save all as a ZIP')));
  expect(Object.keys(files)).toEqual(['a.phy', 'a-2.phy', 'e.maf', 't.nwk']);
  expect(['a.phy', 'e.maf', 't.nwk'].map((name) => strFromU8(files[name]).replace(/\s+/g, ' '))).toEqual([
    expect.stringContaining('2 4 a ACGT b ACGA'),
    expect.stringContaining('s x.1 10 2 + 99 GC s y.2 4 1 + 9 G-'),
    expect.stringContaining("'a b'"),
  ]);
});

test('the calculator shows its steps, and says what is wrong with a count', async () => {
  const { page } = workbench;
  await menu(page, 'Plugins', 'FST calculator');
  await page.getByText('HS) / HT = (0.495 − 0.45) / 0.495 = 0.0909').waitFor();
  await page.getByLabel('A third population').check();
  await page.getByLabel('aa in population 3', { exact: true }).fill('-1');
  expect(await page.locator('.plugin').getByRole('alert').innerText()).toMatch(
    'population 3 must be whole numbers',
  );
  expect(await seriousFindings(page)).toEqual([]);
});

test("FST is Wright's variance of p over p(1 − p), and the three Fs fit together", () => {
  const { fis, fst, fit } = fStatistics([
    [10, 20, 70],
    [90, 60, 50],
    [75, 20, 5],
  ]);
  const p = (0.2 + 2 * 0.6 + 0.85) / 4;
  expect(fst).toBeCloseTo(((0.2 - p) ** 2 + 2 * (0.6 - p) ** 2 + (0.85 - p) ** 2) / 4 / (p * (1 - p)), 12);
  expect((1 - fis) * (1 - fst)).toBeCloseTo(1 - fit, 12);
  expect(
    fStatistics([
      [5, 0, 0],
      [0, 0, 5],
    ]).fst,
  ).toBe(1);
});
