// Uses the built site as a reader would. Any error in a console, or request to another host, is a fault.
import { launch, watchedPage } from '@egps/tooling/pages';
import type { Page } from 'playwright-core';
import { hostSite } from '../host.ts';
import { follow } from '../steps.ts';

/** Follows a link of the top bar, which would open a new tab. */
async function leaveFor(page: Page, name: string): Promise<void> {
  const link = page.locator('.VPNavBarMenu').getByRole('link', { name });
  await page.goto(await link.evaluate(({ href }: HTMLAnchorElement) => href));
}

/** Each starts at the home page. */
const VISITS: Record<string, (page: Page) => Promise<unknown>> = {
  async 'a tutorial and its picture'(page) {
    await page.locator('.VPNavBarMenu').getByRole('link', { name: 'Tutorials' }).click();
    await page.getByRole('main').getByRole('link', { name: 'Scan for a sweep' }).click();
    await page
      .getByRole('img', { name: 'Three tracks' })
      .evaluate((image: HTMLImageElement) => image.decode());
  },
  async 'the search, and a page with formulas'(page) {
    await page.getByRole('button', { name: 'Search' }).click();
    await page.getByRole('searchbox').fill('Cockerham');
    await page.locator('.results a[href*="methods/variants.html#weir-and-cockerhams-fst"]').click();
    await page.locator('mjx-container[display] svg').first().waitFor();
  },
  async 'the dark theme'(page) {
    await page.getByRole('switch').first().click();
    await page.locator('html.dark').waitFor();
  },
  async 'the references'(page) {
    const home = page.url();
    for (const [path, text] of [
      ['commands/scan-command.html', '--window <SIZE>'],
      ['tags/egps-tree.html', 'egps-select'],
      ['api/popgen.html', 'scanVcf()'],
    ] as const) {
      await page.goto(home + path, { waitUntil: 'networkidle' });
      await page.getByRole('main').getByText(text).first().waitFor();
    }
  },
  async 'the workbench'(page) {
    await leaveFor(page, 'Workbench');
    await follow(page, 'Press the example **A tree with four clades**.');
    await page.getByRole('img', { name: 'of 24 tips' }).waitFor();
  },
  async 'the Storybook'(page) {
    await leaveFor(page, 'Storybook');
    await page.frameLocator('#storybook-preview-iframe').locator('canvas').first().waitFor();
  },
};

export async function checkBrowsing(): Promise<string[]> {
  const [site, browser] = await Promise.all([hostSite(), launch()]);
  const all: string[] = [];
  for (const [name, visit] of Object.entries(VISITS)) {
    const { page, faults } = await watchedPage(browser);
    await page.setViewportSize({ width: 1400, height: 800 });
    await page.route(
      ({ hostname }) => hostname !== '127.0.0.1',
      (route) => route.abort(),
    );
    await page.goto(site.address, { waitUntil: 'networkidle' });
    await visit(page).catch((error: Error) => faults.push(error.message));
    all.push(...faults.map((fault) => `${name}: ${fault}`));
    await page.close();
  }
  await browser.close();
  site.close();
  console.log(`Visited ${Object.keys(VISITS).join('; ')}.`);
  return all;
}
