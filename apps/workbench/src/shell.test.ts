import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import {
  choose,
  downloaded,
  drop,
  finished,
  menu,
  press,
  save,
  seriousFindings,
  useWorkbench,
} from './testing/browser.ts';

const workbench = useWorkbench();

const fasta = (last) => `>a\nAAAAAAAAAA\n>b\nAAAAAAAAAG\n>c\nAAAAAACC${last}\n`;
const titles = (page) => page.getByRole('tab').allInnerTexts();
const tab = (page, name) => page.getByRole('tab', { name });
const information = (page) => page.getByRole('region', { name: 'Information' });

test('files come from a folder, an address, pasted text and the recent list', async () => {
  const { page } = workbench;
  const folder = mkdtempSync(join(tmpdir(), 'egps-'));
  mkdirSync(join(folder, 'inner'));
  for (const name of ['inner/one.fa', '.hidden']) writeFileSync(join(folder, name), fasta('GG'));
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    menu(page, 'File', 'Open a folder…'),
  ]);
  await chooser.setFiles(folder);
  await information(page).getByText('3 sequences, 10 columns').waitFor();
  await menu(page, 'File', 'Open from the web…');
  await page.getByRole('textbox').fill(`${page.url()}examples/simulated-clades.fasta`);
  await press(page, 'OK');
  await information(page).getByText('24 sequences').waitFor();
  await menu(page, 'File', 'Paste data…');
  await page.getByRole('textbox', { name: 'Text' }).fill('(a,(b,c));');
  await press(page, 'OK');
  await information(page).getByText('3 tips').waitFor();
  expect(await page.locator('.files .name').allInnerTexts()).toEqual([
    'one.fa',
    'simulated-clades.fasta',
    'pasted.txt',
  ]);
  await page.getByLabel('Select all').check();
  await press(page, 'Remove the selected files');
  rmSync(folder, { recursive: true });
  await page.reload();
  await menu(page, 'File', 'Recent files', 'one.fa (a copy)');
  await information(page).getByText('3 sequences, 10 columns').waitFor();
});

test('several files of a type run as a batch, beside files of other types', async () => {
  const { page } = workbench;
  await drop(page, { 'g10.fa': fasta('GG'), 'g9.fa': fasta('AA'), 't.nwk': '(a,b);' });
  await page.getByText('each of 2 files').first().waitFor();
  await press(page, 'Distances');
  await tab(page, 'g10.fa').waitFor();
  expect(await titles(page)).toEqual(['Start', 'Distances: g9.fa', 'Distances: g10.fa']);
});

test('tabs are reordered, split, floated and closed, and keep their results', async () => {
  const { page } = workbench;
  await drop(page, { 'a.fa': fasta('GG') });
  for (const tool of ['Distances', 'Build a tree']) await press(page, tool);
  await finished(page);
  const newick = await save(page, 'Tree as Newick');
  await tab(page, 'Build a tree').dragTo(tab(page, 'Distances'), { targetPosition: { x: 20, y: 20 } });
  expect(await titles(page)).toEqual(['Start', 'Build a tree: a.fa', 'Distances: a.fa']);
  await tab(page, 'Build a tree').click();
  await page.keyboard.press('Alt+Backslash');
  await tab(page, 'Distances').click();
  await expect
    .poll(
      async () =>
        (await page.locator('egps-tree').boundingBox()).x -
        (await page.locator('egps-distances').boundingBox()).x,
    )
    .toBeGreaterThan(400);
  await tab(page, 'Build a tree').dragTo(page.locator('aside[aria-label="Data and history"]'));
  await page.locator('.dv-resize-container').getByRole('tab', { name: 'Build a tree' }).waitFor();
  expect(await seriousFindings(page)).toEqual([]);
  await tab(page, 'Distances').locator('.cross').click({ force: true });
  expect(await save(page, 'Tree as Newick')).toBe(newick);
  await tab(page, 'Build a tree').click();
  await menu(page, 'Window', 'Dock the tab');
  expect([await page.locator('.dv-resize-container').count(), await titles(page)]).toEqual([
    0,
    ['Start', 'Build a tree: a.fa'],
  ]);
});

test('the toolbar acts on the active tab, and unsaved edits are asked about', async () => {
  const { page } = workbench;
  await drop(page, { 't.nwk': '((a,b),(c,d),(e,f),(g,h));' });
  await press(page, 'View the tree');
  await finished(page);
  const tree = page.locator('egps-tree');
  const tips = () => tree.evaluate((element) => element.tree.labels.join(''));
  await tree.locator('canvas[aria-label*="8 tips"]').waitFor();
  await press(page, 'Zoom the tab in');
  expect(await tree.evaluate(({ view }) => view.down[1] - view.down[0])).toBeCloseTo(1 / 1.6);
  await tree.evaluate((element) => element.select('b'));
  await tree.locator('canvas').press('Delete');
  await press(page, 'Undo in the tab');
  expect(await tips()).toBe('abcdefgh');
  await page.keyboard.press('Control+Shift+Z');
  expect(await tips()).toBe('acdefgh');
  const isHeld = () => page.evaluate(() => !dispatchEvent(new Event('beforeunload', { cancelable: true })));
  expect(await isHeld()).toBe(true);
  await page.keyboard.press('Alt+W');
  await press(page, 'Cancel');
  expect(JSON.parse(await downloaded(page, () => page.keyboard.press('Control+S'))).kind).toBe('tree');
  expect(await isHeld()).toBe(false);
  await page.keyboard.press('Alt+W');
  await expect.poll(() => titles(page)).toEqual(['Start']);
});

test('the status bar shows a task, and cancels it', async () => {
  const { page } = workbench;
  await menu(page, 'Tools', 'Simulator');
  await page.getByLabel('Preset').selectOption('expansion');
  await page.getByRole('spinbutton', { name: 'Replicates' }).fill('1000000');
  await press(page, 'Run');
  await page.locator('footer progress[value]').waitFor();
  await press(page, 'Cancel Simulator');
  await page.getByText('Cancelled.').waitFor();
  expect(await page.locator('footer').innerText()).toMatch('Ready');
});

test('preferences last, and apply where they suit the data', async () => {
  const { page } = workbench;
  await page.keyboard.press('Control+,');
  for (const [name, value] of Object.entries({ Theme: 'dark', Model: 'jc69', Method: 'upgma' }))
    await page.getByRole('combobox', { name, exact: true }).selectOption(value);
  expect(await seriousFindings(page)).toEqual([]);
  await press(page, 'Close');
  await page.reload();
  await expect.poll(() => page.evaluate(() => document.documentElement.style.colorScheme)).toBe('dark');
  const commandFor = async (name, text) => {
    await drop(page, { [name]: text });
    await information(page).getByText(name).waitFor();
    await press(page, 'Build a tree');
    return page.locator(`button[title^="egps tree ${name}"]`).getAttribute('title');
  };
  expect(await commandFor('dna.fa', fasta('GG'))).toMatch(/--model jc69.*--method upgma/);
  expect(await commandFor('protein.fa', '>a\nMEEPQ\n>b\nMEEPL\n>c\nMEFPL\n')).not.toMatch('--model');
  expect(await seriousFindings(page)).toEqual([]);
});

test('help has the manual, the citation and a log of what went wrong', async () => {
  const { page } = workbench;
  expect(await seriousFindings(page)).toEqual([]);
  await page.keyboard.press('F1');
  await page.getByRole('navigation', { name: 'Manual' }).getByRole('link', { name: 'Simulation' }).click();
  await page.getByRole('heading', { name: 'The builder' }).waitFor();
  expect(await seriousFindings(page)).toEqual([]);
  await menu(page, 'Help', 'How to cite');
  expect(await page.getByRole('dialog').innerText()).toMatch('10.1093/nsr/nwz079');
  await press(page, 'Close');
  await choose(page, () => page.keyboard.press('Control+O'), { 'far.fa': '>a\nAAAA\n>b\nCCCC\n>c\nGGGG\n' });
  await press(page, 'Build a tree');
  await page.locator('egps-tree').getByRole('alert').waitFor();
  await menu(page, 'Help', 'Log for a bug report');
  await press(page, 'Copy the log');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(
    /^eGPS \d[^]*Opened Build a tree: far.fa\n.*Error: far.fa/,
  );
});
