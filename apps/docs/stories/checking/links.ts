import assert from 'node:assert/strict';
import type { EgpsAlignment, EgpsHeatmap, EgpsTree, EgpsDeg, EgpsVcf } from '@egps/elements';
import type { Locator } from 'playwright-core';
import { until } from './storybook.ts';
import type { Storybook } from './storybook.ts';

async function shown(book: Storybook, tag: string): Promise<Locator> {
  await book.settled(book.element(tag), `<${tag}> to show data`, ({ state }) => state === 'shown');
  return book.element(tag);
}

/** The place is in shares of the figure's width and height. */
async function click(element: Locator, x: number, y: number): Promise<void> {
  const canvas = element.locator('canvas');
  const { width, height } = (await canvas.boundingBox())!;
  await canvas.click({ position: { x: x * width, y: y * height } });
}

async function treeAndAlignment(book: Storybook): Promise<void> {
  const [tree, alignment] = [await shown(book, 'egps-tree'), await shown(book, 'egps-alignment')];
  const rows = (): Promise<string[]> => alignment.evaluate((own: EgpsAlignment) => own.selected!.names);
  await tree.evaluate((own: EgpsTree) => own.select('Boreal'));
  assert.deepEqual(
    (await rows()).toSorted(),
    [1, 2, 3, 4, 5, 6].map((number) => `Boreal ${number}`),
  );
  await click(alignment, 0.5, 0.4);
  const clicked = await until('one selected row', rows, ({ length }) => length === 1);
  assert.deepEqual(await tree.evaluate((own: EgpsTree) => own.selection?.tips), clicked);
}

async function volcanoAndHeatMap(book: Storybook): Promise<void> {
  const [plot, heatmap] = [await shown(book, 'egps-deg'), await shown(book, 'egps-heatmap')];
  const rows = (): Promise<string[]> =>
    heatmap.evaluate((own: EgpsHeatmap) => own.matrix?.rowNames.toSorted() ?? []);
  assert.deepEqual(await rows(), await plot.evaluate((own: EgpsDeg) => own.hits.slice(0, 30).toSorted()));
  for (const genes of [['gene1', 'gene2', 'gene3'], ['gene4']]) {
    await plot.evaluate((own: EgpsDeg, names) => own.find(names), genes);
    await until(`a heat map of ${genes.join()}`, rows, (names) => names.join() === genes.join());
    await shown(book, 'egps-heatmap');
  }
}

async function scanAndRecords(book: Storybook): Promise<void> {
  const [scan, records] = [await shown(book, 'egps-scan'), await shown(book, 'egps-vcf')];
  await click(scan, 0.6, 0.4);
  const read = (): Promise<{ region: string; lines: readonly string[] }> =>
    records.evaluate(({ view, lines }: EgpsVcf) => ({
      region: view.region,
      lines: lines.map((line) => line.slice(0, 20)),
    }));
  await until('the records of the window', read, ({ region, lines }) => {
    const [contig, start, end] = region.split(/[:-]/);
    const isInside = ([own, position]: string[]): boolean =>
      own === contig && Number(position) >= Number(start) && Number(position) <= Number(end);
    return lines.length > 0 && lines.every((line) => isInside(line.split('\t')));
  });
}

/** By the id of the story. */
export const LINKS: Record<string, (book: Storybook) => Promise<void>> = {
  'together-linked--tree-and-alignment': treeAndAlignment,
  'together-linked--volcano-and-heat-map': volcanoAndHeatMap,
  'together-linked--scan-and-records': scanAndRecords,
};
