import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { seriousFindings, useWorkbench } from '../testing/browser.ts';

const workbench = useWorkbench();
const inArticle = (name) => workbench.page.getByRole('article').getByRole('link', { name, exact: true });
const inList = (name) =>
  workbench.page.getByRole('navigation', { name: 'Manual' }).getByRole('link', { name, exact: true });

test('links lead into the tutorials and the methods, and out again', async () => {
  const { page } = workbench;
  await page.keyboard.press('F1');
  await inList('Tutorials').click();
  await inArticle('Scan for a sweep').click();
  await inArticle('Methods').click();
  await page.getByRole('heading', { name: "Tajima's D" }).waitFor();
  expect(await inList('Methods').getAttribute('aria-current')).toBe('page');
  expect(await seriousFindings(page)).toEqual([]);
  await inArticle('ratios of sums').click();
  await page.getByRole('heading', { name: 'Denominators' }).waitFor();
});

test('each page of methods has its formulas typeset', async () => {
  const { page } = workbench;
  await page.keyboard.press('F1');
  for (const name of readdirSync(new URL('../../../../docs/methods', import.meta.url))) {
    if (name === 'index.md') continue;
    await inList('Methods').click();
    await page.locator(`article table a[href="${name}"]`).click();
    expect(await page.locator('.formula math').count(), name).toBeGreaterThan(0);
    expect(await page.getByRole('article').innerText(), name).not.toMatch(/[$\\]/);
  }
});
