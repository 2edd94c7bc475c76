// Every element in a plain page, with the bundle and the data on two other origins, under the guide's policy.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest';
import { ROOT } from '../run.ts';
import { launch, serve, watchedPage } from '@egps/tooling/pages';
import { EXAMPLE_DATA, POLICY } from './guide.ts';

const VCF = 'simulated-sweep.vcf.bgz';
const FASTA = 'simulated-clades.fasta';
const firstGene = /gene_id "(.*?)"/.exec(readFileSync(join(EXAMPLE_DATA, 'simulated-genes.gtf'), 'utf8'))[1];

/** The attributes of each element. */
const ELEMENTS = {
  alignment: { src: FASTA },
  circrna: { src: 'simulated_jav.list', library: 'simulated_library_length.list' },
  deg: { src: 'simulated-counts.tsv', groups: 'simulated-groups.tsv', scale: 'counts' },
  distances: { src: FASTA },
  gene: { query: firstGene, maf: 'simulated-genomes.maf.bgz', gtf: 'simulated-genes.gtf' },
  heatmap: { src: 'simulated-expression.tsv', metadata: 'simulated-samples.tsv' },
  map: { src: 'simulated-intensities.pro' },
  scan: { src: VCF, pops: 'simulated-populations.tsv' },
  simulator: { src: 'split-with-migration.yaml' },
  text: { src: FASTA },
  tree: { src: FASTA, builds: '' },
  vcf: { src: VCF },
  'vcf-filter': { src: VCF },
  venn: { src: 'simulated-heat.txt' },
};
const NAMES = Object.keys(ELEMENTS);

const folder = mkdtempSync(join(tmpdir(), 'egps-'));
let browser, scripts, data, site, page, faults;

beforeAll(async () => {
  [browser, scripts, data] = await Promise.all([
    launch('--js-flags=--expose-gc'),
    serve(join(ROOT, 'packages/elements/dist/browser')),
    serve(EXAMPLE_DATA),
  ]);
  writeFileSync(
    join(folder, 'index.html'),
    `<!doctype html><script type="module" src="${scripts.origin}/egps-elements.js"></script><body>`,
  );
  const policy = POLICY.replace('https://scripts.example', scripts.origin).replace(
    'https://data.example',
    data.origin,
  );
  site = await serve(folder, { 'Content-Security-Policy': policy });
});
beforeEach(async () => {
  ({ page, faults } = await watchedPage(browser));
  await page.goto(site.origin);
  await page.evaluate(() => {
    document.addEventListener('egps-error', ({ target, detail }) =>
      console.error(target.localName, detail.message),
    );
    window.next = (element, type) =>
      new Promise((resolve) => element.addEventListener(type, resolve, { once: true }));
    window.painted = () =>
      new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
  });
});
afterEach(async () => {
  await page.close();
  expect(faults).toEqual([]);
});
afterAll(async () => {
  await browser.close();
  for (const server of [scripts, data, site]) server.close();
  rmSync(folder, { recursive: true });
});

/** Adds an element in a box of its own. `shown` tells when it has loaded. */
function add(name, { hidden = false } = {}) {
  const attributes = Object.entries<string>(ELEMENTS[name]).map(([key, value]) => [
    key,
    value.includes('.') ? `${data.origin}/${value}` : value,
  ]);
  return page.evaluateHandle(
    ([tag, pairs, isHidden]) => {
      const element = Object.assign(document.createElement(tag), { controls: true });
      for (const [key, value] of pairs) element.setAttribute(key, value);
      element.shown = Promise.race([next(element, 'egps-load'), next(element, 'egps-error')]);
      document.body
        .appendChild(Object.assign(document.createElement('div'), { hidden: isHidden }))
        .append(element);
      return element;
    },
    [`egps-${name}`, attributes, hidden],
  );
}

async function settled(element) {
  await element.evaluate(async (self) => {
    await self.shown;
    while (self.shadowRoot.querySelector('[part~=status] progress')) await painted();
    await painted();
  });
}

/** Its words, and a sum of the pixels of each canvas. */
function looks(element) {
  return element.evaluate((self) => {
    const within = (root) =>
      [...root.querySelectorAll('*')].flatMap((node) =>
        node.shadowRoot ? [node, ...within(node.shadowRoot)] : node,
      );
    const canvases = within(self.shadowRoot).filter(
      ({ localName, width }) => localName === 'canvas' && width > 0,
    );
    const sumOf = (canvas) =>
      [...canvas.toDataURL()].reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) | 0, 0);
    return { words: self.shadowRoot.querySelector('.stage').innerText, canvases: canvases.map(sumOf) };
  });
}

test('the policy is in force, and the list has every element', async () => {
  await page.evaluate(() => document.body.setAttribute('style', 'color:red'));
  await expect.poll(() => faults.length).toBe(1);
  expect(faults.pop()).toMatch('Content Security Policy');
  const { exports } = JSON.parse(readFileSync(join(ROOT, 'packages/elements/package.json'), 'utf8'));
  const entries = Object.keys(exports).filter((entry) => exports[entry].default?.endsWith('register.js'));
  expect(new Set(entries)).toEqual(new Set(NAMES.map((name) => `./${name}`)));
});

test('all share one page, export in every format, and leave no worker when they go', async () => {
  const elements = await Promise.all([...NAMES, 'tree'].map((name) => add(name)));
  for (const [tag, name] of Object.entries({
    'egps-vcf-filter': 'Run the filter',
    'egps-simulator': 'Run',
  })) {
    await page.locator(tag).getByRole('button', { name, exact: true }).click();
    await page.locator(tag).getByRole('button', { name: 'Copy command' }).waitFor();
  }
  for (const element of elements) {
    await settled(element);
    const starts = await element.evaluate((self) =>
      Promise.all(
        ['svg', 'pdf', 'png', 'jpg', 'json'].map(async (format) =>
          (await self.export(format)).slice(0, 24).text(),
        ),
      ),
    );
    expect(starts).toEqual(
      [/<(svg|\?xml)/, /%PDF/, /PNG/, /JFIF/, /"egps"/].map((start) => expect.stringMatching(start)),
    );
  }
  const [first, second] = [elements[NAMES.indexOf('tree')], elements.at(-1)];
  const before = await looks(first);
  await second.evaluate((self) => self.setAttribute('layout', 'circular'));
  await expect.poll(() => looks(second)).not.toEqual(before);
  expect(await looks(first)).toEqual(before);
  await page.evaluate(() => document.body.replaceChildren());
  await expect.poll(() => page.workers().length, { timeout: 30_000 }).toBe(0);
});

test.each(NAMES)(
  'egps-%s looks the same after a hidden start, a removal, and one while it loads',
  async (name) => {
    const plain = await add(name);
    await settled(plain);
    const expected = await looks(plain);
    expect(expected.canvases.length > 0 || expected.words.length > 50).toBe(true);
    const same = (element) => expect.poll(() => looks(element), { timeout: 20_000 }).toEqual(expected);
    const putBack = (element) =>
      element.evaluate(async (self) => {
        const box = self.parentElement;
        await self.updateComplete;
        self.remove();
        await new Promise((resolve) => setTimeout(resolve, 100));
        box.append(self);
      });

    await putBack(plain);
    await settled(plain);
    await same(plain);
    await plain.evaluate((self) => self.parentElement.remove());

    const hidden = await add(name, { hidden: true });
    await page.waitForFunction((self) => self.loaded, hidden);
    await hidden.evaluate((self) => (self.parentElement.hidden = false));
    await settled(hidden);
    await same(hidden);
    await hidden.evaluate((self) => self.parentElement.remove());

    const held = Promise.withResolvers();
    await page.route(`${data.origin}/*`, (route) => held.promise.then(() => route.continue()));
    const [cut] = await Promise.all([add(name), page.waitForRequest(`${data.origin}/*`)]);
    await putBack(cut);
    held.resolve();
    await settled(cut);
    await same(cut);
  },
);

test('a file is read to its end, however often garbage is collected', async () => {
  writeFileSync(join(folder, 'lines.txt'), 'a line\n'.repeat(6e6));
  await page.evaluate(() => {
    document.body.innerHTML = '<input type="file"><egps-text controls></egps-text>';
    document.body.onchange = ({ target }) => (target.nextElementSibling.data = target.files[0]);
    setInterval(() => gc(), 20);
  });
  await page.setInputFiles('body > input', join(folder, 'lines.txt'));
  await page.getByText('6,000,000 lines').waitFor();
  expect(await page.locator('egps-text').evaluate((self) => self.find('absent'))).toBe(false);
});
