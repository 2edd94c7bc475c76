import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { EgpsTree } from '@egps/elements';
import type { Page } from 'playwright-core';
import { FOLDER, provide } from '../inputs.ts';
import { median } from '../measure.ts';
import { frameTimes, load, withElement } from '../page.ts';
import { ladderTree, simulateTree } from '../simulated/tree.ts';
import { requireClose } from '../workload.ts';
import type { Workload } from '../workload.ts';

const TAG = 'egps-tree';
const PEER = createRequire(import.meta.url).resolve('phylotree');
const RUNS = 5;
/** A new browser is busy with itself for a while. */
const START_UP_MS = 1500;

interface Phylotree {
  render(options: object): { show(): Element };
  getTips(): unknown[];
}

/** Each run has a new browser, with the scripts loaded and the file chosen before the clock starts. */
function withTree<Result>(file: string, use: (page: Page) => Promise<Result>): Promise<Result> {
  return withElement(TAG, async (page) => {
    await page.setInputFiles('input', join(FOLDER, file));
    await page.waitForTimeout(START_UP_MS);
    return use(page);
  });
}

/** In the page: until the frame that was last drawn has been painted. Gives the seconds that took. */
async function untilPainted(): Promise<number> {
  const started = performance.now();
  await new Promise(requestAnimationFrame);
  await new Promise((resolve) => setTimeout(resolve));
  return (performance.now() - started) / 1000;
}

/** In the page: the whole tree in the same box. Gives the seconds, and its number of tips. */
async function drawWithPeer(): Promise<[number, number]> {
  const { phylotree } = (
    globalThis as unknown as { phylotree: { phylotree: new (newick: string) => Phylotree } }
  ).phylotree;
  const box = Object.assign(document.createElement('div'), { id: 'peer' });
  document.querySelector('egps-tree')!.replaceWith(box);
  const started = performance.now();
  const tree = new phylotree(await document.querySelector('input')!.files![0]!.text());
  const fitted = { 'left-right-spacing': 'fit-to-size', 'top-bottom-spacing': 'fit-to-size' };
  box.append(tree.render({ container: '#peer', width: box.clientWidth, height: 640, ...fitted }).show());
  await new Promise(requestAnimationFrame);
  await new Promise((resolve) => setTimeout(resolve));
  return [(performance.now() - started) / 1000, tree.getTips().length];
}

async function firstPaints(): Promise<string> {
  const [ours, theirs] = [[] as number[], [] as number[]];
  for (let run = 0; run < RUNS; run++) {
    ours.push(
      await withTree(
        '10000.nwk',
        async (page) => (await page.locator(TAG).evaluate(load)) + (await page.evaluate(untilPainted)),
      ),
    );
    const [seconds, tips] = await withTree('10000.nwk', async (page) => {
      // Its bundle expects these two as globals.
      for (const [name, global] of [
        ['lodash', '_$1'],
        ['underscore', '_'],
      ] as const) {
        await page.addScriptTag({
          path: join(dirname(createRequire(PEER).resolve(`${name}/package.json`)), `${name}.js`),
        });
        await page.addScriptTag({ content: `window.${global} = _;` });
      }
      await page.addScriptTag({ path: PEER });
      await page.addStyleTag({ path: join(dirname(PEER), 'phylotree.css') });
      return page.evaluate(drawWithPeer);
    });
    requireClose('tips', 10_000, tips, 0);
    theirs.push(seconds);
  }
  const [own, peer] = [median(ours), median(theirs)];
  return `10,000 tips, load to first paint: ${own.toFixed(3)} s; phylotree.js ${peer.toFixed(2)} s; ${(peer / own).toFixed(1)}×`;
}

/** In the page: the milliseconds from a key to the paint of what it did. */
async function timeKey(tree: EgpsTree, key: KeyboardEventInit): Promise<number> {
  const [before, started] = [tree.tree, performance.now()];
  tree.shadowRoot!.querySelector('canvas')!.dispatchEvent(new KeyboardEvent('keydown', key));
  await new Promise(requestAnimationFrame);
  await new Promise((resolve) => setTimeout(resolve));
  if (tree.tree === before) throw new Error(`The key ${key.key} left the tree as it was.`);
  return performance.now() - started;
}

async function editing(page: Page): Promise<string> {
  const [tree, rootings, undoings] = [page.locator(TAG), [] as number[], [] as number[]];
  for (let tip = 1; tip <= 7; tip++) {
    await tree.evaluate((own: EgpsTree, name) => own.select([name], { reveal: false }), `T${tip}`);
    await page.evaluate(untilPainted);
    rootings.push(await tree.evaluate(timeKey, { key: 'r' }));
    undoings.push(await tree.evaluate(timeKey, { key: 'z', ctrlKey: true }));
  }
  return `re-root ${median(rootings).toFixed(0)} ms, undo ${median(undoings).toFixed(0)} ms`;
}

/** In the page: the milliseconds between frames while it zooms 1,000-fold toward a tip, and pans. */
async function fly(tree: EgpsTree, layout: EgpsTree['layout']): Promise<number[]> {
  tree.view = { layout };
  for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
  const gaps: number[] = [];
  let last = await new Promise(requestAnimationFrame);
  for (let frame = 0; frame < 120; frame++) {
    const zoom = 1000 ** (frame / 119);
    const place = (0.3 + frame / 100 / zoom) * (1 - 1 / zoom);
    tree.view = {
      layout,
      zoom,
      center: [place, place],
      down: [Math.min(place, 1 - 1 / zoom), Math.min(1, place + 1 / zoom)],
    };
    const now = await new Promise(requestAnimationFrame);
    gaps.push(now - last);
    last = now;
  }
  return gaps;
}

function largeTree(title: string, file: string, layouts: readonly EgpsTree['layout'][]): Promise<string[]> {
  return withTree(file, async (page) => {
    const seconds = await page.locator(TAG).evaluate(load);
    const lines = [`${title}: first paint after ${seconds.toFixed(2)} s; ${await editing(page)}`];
    for (const layout of layouts)
      lines.push(`  ${layout}: ${frameTimes(await page.locator(TAG).evaluate(fly, layout))}`);
    return lines;
  });
}

export const drawTreeWorkload: Workload = {
  name: 'draw a tree',
  async prepare() {
    for (const tips of [10_000, 100_000, 1_000_000]) await provide(`${tips}.nwk`, simulateTree(tips));
    await provide('ladder.nwk', ladderTree(100_000));
    return [];
  },
  async report() {
    return [
      await firstPaints(),
      ...(await largeTree('100,000 tips', '100000.nwk', [])),
      ...(await largeTree('1,000,000 tips', '1000000.nwk', [
        'rectangular',
        'slanted',
        'circular',
        'inward',
        'radial',
      ])),
      ...(await largeTree('A ladder 100,000 deep', 'ladder.nwk', ['rectangular', 'circular'])),
    ];
  },
};
