import { expect, test } from 'vitest';
import { drop, press, save, useWorkbench } from '../testing/browser.ts';

const workbench = useWorkbench();

test('lists that come together are compared, and a double click lists a region', async () => {
  const { page } = workbench;
  await drop(page, { 'a.txt': 'x\ry\rz\r', 'b.txt': 'y\nz\nw\n' });
  await page.getByText('2 files together').first().waitFor();
  await page.getByRole('region', { name: 'Analyses' }).getByRole('button', { name: 'Compare sets' }).click();
  await page.locator('canvas[aria-label^="Venn diagram of 2 sets"]').dblclick();
  expect(await page.getByRole('textbox', { name: 'Members' }).inputValue()).toBe('y\nz');
  await page.keyboard.press('Escape');
  expect(await save(page, 'Counts as a table')).toBe('sets\tcount\na\t1\nb\t1\na&b\t2\n');
});

test('a file with a column for each set opens, though it has no format to tell', async () => {
  const { page } = workbench;
  await drop(page, { 'columns.csv': 'a,b,c\nb,d,e\nf,g,h\ni,j,k\nl,,m\n' });
  await page
    .getByRole('complementary', { name: 'Data' })
    .getByRole('button', { name: 'Compare sets' })
    .click();
  await page.getByText('3 sets in columns').waitFor();
  expect(await save(page, 'Counts as a table')).toBe(
    'sets\tcount\nSet 1\t4\nSet 2\t3\nSet 3\t5\nSet 1&Set 2\t1\n',
  );
});

test('it opens empty, to paste lists', async () => {
  const { page } = workbench;
  await press(page, 'Compare sets');
  await page.getByLabel('Members of list 1').fill('a\nb');
  await page.getByLabel('Members of list 2').fill('b, c');
  await press(page, 'Compare');
  expect(await save(page, 'Members as a table')).toBe('sets\tmember\nSet 1\ta\nSet 2\tc\nSet 1&Set 2\tb\n');
});

test('the example is four sets', async () => {
  const { page } = workbench;
  await press(page, /Genes that four stresses share/);
  expect(await page.locator('canvas[aria-label^="Venn"]').getAttribute('aria-label')).toMatch(
    /4 sets with 767 members/,
  );
});
