// Follows a tutorial's numbered steps in the workbench, from their own words.
import type { Locator, Page } from 'playwright-core';

type Act = (page: Page, ...words: string[]) => Promise<unknown>;

const shown = (locator: Locator): Locator => locator.filter({ visible: true }).first();
const field = (page: Page, label: string): Locator =>
  shown(page.getByLabel(label, { exact: true }).and(page.locator('input, select')));

async function set(page: Page, label: string, value: string): Promise<void> {
  const control = field(page, label);
  if (await control.evaluate(({ localName }) => localName === 'select')) {
    await control.selectOption({ label: value });
  } else {
    await control.fill(value);
    await control.blur();
  }
}

async function unfold(page: Page, name: string): Promise<void> {
  const summary = shown(page.locator('summary', { hasText: name }));
  if (await summary.evaluate((own) => !own.closest('details')!.open)) await summary.click();
}

async function openExample(page: Page, title: string): Promise<void> {
  await page.locator('.examples').getByText(title, { exact: true }).click();
  await page.locator('[aria-label="Save the tab"]:enabled').waitFor();
}

/** In a phrase, NAME stands for a control in bold, and VALUE for text as code. */
const PHRASES: Record<string, Act> = {
  'press the example NAME': openExample,
  'press NAME': (page, name) => shown(page.getByRole('button', { name, exact: true })).click(),
  'press Enter': (page) => page.keyboard.press('Enter'),
  'open NAME': unfold,
  'tick NAME': (page, name) => field(page, name).check(),
  'untick NAME': (page, name) => field(page, name).uncheck(),
  'set NAME to VALUE': set,
  'type VALUE in NAME': (page, value, name) => field(page, name).fill(value),
};

const patternOf = (phrase: string): RegExp =>
  new RegExp(`\\b${phrase.replace('NAME', '\\*\\*([^*]+)\\*\\*').replace('VALUE', '`([^`]+)`')}`, 'gi');

/** Until no work is left. */
async function settled(page: Page): Promise<void> {
  await page.waitForTimeout(250);
  await page.locator('footer .task').first().waitFor({ state: 'detached' });
}

export async function follow(page: Page, step: string): Promise<void> {
  const found = Object.entries(PHRASES)
    .flatMap(([phrase, act]) => [...step.matchAll(patternOf(phrase))].map((match) => ({ match, act })))
    .sort((a, b) => a.match.index - b.match.index);
  if (
    found.length === 0 ||
    found.reduce((rest, { match }) => rest.replace(match[0], ''), step).includes('**')
  )
    throw new Error(
      `A step must name each control in one of the phrases: ${Object.keys(PHRASES).join('; ')}.`,
    );
  for (const { match, act } of found) {
    await act(page, ...match.slice(1));
    await settled(page);
  }
}
