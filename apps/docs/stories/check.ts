// Opens every story of the built Storybook, and works its first control, or with --all each one.
// An argument keeps the ids that contain it.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { launch, serve, watchedPage } from '@egps/tooling/pages';
import { LINKS } from './checking/links.ts';
import { checkControls, checkState, STATES } from './checking/states.ts';
import { Storybook } from './checking/storybook.ts';
import type { Entry } from './checking/storybook.ts';
import { DECLARATIONS } from './kit/manifest.ts';

const { values, positionals } = parseArgs({ options: { all: { type: 'boolean' } }, allowPositionals: true });
const [part = ''] = positionals;
const generated = join(import.meta.dirname, '../generated');
const index = JSON.parse(readFileSync(join(generated, 'storybook/index.json'), 'utf8')) as {
  entries: Record<string, Entry>;
};
const entries = Object.values(index.entries).filter(({ id }) => id.includes(part));
assert(entries.length > 0, `No story has "${part}" in its id.`);

// From the folder above, so that an address that is not relative fails.
const [site, browser] = await Promise.all([serve(generated), launch()]);
const { page, faults } = await watchedPage(browser);
const book = new Storybook(page);
const seen = new Set<string>();
let [failures, controls] = [0, 0];

async function check(title: string, work: () => unknown): Promise<void> {
  try {
    await work();
  } catch (error) {
    faults.push(error instanceof Error ? error.message : String(error));
  }
  if (faults.length === 0) return console.log(`ok      ${title}`);
  console.error(`FAILED  ${title}\n        ${faults.splice(0).join('\n        ')}`);
  failures++;
}

async function checkEntry(entry: Entry): Promise<void> {
  await book.open(entry);
  if (entry.type === 'docs') {
    await book.frame.getByRole('heading', { name: entry.title.split('/').at(-1), level: 1 }).waitFor();
    const first = book.frame
      .locator('#storybook-docs :is(.story > :not(.story-pair), .story-pair > *)')
      .first();
    await book.settled(first, 'its first story to show data', ({ state }) => state === 'shown');
    return;
  }
  const story = await book.opened();
  if (!story.tag) return (LINKS[entry.id] ?? assert.fail('Nothing in checking/links.ts drives it.'))(book);
  seen.add(`${story.tag} ${entry.name}`);
  const look = await checkState(book, entry, story.tag);
  // Every story has `controls`, which is tried once for each element.
  const tries = Object.entries(story.tries!)
    .filter(([control]) => control !== 'controls' || entry.name === 'Example')
    .slice(0, values.all ? undefined : 1);
  await checkControls(book, entry, { ...story, tries: Object.fromEntries(tries) }, look);
  controls += tries.length;
}

async function checkTheme(): Promise<void> {
  await book.open(index.entries['elements-tree--example']!);
  const tree = book.element('egps-tree');
  const light = await book.settled(tree, 'a tree', ({ state }) => state === 'shown');
  await book.chooseTheme('Light', 'Dark');
  await book.settled(tree, 'a dark tree', ({ state, hash }) => state === 'shown' && hash !== light.hash);
}

function checkCoverage(): void {
  const wanted = DECLARATIONS.flatMap(({ tagName }) =>
    Object.keys(STATES).map((name) => `${tagName} ${name}`),
  );
  const missing = [
    ...wanted.filter((key) => !seen.has(key)),
    ...Object.keys(LINKS).filter((id) => !index.entries[id]),
  ];
  assert(missing.length === 0, `There is no story for: ${missing.join(', ')}.`);
}

try {
  await page.setViewportSize({ width: 1280, height: 900 });
  await check('the interface', () => book.start(`${site.origin}/storybook/`));
  for (const entry of entries) await check(entry.id, () => checkEntry(entry));
  await check('the dark theme', checkTheme);
  if (!part) await check('every state of every element', checkCoverage);
} finally {
  await browser.close();
  site.close();
}
console.log(
  `Opened ${entries.length} stories and pages, and worked ${controls} controls; ${failures} failed.`,
);
process.exitCode = failures > 0 ? 1 : 0;
