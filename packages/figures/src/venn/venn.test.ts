import { readFileSync } from 'node:fs';
import { memorySource } from '@egps/formats';
import { expect, test } from 'vitest';
import { drawFigure } from '../draw.ts';
import { readFigure, writeFigure } from '../saved/saved-figure.ts';
import { contains } from '../scene/geometry.ts';
import { cornersOf, patchesMeet, patchOf } from '../scene/occupancy.ts';
import { textsOf } from '../scene/scene.ts';
import { toSvg } from '../scene/svg.ts';
import { drawVenn } from './draw.ts';
import { areaOf, regionOutliner } from './polygons.ts';
import { classicalShapes } from './shapes.ts';

/** `counts` is by mask, from 1. */
function setsWith(counts, names = 'ABCDEFGH') {
  const members = (bit) =>
    counts.flatMap((count, at) =>
      (at + 1) & (1 << bit) ? Array.from({ length: count }, (_, own) => `${at}.${own}`) : [],
    );
  return {
    sets: Array.from({ length: Math.log2(counts.length + 1) }, (_, bit) => ({
      name: names[bit],
      members: members(bit),
    })),
  };
}

const everyMask = (sets) => Array.from({ length: 2 ** sets - 1 }, (_, at) => at + 1);
const wordsOf = (scene) =>
  textsOf(scene)
    .map(({ text }) => text)
    .join(' ');
const outlinesOf = (scene) =>
  scene.layers[0].marks.filter(({ type }) => type === 'polygons').map(({ paths }) => paths[0]);

/** By the angle that each drawn outline turns about the point. */
function maskIn(outlines, [x, y]) {
  const turns = (path) => {
    let angle = 0;
    for (let at = 2; at < path.length; at += 2) {
      const [a, b, c, d] = [path[at - 2] - x, path[at - 1] - y, path[at] - x, path[at + 1] - y];
      angle += Math.atan2(a * d - b * c, a * c + b * d);
    }
    return Math.abs(angle) > 3;
  };
  return outlines.reduce((mask, path, bit) => mask + (turns(path) ? 1 << bit : 0), 0);
}

function expectLegible(scene) {
  const texts = textsOf(scene).map((mark) => ({ text: mark.text, patch: patchOf(mark) }));
  expect(
    texts.filter(
      ({ patch }) => !cornersOf(patch).every((corner) => contains({ x: 0, y: 0, ...scene }, corner)),
    ),
  ).toEqual([]);
  expect(
    texts.filter(({ patch }, at) => texts.slice(0, at).some((other) => patchesMeet(patch, other.patch))),
  ).toEqual([]);
}

const FRAMES = [{}, { width: 360, height: 480 }, { width: 1400, height: 500 }];

test.each([2, 3, 4, 5, 6])(
  'every region of %d sets exists in one piece, and holds its own count',
  (count) => {
    const outline = regionOutliner(classicalShapes(count));
    expect(
      everyMask(count).filter((mask) => outline(mask).length !== 1 || areaOf(outline(mask)[0]) < 0.005),
    ).toEqual([]);
    for (const frame of FRAMES) {
      // Each region's count is its mask.
      const scene = drawVenn(setsWith(everyMask(count)), { diagram: 'venn' }, frame);
      const labels = textsOf(scene).filter(({ text }) => /^\d+$/.test(text));
      expect(labels.map(({ text }) => Number(text))).toEqual(everyMask(count));
      const digits = (label) => ({
        ...patchOf({ ...label, y: label.y - 0.08 * label.size }),
        aside: 0.35 * label.size,
      });
      const strays = labels.filter((label) =>
        cornersOf(digits(label)).some((corner) => maskIn(outlinesOf(scene), corner) !== Number(label.text)),
      );
      expect(strays).toEqual([]);
      expectLegible(scene);
    }
  },
);

test.each([
  [[825, 189, 21]],
  [[50, 0, 20]],
  [[5, 9, 0]],
  [[0, 0, 7]],
  [[221, 230, 56, 308, 9, 58, 38]],
  [[778, 174, 15, 437, 47, 15, 6]],
  [[10, 10, 10, 10, 10, 10, 10]],
  [[30, 0, 20, 0, 0, 0, 10]],
  [[30, 20, 10, 25, 0, 0, 0]],
  [[30, 20, 10, 25, 0, 8, 0]],
  [[30, 20, 10, 0, 0, 0, 0]],
  [[0, 0, 0, 0, 0, 0, 5]],
])('the areas drawn for %j are its counts', (counts) => {
  const scene = drawVenn(setsWith(counts), { diagram: 'proportional' }, { width: 420, height: 420 });
  const [outlines, cells] = [outlinesOf(scene), [0, ...counts].map(() => 0)];
  for (let x = 0.3; x < scene.width; x += 3)
    for (let y = 0.3; y < scene.height; y += 3) cells[maskIn(outlines, [x, y])]++;
  const shares = (values) => values.map((value) => value / values.reduce((sum, each) => sum + each));
  expect(shares(cells.slice(1))).toEqual(shares(counts).map((share) => expect.closeTo(share, 2)));
  expect(wordsOf(scene)).toContain('Areas are to scale.');
  expect(
    textsOf(scene)
      .filter(({ text, size }) => size !== 11 && /^\d+$/.test(text))
      .map(({ text }) => Number(text)),
  ).toEqual(counts.filter(Boolean));
  expectLegible(scene);
});

test('areas that no ellipses can have, and regions that a drag removed, are owned up to', () => {
  expect(wordsOf(drawVenn(setsWith([0, 0, 10, 0, 10, 10, 0]), { diagram: 'proportional' }))).toMatch(
    /to scale within [1-9]\d?\.\d% of the union/,
  );
  const apart = drawVenn(setsWith([5, 6, 7]), { moves: { 'shape 0': [-0.5, 0], 'shape 1': [0.5, 0] } });
  expect(wordsOf(apart)).toContain('Not drawn: A & B (7).');
});

test('a fit that cannot be exact keeps every region that has members', () => {
  for (const counts of [
    [16, 61, 51, 25, 265, 299, 61],
    [7, 204, 133, 67, 39, 273, 13],
  ])
    expect(drawVenn(setsWith(counts), { diagram: 'proportional' }).notes).toEqual([]);
});

test('a name that follows its shape stays off the caption', () => {
  expectLegible(drawVenn(setsWith([1, 2, 3, 4, 5, 6, 7]), { moves: { 'shape 2': [0, 0.09] } }));
});

test('a region too small for its count has it outside, on a line', () => {
  const scene = drawVenn(setsWith([9000, 8000, 12]), { diagram: 'proportional' });
  const { x, y } = textsOf(scene).find(({ text }) => text === '12');
  const leader = scene.layers[0].marks.find(({ width }) => width === 0.75).paths[0];
  expect([maskIn(outlinesOf(scene), [x, y]), maskIn(outlinesOf(scene), leader)]).toEqual([0, 3]);
});

test.each(['venn', 'proportional', 'upset'])(
  '%s says that counts are exclusive, and which sets are left out',
  (diagram) => {
    const words = wordsOf(
      drawVenn(setsWith([1, 2, 3, 4, 5, 6, 7]), { diagram, sets: [{}, { hidden: true }] }),
    );
    expect(words).toMatch(/Counts are exclusive.* The union has 26 members\. 1 set is left out: B\./);
  },
);

test('by default every set is drawn, and the bars that are not are counted', () => {
  const scene = drawVenn(setsWith(everyMask(8).map((mask) => mask % 3)));
  expect(wordsOf(scene)).toMatch(
    /A .*H .*Shown are 40 of 170 intersections, with 31\.4% of the union\. 85 empty intersections are hidden/,
  );
  expect(drawVenn(setsWith(everyMask(7)), { diagram: 'venn' }).notes[0]).toMatch(/takes 2 to 6 sets, not 7/);
});

test('sets beyond the room of a figure are the smallest, and are owned up to', () => {
  const sets = Array.from({ length: 502 }, (_, at) => ({
    name: `s${at}`,
    members: at < 2 ? ['x'] : ['y', 'z'],
  }));
  const scene = drawVenn({ sets });
  expect(scene.notes).toEqual([expect.stringContaining('room for 500 sets')]);
  expect(wordsOf(scene)).toContain('2 sets are left out: s0, s1.');
});

test.each([
  [{}, '9 7 5 3 2 1'],
  [{ sort: 'smallest', hideEmpty: false }, '0 1 2 3 5 7 9'],
  [{ sort: 'fewest-sets' }, '7 5 1 9 2 3'],
  [{ sort: 'most-sets', bars: 2 }, '3 9'],
  [{ queries: [{ in: [0], out: [2] }], bars: 2 }, '14 9'],
  [{ values: 'percent', bars: 1 }, '33.3%'],
  [{ values: 'none' }, ''],
])('the bars of %j are %s', (view, values) => {
  const scene = drawVenn(setsWith([5, 1, 9, 7, 0, 2, 3]), { diagram: 'upset', ...view });
  expect(
    textsOf(scene)
      .filter(({ size, anchor }) => size === 10 && anchor === 'middle')
      .map(({ text }) => text)
      .join(' '),
  ).toBe(values);
});

test.each(['venn', 'proportional', 'upset'])(
  'long names and large counts stay legible, and text, in %s',
  (diagram) => {
    const data = setsWith(
      [20_000, 3, 1500, 12_000, 40, 1, 7],
      ['<b>&', 'A set whose name is far too long for any figure to hold it whole on one line', 'C'],
    );
    const view = {
      diagram,
      title: 'A title '.repeat(30),
      ring: true,
      queries: [{ in: [0], out: [] }],
      intersections: [{ sets: [0], starred: true }],
    };
    for (const frame of FRAMES) expectLegible(drawVenn(data, view, frame));
    expect(toSvg(drawVenn(data, view))).not.toContain('<b>');
  },
);

const FIXTURE = readFileSync(new URL('../saved/fixtures/venn-1.egps.json', import.meta.url), 'utf8');

test('a view of format 1 opens whole, and saves the same', async () => {
  const figure = await readFigure(memorySource(FIXTURE));
  expect(JSON.parse(writeFigure(figure))).toEqual(JSON.parse(FIXTURE));
  expect(wordsOf(drawFigure(figure))).toMatch(
    /^Peaks 70 \(31\.8%\) b 200 \(90\.9%\) Liver .* Base pairs 200 20 50 150 Share of the union/,
  );
});

test.each([
  ['201,300', '301,300', /a start of 1 or more/],
  ['#112233', 'url(#x)', /"sets" must be/],
  ['"upset"', '"pie"', /"diagram" must be/],
])('a view with %s as %s is refused', async (from, to, message) => {
  await expect(readFigure(memorySource(FIXTURE.replace(from, to)))).rejects.toThrow(message);
});
