import { readFileSync } from 'node:fs';
import { memorySource } from '@egps/formats';
import { expect, test } from 'vitest';
import { drawFigure } from '../draw.ts';
import { textsOf } from '../scene/scene.ts';
import { readFigure, writeFigure } from './saved-figure.ts';

const fixture = (name) => readFileSync(new URL(`fixtures/${name}.egps.json`, import.meta.url), 'utf8');
const read = (text) => readFigure(memorySource(text, 'v.egps.json'));

test('views of format 1 open whole', async () => {
  const tree = await read(fixture('tree-1'));
  expect(tree.data.trees[0].labels).toEqual(['', '95', 'a b', 'c', 'd']);
  expect(tree.view).toMatchObject({ across: [0, 0.5], down: [0.25, 1], nodeLabels: false });
  const scan = await read(fixture('scan-1'));
  expect([...scan.data.series[0].values]).toEqual([0.25, NaN]);
  expect(scan.view.outliers).toEqual({ series: 'fst_A_B', tail: 'top', percent: 5 });
});

test.each(['tree-styled-1', 'scan-1', 'vcf-1', 'vcf-filter-1', 'alignment-1', 'distances-1', 'heatmap-1'])(
  'saving %s again changes nothing',
  async (name) => {
    expect(JSON.parse(writeFigure(await read(fixture(name))))).toEqual(JSON.parse(fixture(name)));
  },
);

test.each([
  ['tree-styled-1', 'Apes a b 2 tips Pair host host cat dog Support ≥ 80 50 to < 80 < 50'],
  [
    'heatmap-1',
    '1.0 2.0 1.0 NA 9.0 8.0 a b c Row k-means x y kind Value 2 4 6 8 Missing kind p q Row k-means 1 2',
  ],
  ['alignment-1', 'a b c · - T · · ·'],
  ['distances-1', '1 a 2 b 3 c 1 2 3 0.50 NA 0.10 0.25 NA 0.02 Distances Standard errors'],
  ['vcf-1', 'CHROM 1 POS 12,000 ID . REF A ALT C QUAL 9 FILTER PASS FORMAT GT a 0/1'],
  ['vcf-filter-1', 'Filter Input --maf Sites removed  500 Sites left 2,000 1,500 Of the input 100.0% 75.0%'],
])('%s is drawn as its view says', async (name, texts) => {
  expect(
    textsOf(drawFigure(await read(fixture(name))))
      .map(({ text }) => text)
      .join(' '),
  ).toBe(texts);
});

test.each([
  ['vcf-1', '"rows":20', '"rows":0', /"rows" must be a whole number/],
  ['vcf-filter-1', '0.05', '5', /maf cannot be "5"/],
  ['tree-1', '"egps":1', '"egps":2', /saved in format 2.*newer eGPS/],
  ['tree-1', '"tree"', '"globe"', /kind "globe".*newer eGPS/],
  ['tree-1', '[0,0.5]', '[0.5,0]', /damaged.*"across" must be two rising numbers/],
  ['tree-1', '0.3,d', '0.3,(d', /v.egps.json: the saved view is damaged/],
  ['tree-1', '"layout"', '"tree":1,"layout"', /no tree 2/],
  ['tree-styled-1', '[-1,0,1,1', '[-1,0,3,1', /must be in preorder/],
  ['tree-styled-1', 'data:image/png', 'http://x/image/png', /"marks" must be/],
  ['tree-styled-1', '#ff0000', 'url(#x)', /must be/],
  ['heatmap-1', '"left":[0,', '"left":[1,', /clustering of the rows does not fit/],
  ['heatmap-1', 'null,', '', /a value for each of its 3 × 2 cells/],
  ['heatmap-1', '#112233', 'url(#x)', /An annotation needs/],
  ['scan-1', '[3,0]', '[3]', /"variants" does not have a value for each window/],
  ['scan-1', '[1,101]', '[1,"x"]', /"start" is missing or wrong/],
  ['scan-1', '"fst"', '"constructor"', /no known statistic/],
])('%s with %s as %s is refused', async (name, from, to, message) => {
  await expect(read(JSON.stringify(JSON.parse(fixture(name))).replace(from, to))).rejects.toThrow(message);
});
