import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { drawScan } from './draw.ts';
import { textsOf } from '../scene/scene.ts';
import { moveSpan } from '../span.ts';
import { misplacedTexts, tableOf } from '../testing/tables.ts';
import { Extremes } from './extremes.ts';
import { GenomeAxis } from './genome-axis.ts';
import { ScanLayout } from './layout.ts';
import { completeScanView } from './view.ts';

const dataMarks = (scene) => scene.layers.filter(({ clip }) => clip).flatMap(({ marks }) => marks);
const words = (scene) => textsOf(scene).map(({ text }) => text);

test('a value lies where the axes say, and a line breaks at NA and between contigs', () => {
  const table = tableOf({ a: 5, b: 2 }, [['fst', 'X', 'Y']], (row) => [0, 1, NaN, 0.5, 0.5, 0.25, 0.25][row]);
  const { scene, tracks } = new ScanLayout(table).draw(completeScanView(), { width: 700, height: 300 });
  const { box } = tracks[0];
  const { paths } = dataMarks(scene)[0];
  expect(paths).toHaveLength(3);
  expect(paths[0][0]).toBeCloseTo(box.x + box.width / 14);
  expect(paths[2][2]).toBeCloseTo(box.x + (13 * box.width) / 14);
  const half =
    textsOf(scene).find(({ text }) => text === '0.4').y / 2 +
    textsOf(scene).find(({ text }) => text === '0.6').y / 2;
  expect(Math.abs(paths[1][1] - (half - 0.35 * 11))).toBeLessThan(1);
});

test('one peak among a million windows is drawn, with marks for the pixels alone', () => {
  const table = tableOf({ a: 600_000, b: 400_000 }, [['pi', 'X']], (row) => (row === 777_777 ? 1 : 0.1));
  const { scene, tracks } = new ScanLayout(table).draw(completeScanView(), { width: 1000, height: 300 });
  const { box } = tracks[0];
  const [{ boxes }] = dataMarks(scene);
  expect(boxes).toHaveLength(4 * box.width);
  const tall = boxes.flatMap((top, at) => (at % 4 === 1 && top < box.y + 5 ? [boxes[at - 1]] : []));
  expect(tall).toEqual([box.x + Math.floor(0.777777 * box.width)]);
});

test('the line of a percentile lies at its threshold and is in the legend', () => {
  const table = tableOf({ a: 200 }, [['pi', 'X']], (row) => row + 1);
  const scene = drawScan(table, { outliers: { series: 'pi_X', tail: 'top', percent: 5 } });
  expect(words(scene)).toContain('top 5% (≥ 191)');
  const [trace, , line] = dataMarks(scene);
  expect(Math.abs(line.paths[0][1] - trace.paths[0][2 * 190 + 1])).toBeLessThan(1);
});

test('hidden series leave, with their track; one contig gets positions with a unit', () => {
  const table = tableOf(
    { chr1: 3000, chr2: 50 },
    [
      ['pi', 'X'],
      ['pi', 'Y'],
      ['tajima_d', 'X'],
    ],
    () => 1,
  );
  const region = { from: { chrom: 'chr1', position: 1 }, to: { chrom: 'chr1', position: 3e6 } };
  const shown = words(drawScan(table, { hidden: ['pi_Y', 'tajima_d_X'], region }));
  expect(shown).toEqual(expect.arrayContaining(['X', 'π per site', 'Position on chr1 (Mb)', '1.5']));
  expect(shown).not.toContain('Y');
  expect(shown).not.toContain("Tajima's D");
});

test('no text overlaps or is cut off, at any size of data, frame or zoom', async () => {
  const name = fc.stringMatching(/^[A-Za-z0-9_]{1,40}$/);
  const contigs = fc.dictionary(name, fc.integer({ min: 1, max: 400 }), {
    minKeys: 1,
    maxKeys: 60,
    noNullPrototype: true,
  });
  const frame = fc.record({
    width: fc.integer({ min: 260, max: 1800 }),
    height: fc.integer({ min: 100, max: 900 }),
  });
  const share = fc.double({ min: 0, max: 1, noNaN: true });
  await fc.assert(
    fc.property(
      contigs,
      fc.uniqueArray(name, { minLength: 1, maxLength: 30 }),
      frame,
      fc.integer({ min: -9, max: 6 }),
      share,
      share,
      (windows, names, size, power, zoom, anchor) => {
        const columns = ['pi', 'theta', 'dxy'].flatMap((statistic) =>
          names.map((population) => [statistic, population]),
        );
        const table = tableOf(windows, columns, (row) => (Math.sin(row) + anchor) * 10 ** power);
        const axis = new GenomeAxis(table);
        const region = axis.regionOf(
          moveSpan([0, 1], { factor: 1000 ** zoom, anchor, shift: 0 }, axis.narrowest),
        );
        expect(misplacedTexts(drawScan(table, { region }, size))).toEqual([]);
      },
    ),
    { numRuns: 150, seed: 1 },
  );
});

test('a region and its span name the same stretch', () => {
  const axis = new GenomeAxis(tableOf({ a: 4, b: 6 }, [['pi', 'X']], () => 0));
  const region = { from: { chrom: 'b', position: 1 }, to: { chrom: 'b', position: 2000 } };
  expect(axis.spanOf(region)).toEqual([0.4, 0.6]);
  expect(axis.regionOf([0.4, 0.6])).toEqual(region);
  expect(axis.spanOf({ ...region, to: { chrom: 'none', position: 5 } })).toEqual([0, 1]);
});

test('extremes by blocks equal those by a plain pass', async () => {
  const values = fc.array(fc.oneof(fc.integer(), fc.constant(NaN)), { maxLength: 300, size: 'max' });
  await fc.assert(
    fc.property(values, fc.nat(300), fc.nat(300), (all, from, count) => {
      const to = Math.min(all.length, from + count);
      const defined = all.slice(from, to).filter((value) => !Number.isNaN(value));
      expect(new Extremes(Float64Array.from(all)).between(from, to)).toEqual([
        Math.min(...defined),
        Math.max(...defined),
      ]);
    }),
  );
});
