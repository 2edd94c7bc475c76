import { readFileSync } from 'node:fs';
import { memorySource } from '@egps/formats';
import { benjaminiHochberg } from '@egps/omics';
import { Random } from '@egps/runtime';
import { describe, expect, test } from 'vitest';
import { DegLayout, drawDeg } from '../deg/layout.ts';
import { completeDegView } from '../deg/view.ts';
import { drawFigure } from '../draw.ts';
import { readFigure, writeFigure } from '../saved/saved-figure.ts';
import { contains } from '../scene/geometry.ts';
import { cornersOf, patchesMeet, patchOf } from '../scene/occupancy.ts';
import { textsOf } from '../scene/scene.ts';

const fixture = (name) =>
  readFileSync(new URL(`../saved/fixtures/${name}.egps.json`, import.meta.url), 'utf8');
const read = (text) => readFigure(memorySource(text, 'v.egps.json'));
const words = (scene) => textsOf(scene).map(({ text }) => text);
const marksOf = (scene, type) => scene.layers[1].marks.filter((mark) => mark.type === type);

function simulated(count) {
  const random = new Random(1);
  const column = (valueAt) => Float64Array.from({ length: count }, (_, at) => valueAt(at));
  const log2FoldChange = column(() => random.normal());
  const statistic = column((at) => 3 * log2FoldChange[at] * random.uniform());
  const p = column((at) => Math.exp(-(statistic[at] ** 2) / 2));
  const ids = Array.from(p, (_, at) => `gene number ${at}`);
  return {
    ids,
    log2FoldChange,
    statistic,
    p,
    pAdjusted: benjaminiHochberg(p),
    meanLog2: column(() => 8 + 2 * random.normal()),
  };
}
const many = simulated(20_000);

describe('saved views', () => {
  test.each(['deg-1', 'map-1'])('saving %s again changes nothing', async (name) => {
    expect(JSON.parse(writeFigure(await read(fixture(name))))).toEqual(JSON.parse(fixture(name)));
  });

  test.each([
    [
      'deg-1',
      {},
      [
        'mutant against wild',
        'Up (1)',
        'Down (1)',
        'adjusted P < 0.01 and |log2 fold change| ≥ 1.5',
        'TP53',
        'MYC',
        'b',
      ],
    ],
    ['map-1', {}, ['2 runs combined', '< 1e-6 (1)', 'Other (2)', 'x', 'z']],
    ['map-1', { run: 2 }, ['A2 against B2', '95% of unchanged proteins']],
    ['map-1', { plot: 'variance' }, ['A1 against B1', 'Windows (3)', 'Fit: 3 exp(−0.3 A)']],
    ['map-1', { plot: 'quantiles', run: 2 }, ['A2 against B2', 'Normal quantile']],
  ])('%s with %j is drawn as its view says', async (name, change, expected) => {
    const figure = await read(fixture(name));
    expect(words(drawFigure({ ...figure, view: { ...figure.view, ...change } }))).toEqual(
      expect.arrayContaining(expected),
    );
  });

  test.each([
    ['deg-1', (data) => data.p.pop(), '"p" must be a list of 4 numbers'],
    ['deg-1', (data) => (data.pAdjusted[0] = 2), 'from 0 to 1'],
    ['deg-1', (data) => data.comparison.compared.columns.pop(), 'a column for each sample'],
    ['map-1', (data) => (data.combined.places[1][0] = 7), 'a row that there is not'],
    ['map-1', (data) => delete data.runs[0].curve, 'its curve'],
  ])('a damaged %s is refused', async (name, damage, message) => {
    const saved = JSON.parse(fixture(name));
    damage(saved.data);
    await expect(read(JSON.stringify(saved))).rejects.toThrow(message);
  });
});

describe('pitfalls', () => {
  test('P = 0 is pinned to the top edge, an infinite change to the side, and NA is counted', async () => {
    const { data, view } = await read(fixture('deg-1'));
    const { placed, box, scene, x } = new DegLayout(data).draw(view);
    expect([placed.x[0], placed.y[0], placed.x[1]]).toEqual([expect.closeTo(x(2)), box.y + 5, box.x + 5]);
    expect(marksOf(scene, 'polygons').flatMap(({ paths }) => paths)).toHaveLength(2);
    expect(words(scene)).toEqual(
      expect.arrayContaining(['2 off the scale, as triangles', '1 with NA, not drawn']),
    );
  });

  test('a result with no hits, or with no P at all, is drawn', () => {
    const few = simulated(50);
    const scene = drawDeg(few, { significance: 1e-200 });
    expect(words(scene)).toEqual(expect.arrayContaining(['Up (0)', 'Down (0)', 'Other (50)']));
    expect(marksOf(scene, 'dots')[0].centres).toHaveLength(100);
    const untested = few.p.map(() => NaN);
    expect(words(drawDeg({ ...few, p: untested, pAdjusted: untested }))).toContain('50 with NA, not drawn');
  });
});

test.each([
  ['volcano', 900, 600],
  ['volcano', 320, 300],
  ['ma', 900, 600],
  ['ma', 320, 300],
])('in a %s plot of %i × %i no text is clipped or on another', (plot, width, height) => {
  const scene = drawDeg(many, { plot, labels: 60, title: 'A long title '.repeat(20) }, { width, height });
  const patches = textsOf(scene)
    .filter(({ size }) => size >= 11)
    .map((text) => patchOf(text));
  const names = words(scene).filter((text) => text.startsWith('gene'));
  expect(names.length).toBeGreaterThan(width / 40);
  expect(scene.notes).toEqual(names.length < 60 ? [`${60 - names.length} labels have no room.`] : []);
  expect(
    patches.flatMap(cornersOf).filter((corner) => !contains({ x: 0, y: 0, width, height }, corner)),
  ).toEqual([]);
  expect(
    patches.filter((patch, at) => patches.slice(0, at).some((other) => patchesMeet(patch, other))),
  ).toEqual([]);
});

test('the labels are of the best hits in view', () => {
  const namesIn = (across) =>
    words(drawDeg(many, { across, labels: 1 })).filter((text) => text.startsWith('gene'));
  const [least, most] = [Math.min(...many.statistic), Math.max(...many.statistic)].map(
    (value) => many.ids[many.statistic.indexOf(value)],
  );
  expect([namesIn([0, 0.5]), namesIn([0.5, 1])]).toEqual([[least], [most]]);
});

test('print has every point; the screen has fewer dots, but ink on every point', () => {
  const [layout, view] = [new DegLayout(many), completeDegView({ plot: 'ma', labels: 0 })];
  const centresOf = (scene) => marksOf(scene, 'dots').flatMap(({ centres }) => centres);
  expect(centresOf(layout.draw(view).scene)).toHaveLength(40_000);
  const { scene, placed } = layout.draw(view, {}, 'screen');
  const [centres, boxes] = [centresOf(scene), marksOf(scene, 'boxes').flatMap((mark) => mark.boxes)];
  expect(centres.length).toBeLessThan(30_000);
  const [{ codes, across, down }] = marksOf(layout.draw(view, {}, 'moving').scene, 'cells');
  for (let row = 0; row < 20_000; row += 40) {
    const [x, y] = [placed.x[row], placed.y[row]];
    const isUnderDot = centres.some(
      (own, at) => at % 2 === 0 && Math.hypot(own - x, centres[at + 1] - y) <= 2,
    );
    const isUnderBox = boxes.some(
      (own, at) =>
        at % 4 === 0 &&
        contains({ x: own, y: boxes[at + 1], width: boxes[at + 2], height: boxes[at + 3] }, [x, y]),
    );
    expect(isUnderDot || isUnderBox).toBe(true);
    expect(codes[Math.floor(y - down[0].at) * across.length + Math.floor(x - across[0].at)]).toBeGreaterThan(
      0,
    );
  }
});
