import { gzipSync } from 'node:zlib';
import { Random } from '@egps/runtime';
import { bgzip } from '@egps/tooling/bgzip';
import { expect, test } from 'vitest';
import { memorySource } from '../source/blob-source.ts';
import { leadingColumns } from './fixed-columns.ts';
import { openVcf } from './header.ts';
import { VcfPager } from './pager.ts';

const random = new Random(1);
const RECORDS = 20_000;
const HEADER = '##fileformat=VCFv4.2\n#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\n';
const text =
  HEADER +
  Array.from(
    { length: RECORDS },
    (_, at) => `c\t${at}\t.\tA\tC\t.\t.\tX=${random.uniform()}${random.uniform()}\n`,
  ).join('');

const pagerOf = async (content) => VcfPager.open(await openVcf(memorySource(content), {}), {});
const positions = ({ lines }) => lines.map(({ bytes }) => Number(leadingColumns(bytes, 2)[1]));
const run = (first, count) => Array.from({ length: count }, (_, at) => first + at);

test.each([
  ['plain text', text],
  ['text with no last line end', text.trimEnd()],
  ['bgzip', bgzip(text)],
  ['bgzip of tiny blocks', bgzip(text, 50)],
  ['gzip', gzipSync(text)],
])('pages of %s join up, from anywhere and both ways', async (_, content) => {
  const pager = await pagerOf(content);
  expect(await pager.at(0, 700, {})).toMatchObject({ isFirst: true, fraction: 0 });
  for (const fraction of [0.3, 0.77]) {
    const page = await pager.at(fraction, 700, {});
    const [first] = positions(page);
    expect(Math.abs(first / RECORDS - fraction)).toBeLessThan(0.1);
    expect(positions(page)).toEqual(run(first, 700));
    expect(positions(await pager.from(page.next.place, 700, {}))).toEqual(run(first + 700, 700));
    expect(positions(await pager.before(page.lines[0], 700, {}))).toEqual(run(first - 700, 700));
  }
  for (const fraction of [0.999, 1]) {
    const last = await pager.at(fraction, 700, {});
    expect([positions(last), last.next]).toEqual([run(RECORDS - 700, 700), undefined]);
  }
});

test('a file with few records, or none, has one page', async () => {
  const few = await pagerOf(bgzip(text.slice(0, text.indexOf('c\t3\t'))));
  expect(positions(await few.at(0.9, 10, {}))).toEqual([0, 1, 2]);
  expect(await (await pagerOf(HEADER)).at(0.5, 10, {})).toMatchObject({
    lines: [],
    isFirst: true,
    next: undefined,
  });
});
