import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { EXAMPLES } from './examples.ts';
import {
  downloaded,
  finished,
  menu,
  press,
  save,
  seriousFindings,
  useWorkbench,
} from '../testing/browser.ts';
import { TOOLS } from './tools.ts';

const workbench = useWorkbench();

const folder = mkdtempSync(join(tmpdir(), 'egps-'));
cpSync(join(import.meta.dirname, '../../dist/examples'), folder, { recursive: true });
afterAll(() => rmSync(folder, { recursive: true }));

const PLUGINS = ['Batch converter', 'FST calculator'];
const openExample = (page, label) =>
  menu(page, 'Tools', 'Examples', EXAMPLES.find(({ tool }) => tool === label).title);
const pick = (page, name, value) => page.getByRole('combobox', { name, exact: true }).selectOption(value);

async function fill(page, name, text) {
  const box = page.locator(`input[aria-label="${name}"]`);
  await box.evaluate((input) => input.closest('details')?.setAttribute('open', ''));
  await box.fill(text);
  await box.blur();
}

test('every tool has an example', () => {
  expect(EXAMPLES.map(({ tool }) => tool)).toEqual(
    expect.arrayContaining([...TOOLS.map(({ label }) => label), ...PLUGINS]),
  );
});

test.each(TOOLS.map(({ label }) => label))(
  '%s goes from its example to an export, and axe finds nothing serious',
  async (label) => {
    const { page } = workbench;
    await openExample(page, label);
    await finished(page);
    const run = { Filter: 'Run the filter', Simulator: 'Run' }[label];
    if (run) await press(page, run).then(() => page.getByRole('button', { name: 'Copy command' }).waitFor());
    expect(await seriousFindings(page)).toEqual([]);
    expect(
      (await downloaded(page, () => menu(page, 'File', 'Export the figure', 'As SVG'))).toString(),
    ).toMatch(/<svg[^]*<text/);
  },
);

/** The command writes fewer digits of a tree's lengths. */
const rounded = (text) => text.replace(/-?\d+\.\d+(e-?\d+)?/g, (number) => Number(number).toPrecision(5));
const withoutDates = (vcf) => vcf.replace(/^##egps.*\n/gim, '');

test.each([
  {
    label: 'Window scan',
    set: (page) => fill(page, 'Window', '25kb'),
    run: 'Run the scan',
    flag: '--window 25kb',
    item: 'Table as TSV',
  },
  {
    label: 'Filter',
    set: (page) => fill(page, 'Least MAF', '0.2'),
    run: 'Run the filter',
    flag: '--maf 0.2',
    item: 'VCF as text',
    alike: withoutDates,
  },
  {
    label: 'Distances',
    set: (page) => pick(page, 'Model', 'tn93'),
    run: 'Work out the distances',
    flag: '--model tn93',
    item: 'Matrix as .dist',
    more: '--to dist',
  },
  {
    label: 'Build a tree',
    set: (page) => fill(page, 'Bootstrap replicates', '20'),
    run: 'Build the tree',
    flag: '--bootstrap 20',
    item: 'Tree as Newick',
    alike: rounded,
  },
  {
    label: 'Heat map',
    set: (page) => pick(page, 'Linkage', 'ward'),
    flag: '--linkage ward',
    item: 'Row dendrogram as Newick',
    alike: rounded,
  },
  {
    label: 'Differential expression',
    set: (page) => pick(page, 'Test', 'welch'),
    run: 'Run the test',
    flag: '--test welch',
    item: 'Table as TSV',
  },
  {
    label: 'MAP proteomics',
    set: (page) => fill(page, 'Window', '300'),
    run: 'Run MAP',
    flag: '--window 300',
    item: 'Table as TSV',
  },
  {
    label: 'circRNA isoforms',
    set: (page) => fill(page, 'Fewest BSJ reads', '50'),
    flag: ' 50',
    item: 'Isoforms as TSV',
  },
  {
    label: 'Compare sets',
    set: (page) => page.getByLabel('Compare simulated-salt').uncheck(),
    flag: '--sets',
    item: 'Counts as a table',
  },
  {
    label: 'Align',
    set: (page) => pick(page, 'Method', 'progressive'),
    run: 'Align again',
    flag: '--method progressive',
    item: 'Alignment as FASTA',
  },
  {
    label: 'Gene to tree',
    set: (page) => pick(page, 'Part', 'cds'),
    run: 'Read and build',
    flag: '--part cds',
    item: 'Tree as Newick',
    alike: rounded,
  },
  { label: 'Simulator', set: (page) => fill(page, 'Replicates', '30'), run: 'Run and save', flag: '--seed' },
])(
  'the form of $label and its copied command give the same',
  async ({ label, set, run, flag, item, more = '', alike = String }) => {
    const { page } = workbench;
    await openExample(page, label);
    await finished(page);
    await set(page);
    const written = item ? run && (await press(page, run)) : await downloaded(page, () => press(page, run));
    await page.locator(`button[title^="egps "][title*="${flag}"]`).waitFor();
    await finished(page);
    await press(page, "Copy the tab's command");
    const command = await page.evaluate(() => navigator.clipboard.readText());
    writeFileSync(join(folder, 'line.sh'), `egps() { "$NODE" "$EGPS" "$@"; }\n${command} ${more} --quiet`);
    const env = {
      NODE: process.env.EGPS_NODE ?? process.execPath,
      EGPS: join(import.meta.dirname, '../../../../packages/cli/dist/egps.js'),
    };
    const theirs = execFileSync('/bin/sh', ['line.sh'], {
      cwd: folder,
      env,
      encoding: 'utf8',
      maxBuffer: 1 << 28,
    });
    expect(theirs.length).toBeGreaterThan(100);
    expect(alike(item ? await save(page, item) : written.toString())).toBe(alike(theirs));
  },
);
