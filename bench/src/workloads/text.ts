import { createHash } from 'node:crypto';
import { createReadStream, readFileSync } from 'node:fs';
import { mkdir, mkdtemp, rm, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { EgpsText } from '@egps/elements';
import { CHROMIUM_FLAGS, ensureChromium } from '@egps/tooling/chromium';
import { chromium } from 'playwright-core';
import type { BrowserContext, Page } from 'playwright-core';
import { FOLDER } from '../inputs.ts';
import { frameTimes, withElement } from '../page.ts';
import type { Workload } from '../workload.ts';

const TAG = 'egps-text';
const BLOCK_LINES = 10_000;
/** About 1 MB each, so that offsets pass 2³². */
const BLOCKS = 4400;
/** What opening, editing and saving may add to the browser's memory, whatever the size of the file. */
const MOST_MEGABYTES = 1000;

/** A numbered heading, and simulated records. */
function* blocksOf(
  count: number,
  filter: string,
  edit: (heading: string, block: number) => string = String,
): Generator<Buffer> {
  const record = (line: number): string => `chr1\t${100_000 + line}\t${filter}\t${'0|1\t'.repeat(20)}é|1\n`;
  const records = Buffer.from(Array.from({ length: BLOCK_LINES - 1 }, (_, line) => record(line)).join(''));
  for (let block = 0; block < count; block++)
    yield* [Buffer.from(`${edit(`#block ${block};`, block)}\n`), records];
}

async function digestOf(chunks: Iterable<Buffer> | AsyncIterable<Buffer>): Promise<string> {
  const hash = createHash('sha256');
  for await (const chunk of chunks) hash.update(chunk);
  return hash.digest('hex');
}

/** The memory of all the browser's processes, without files that are mapped. It needs Linux. */
async function memoryMeter(context: BrowserContext): Promise<() => Promise<number>> {
  const session = await context.browser()!.newBrowserCDPSession();
  const kibibytesOf = ({ id }: { id: number }): number[] => {
    try {
      return Array.from(
        readFileSync(`/proc/${id}/status`, 'utf8').matchAll(/^Rss(?:Anon|Shmem):\s*(\d+)/gm),
        ([, size]) => Number(size),
      );
    } catch {
      return [];
    }
  };
  return async () =>
    ((await session.send('SystemInfo.getProcessInfo')).processInfo
      .flatMap(kibibytesOf)
      .reduce((sum, size) => sum + size, 0) *
      1024) /
    1e6;
}

/** In the page: the milliseconds that each of some jumps to far places takes, until it is drawn. */
async function jump(text: EgpsText, size: number): Promise<number[]> {
  const times: number[] = [];
  const shown = (): string | null => text.shadowRoot!.querySelector('[part~=text]')!.textContent;
  for (let step = 1; step <= 40; step++) {
    const [started, before] = [performance.now(), shown()];
    text.view = { top: Math.floor(((step * 0.618) % 1) * size) };
    do await new Promise(requestAnimationFrame);
    while (shown() === before);
    times.push(performance.now() - started);
  }
  return times;
}

async function editIn(page: Page, path: string, blocks: number): Promise<{ lines: string[]; saved: string }> {
  const [text, lines, { size }] = [page.locator(TAG), [] as string[], await stat(path)];
  async function timed<Result>(what: string, act: () => Promise<Result>): Promise<Result> {
    const started = performance.now();
    const result = await act();
    lines.push(`  ${what}: ${((performance.now() - started) / 1000).toFixed(2)} s`);
    return result;
  }
  await page.setInputFiles('input', path);
  await timed('first page', async () => {
    await text.evaluate(
      (element: EgpsText) => void (element.data = document.querySelector('input')!.files![0]),
    );
    await page.getByText('#block 0;').waitFor();
  });
  await text.evaluate((element: EgpsText) => element.focus());
  await page.keyboard.type('first ');
  await timed('lines counted, and the last block gone to', () =>
    text.evaluate((element: EgpsText, line) => element.goToLine(line), (blocks - 1) * BLOCK_LINES + 1),
  );
  await page.keyboard.type('last ');
  await timed('a search through nine tenths', () =>
    text.evaluate((element: EgpsText, sought) => element.find(sought), `#block ${Math.floor(0.9 * blocks)};`),
  );
  await page.keyboard.type('found');
  const count = await timed('a replacement in each record', () =>
    text.evaluate((element: EgpsText) => element.replaceAll('PASS', 'ok', { matchCase: true })),
  );
  if (count !== blocks * (BLOCK_LINES - 1)) throw new Error(`${count} matches were replaced.`);
  lines.push(`  jumps in the result: ${frameTimes(await text.evaluate(jump, 0.9 * size))}`);
  const saved = await timed('saved', async () => {
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      text.evaluate((element: EgpsText) => element.save()),
    ]);
    return download.path();
  });
  return { lines: [`${(size / 1e9).toFixed(2)} GB in ${blocks * BLOCK_LINES} lines`, ...lines], saved };
}

/** It needs three times the file's size on disk, and removes all that it made. */
async function editLargeText(blocks: number): Promise<string[]> {
  await mkdir(FOLDER, { recursive: true });
  const folder = await mkdtemp(join(FOLDER, 'text-'));
  const path = join(folder, 'large.txt');
  const use = async (lent: Page): Promise<string[]> => {
    // Without a profile on disk, a browser keeps its storage in memory, as in private browsing.
    const context = await chromium.launchPersistentContext(join(folder, 'profile'), {
      executablePath: await ensureChromium(),
      args: CHROMIUM_FLAGS,
      downloadsPath: folder,
    });
    let timer: NodeJS.Timeout | undefined;
    try {
      const page = await context.newPage();
      page.setDefaultTimeout(0);
      await page.goto(lent.url());
      const megabytes = await memoryMeter(context);
      const idle = await megabytes();
      let peak = idle;
      timer = setInterval(() => void megabytes().then((now) => (peak = Math.max(peak, now)), String), 100);
      const { lines, saved } = await editIn(page, path, blocks);
      const edits: Record<number, string> = {
        0: 'first $&',
        [Math.floor(0.9 * blocks)]: 'found',
        [blocks - 1]: 'last $&',
      };
      const expected = blocksOf(blocks, 'ok', (heading, block) =>
        heading.replace(heading, edits[block] ?? '$&'),
      );
      if ((await digestOf(createReadStream(saved))) !== (await digestOf(expected)))
        throw new Error('The saved file is not the edited text.');
      if (peak - idle > MOST_MEGABYTES) throw new Error(`The browser grew from ${idle} MB to ${peak} MB.`);
      const memory =
        idle > 0 ? `${idle.toFixed(0)} MB before, ${peak.toFixed(0)} MB at the most` : 'not measured';
      return [
        ...lines,
        '  the saved bytes have the expected SHA-256',
        `  memory of all the browser's processes: ${memory}`,
      ];
    } finally {
      clearInterval(timer);
      await context.close();
    }
  };
  try {
    await writeFile(path, blocksOf(blocks, 'PASS'));
    return await withElement(TAG, use);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

export const textWorkload: Workload = {
  name: 'browser, large text',
  prepare: () => Promise.resolve([]),
  report: () => editLargeText(BLOCKS),
};
