import { readFileSync } from 'node:fs';
import { memorySource, readCircRnas, readInsertLengths } from '@egps/formats';
import { simulateCiri } from '@egps/omics/internal';
import { Random } from '@egps/runtime';
import { expect, test } from 'vitest';
import { drawFigure } from '../draw.ts';
import { readFigure, writeFigure } from '../saved/saved-figure.ts';
import { contains } from '../scene/geometry.ts';
import { cornersOf, patchesMeet, patchOf } from '../scene/occupancy.ts';
import { textsOf } from '../scene/scene.ts';
import { drawCircRnas, layOutCirc } from './layout.ts';
import { CircPages } from './pages.ts';
import { completeCircView } from './view.ts';

const FIXTURE = JSON.stringify(
  JSON.parse(readFileSync(new URL('../saved/fixtures/circrna-1.egps.json', import.meta.url), 'utf8')),
);
const read = (text) => readFigure(memorySource(text, 'v.egps.json'));
const wordsOf = (scene) =>
  textsOf(scene)
    .map(({ text }) => text)
    .join(' ');

const many = Array.from({ length: 15 }, (_, at) => [100_000_001 + 900 * at, 100_000_024 + 900 * at]);
const { list, library } = simulateCiri(
  [
    {
      contig: 'a_contig_with_a_very_long_name_indeed',
      isoforms: [
        { exons: many, reads: 2000 },
        ...[1, 3, 5, 7, 9, 11, 13].map((at) => ({ exons: many.toSpliced(at, 1), reads: 150 })),
      ],
    },
    {
      contig: 'b',
      isoforms: [
        {
          exons: [
            [1, 120],
            [301, 400],
          ],
          reads: 60,
        },
        { exons: [[1, 400]], reads: 40 },
      ],
    },
    {
      contig: 'c',
      isoforms: [
        {
          exons: [
            [1, 600],
            [150_001, 150_700],
          ],
          reads: 30,
        },
      ],
    },
    { contig: 'd', isoforms: [{ exons: [[1, 200]], reads: 20 }] },
    { contig: 'e', isoforms: [{ exons: [[1, 200]], reads: 10 }] },
  ],
  new Random(1),
);
const data = {
  circles: await Array.fromAsync(readCircRnas(memorySource(list))),
  library: await readInsertLengths(memorySource(library)),
};

test('a view of format 1 is drawn as it says, and saving it again changes nothing', async () => {
  const figure = await read(FIXTURE);
  expect(wordsOf(drawFigure(figure))).toBe(
    'X:101|400 ABC (−) 7 Depth 0 101 400 Annotated Predicted 2 BSJ reads 60 50 Coverage 3 1 1 merged read Splice 160–351: 1 pair ' +
      'No forward splice: 1 pair 2 reads (100%) 110 nt Reverse mate Forward mate Merged read',
  );
  expect(JSON.parse(writeFigure(figure))).toEqual(JSON.parse(FIXTURE));
});

test.each([
  ['"splices":[0,160,351]', '"splices":[0,160]', /"X:101\|400" has a field/],
  ['[0,121,160', '[0,161,160', /"X:101\|400" has a field/],
  ['[3,1]', '[3]', /as many "counts"/],
  ['"panels":1', '"panels":5', /"panels" must be/],
  ['"region":"X"', '"region":"X:9-1"', /ends before it starts/],
])('a view with %s as %s is refused', async (from, to, message) => {
  await expect(read(FIXTURE.replace(from, to))).rejects.toThrow(message);
});

test('a saved view holds what is kept or locked, and its percentages still count the rest', async () => {
  const view = completeCircView({ topRank: 40, locked: [null, null, 'e:1|200'], panels: 3 });
  const saved = await read(writeFigure({ kind: 'circrna', data, view }));
  expect(saved.data.otherReads).toEqual([30, 20]);
  expect(drawFigure(saved)).toEqual(drawCircRnas(data, view));
});

test.each([260, 520, 1100])('at %i pixels no text meets other text or leaves the figure', (width) => {
  const scene = drawCircRnas(data, { panels: 4 }, { width });
  const texts = textsOf(scene).map((mark) => ({ text: mark.text, patch: patchOf(mark) }));
  const box = { x: 0, y: 0, width, height: scene.height };
  expect(texts.filter(({ patch }) => !cornersOf(patch).every((corner) => contains(box, corner)))).toEqual([]);
  expect(
    texts.flatMap((a, at) =>
      texts
        .slice(0, at)
        .filter((b) => patchesMeet(a.patch, b.patch))
        .map((b) => [a.text, b.text]),
    ),
  ).toEqual([]);
  expect(wordsOf(scene)).toMatch(/1 in \d+ lines is drawn/);
});

test('a break is dashed, and its length is a minimum', () => {
  const scene = drawCircRnas(data, { region: 'c' });
  expect(scene.layers[0].marks.filter((mark) => mark.dash)).toHaveLength(1);
  expect(wordsOf(scene)).toMatch(/30 reads \(100%\) ≥\d+ nt/);
});

test('an exon is marked on each ring in proportion to its bases, also inside a longer exon', () => {
  const [pages, view, circle] = [new CircPages(data), completeCircView(), data.circles[1]];
  const exon = pages.study(circle, 10).graph.exons.find(({ start }) => start === 301);
  const { scene, spots } = layOutCirc(
    pages,
    [circle],
    view,
    { width: 500, height: 700 },
    { marked: { circle, exon } },
  );
  const rings = spots.filter(({ part }) => part === 'isoform');
  const marks = scene.layers[0].marks.filter(
    ({ type, opacity, paths }) => type === 'polygons' && !opacity && paths[0]?.[1] > rings[0].box.y,
  );
  const shares = marks.map(({ paths: [[x, y]] }, at) => {
    const [dx, dy] = [x - rings[at].box.x - 44, y - rings[at].box.y - 64];
    return Math.atan2(-dx, -dy) / (2 * Math.PI);
  });
  expect(shares).toEqual([expect.closeTo(100 / 220), expect.closeTo(100 / 400)]);
  expect(scene.height).toBeLessThanOrEqual(700);
});

test('turning the pages shows every other circRNA once, while one is locked', () => {
  const [pages, seen] = [new CircPages(data), []];
  const pageAt = (first) => pages.page(completeCircView({ panels: 3, locked: [null, 'b:1|400'], first }));
  for (let first = 0; first !== undefined; first = pageAt(first).next)
    seen.push(pageAt(first).slots.map(({ reads }) => reads));
  expect(seen).toEqual([
    [3050, 100, 30],
    [20, 100, 10],
  ]);
  expect([pageAt(3).previous, pageAt(0).previous]).toEqual([0, undefined]);
});
