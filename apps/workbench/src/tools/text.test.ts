import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { downloaded, drop, menu, press, save, seriousFindings, useWorkbench } from '../testing/browser.ts';

const workbench = useWorkbench();
const open = (page) =>
  page.getByRole('complementary').getByRole('button', { name: 'Text', exact: true }).click();

test('a file of no known format is mended, and handed to the data panel', async () => {
  const { page } = workbench;
  await drop(page, { 'tree.nwk': '%%% ((a:1,b:2):1,c:3);\n' });
  await open(page);
  await page
    .locator('egps-text .line')
    .first()
    .dblclick({ position: { x: 55, y: 8 } });
  await page.keyboard.press('Delete');
  await page.getByText('Not saved').waitFor();
  await menu(page, 'Edit', 'Undo in the tab');
  await menu(page, 'Edit', 'Redo in the tab');
  await press(page, 'Find and replace');
  expect(await seriousFindings(page)).toEqual([]);
  expect(String(await downloaded(page, () => press(page, 'Save the tab')))).toBe(' ((a:1,b:2):1,c:3);\n');
  await press(page, 'Use as data');
  await page.getByRole('button', { name: 'View the tree' }).waitFor();
});

test('it opens empty, and takes what an input method composes', async () => {
  const { page } = workbench;
  await menu(page, 'Tools', 'Text');
  await page.locator('egps-text textarea:focus').waitFor();
  await page.keyboard.type('ab');
  await page.keyboard.press('ArrowLeft');
  const session = await page.context().newCDPSession(page);
  const compose = (text) =>
    session.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
  for (const text of ['j', 'ji yin']) await compose(text);
  await page.locator('.composing', { hasText: 'ji yin' }).waitFor();
  await session.send('Input.insertText', { text: '基因' });
  for (const text of ['given up', '']) await compose(text);
  await page.keyboard.type('!');
  expect(await save(page, 'Text, as a download')).toBe('a基因!b');
});

test(
  'a file that is too large to hold is edited, cut, replaced in and saved',
  { timeout: 120_000 },
  async () => {
    const { page } = workbench;
    const body = Array.from({ length: 2e6 }, (_, line) => `%% PASS é ${line}\r\n`).join('');
    const folder = mkdtempSync(join(tmpdir(), 'egps-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    writeFileSync(join(folder, 'large.txt'), `top\r\n${body}`);
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), press(page, 'Open files')]);
    await chooser.setFiles(join(folder, 'large.txt'));
    await open(page);
    await page.getByText('2,000,001 lines').waitFor();
    await page.locator('egps-text .sheet').click();
    for (const key of ['Control+Home', 'ArrowDown', 'Control+Shift+End', 'Control+x', 'Control+Home'])
      await page.keyboard.press(key);
    await page.getByText('1 line', { exact: true }).waitFor();
    for (const key of ['Control+v', 'Control+f']) await page.keyboard.press(key);
    await page.getByRole('textbox', { name: 'Find' }).fill('PASS');
    await page.getByRole('textbox', { name: 'Replace with' }).fill('passed');
    await press(page, 'Replace all');
    await page.getByText('2,000,000 matches replaced').waitFor();
    expect((await save(page, 'Text, as a download')) === `${body.replaceAll('PASS', 'passed')}top\r\n`).toBe(
      true,
    );
  },
);
