import { expect, test } from 'vitest';
import {
  downloaded,
  drop,
  finished,
  menu,
  press,
  save,
  seriousFindings,
  useWorkbench,
} from '../testing/browser.ts';

const workbench = useWorkbench();

const FASTA = '>a\nAAAAAAAAAA\n>b\nAAAAAAAAAG\n>c\nAAAAAACCGG\n';
const record = (page, text) => page.locator('.record', { hasText: text });
const listed = (page) => page.locator('.record strong').allInnerTexts();

async function analyse(page, name, tool) {
  await drop(page, { [name]: FASTA });
  await page.getByRole('region', { name: 'Information' }).getByText(name).waitFor();
  await press(page, tool);
  await finished(page);
  await press(page, 'History');
}

test('a record is annotated, flagged, found and reopened after a reload, and on another computer', async () => {
  const { page } = workbench;
  await analyse(page, 'mice.fa', 'Build a tree');
  const newick = await save(page, 'Tree as Newick');
  await analyse(page, 'voles.fa', 'Distances');
  await record(page, 'voles').getByLabel('Flag').click();
  await record(page, 'mice').getByLabel('Annotate').click();
  await page.getByRole('dialog').getByRole('textbox').fill('for <b>figure</b> 2');
  await press(page, 'OK');
  await record(page, 'for <b>figure</b> 2').waitFor();
  await page.reload();
  await press(page, 'History');
  expect(await record(page, 'mice').getAttribute('title')).toMatch(
    /method: nj\n[^]*mice.fa, 42 bytes, [\da-f]{16}$/,
  );
  expect([await page.locator('.records h2').innerText(), await seriousFindings(page)]).toEqual(['Today', []]);
  await press(page, 'Only the flagged');
  expect(await listed(page)).toEqual(['Distances']);
  await press(page, 'Only the flagged');
  await page.getByRole('searchbox').pressSequentially('FIG mic');
  expect(await listed(page)).toEqual(['Build a tree']);
  await record(page, 'mice').getByLabel('Copy its command').click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(/^egps tree mice.fa /);
  await record(page, 'mice').locator('strong').dblclick();
  expect(await save(page, 'Tree as Newick')).toBe(newick);

  const exported = await downloaded(page, () => menu(page, 'File', 'Export the history'));
  const other = await page.context().browser().newPage({ serviceWorkers: 'block' });
  await other.goto(page.url());
  await drop(other, { 'h.egps.json': exported });
  await press(other, 'Add to the history');
  await record(other, 'figure').getByRole('button', { name: 'Reopen' }).click();
  expect(await save(other, 'Tree as Newick')).toBe(newick);
  await other.close();
});

test('two windows see each other, and overwrite nothing', async () => {
  const { page } = workbench;
  const second = await page.context().newPage();
  await second.goto(page.url());
  await Promise.all([analyse(page, 'mice.fa', 'Build a tree'), analyse(second, 'voles.fa', 'Distances')]);
  await record(second, 'mice').getByLabel('Flag').click();
  await record(page, 'mice').locator('[aria-label="Flag"][aria-pressed="true"]').waitFor();
  await record(page, 'voles').getByLabel('Delete the record').click();
  await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click();
  await expect.poll(() => listed(second)).toEqual(['Build a tree']);
});

test('a full store gives a message, and keeps what it has', async () => {
  const { page } = workbench;
  const [devtools, origin] = [await page.context().newCDPSession(page), new URL(page.url()).origin];
  // An open store remembers how much room it had, so the quota is set before there is one.
  await page.goto('about:blank');
  await devtools.send('Storage.clearDataForOrigin', { origin, storageTypes: 'all' });
  await devtools.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 100_000 });
  await page.goto(origin);
  await analyse(page, 'mice.fa', 'Build a tree');
  await record(page, 'mice').waitFor();
  await menu(page, 'Tools', 'Examples', 'Differential expression');
  await page.getByText("not in the history: the browser's storage is full").waitFor();
  await page.reload();
  await press(page, 'History');
  await expect.poll(() => listed(page)).toEqual(['Build a tree']);
});

test('with a blocked store, analyses still run', async () => {
  const { page } = workbench;
  await page.addInitScript(() => {
    IDBFactory.prototype.open = () => {
      throw new DOMException('denied', 'SecurityError');
    };
  });
  await page.reload();
  await analyse(page, 'mice.fa', 'Build a tree');
  await page.getByText("This result is not in the history: the browser's storage is blocked").waitFor();
  expect(await save(page, 'Tree as Newick')).toMatch('a:');
});
