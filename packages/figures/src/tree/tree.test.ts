import { parseNewick } from '@egps/formats';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { clipSegment } from '../scene/geometry.ts';
import { textsOf } from '../scene/scene.ts';
import { misplacedTexts } from '../testing/tables.ts';
import { drawTree } from './draw.ts';
import { GRAIN, layOutTree } from './layout.ts';
import { nodeAt, nodesWithin } from './picking.ts';
import { PreparedTree } from './prepared.ts';
import { completeTreeView, TREE_LAYOUTS } from './view.ts';
import { moveTree, reveal } from './viewport.ts';

const treeOf = (newick) => parseNewick(newick)[0];
const textAt = (scene, wanted) => textsOf(scene).find(({ text }) => text === wanted);
const FRAME = { width: 600, height: 500 };
const laidOut = (newick, view = {}) =>
  layOutTree(new PreparedTree(treeOf(newick)), completeTreeView(view), FRAME, GRAIN.screen);
const apart = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);
const balanced = (from, to) =>
  to - from === 1
    ? `t${from}:1`
    : `(${balanced(from, (from + to) >> 1)},${balanced((from + to) >> 1, to)}):1`;

test('tips lie at their depths by the scale bar, and a negative branch at zero', () => {
  const scene = drawTree(treeOf('((a:1,b:3):2,(c:-1,d:4):1);'));
  const [bar, label] = scene.layers[1].marks.slice(-2);
  const unit = (bar.paths[0][2] - bar.paths[0][0]) / Number(label.text);
  const depths = 'abcd'.split('').map((tip) => (textAt(scene, tip).x - textAt(scene, 'c').x) / unit);
  for (const [index, depth] of [2, 4, 0, 4].entries()) expect(depths[index]).toBeCloseTo(depth);
});

test('without lengths the tips line up and there is no scale bar', () => {
  for (const scene of [
    drawTree(treeOf('((a,b),c);')),
    drawTree(treeOf('((a:1,b:2):1,c:5);'), { branchLengths: false }),
  ]) {
    expect(textsOf(scene).map(({ text }) => text)).toEqual(['a', 'b', 'c']);
    expect(new Set(textsOf(scene).map(({ x }) => x)).size).toBe(1);
  }
});

test('a ladder 100,000 deep is drawn with few strokes, and shows its labels when zoomed', () => {
  const tips = Array.from({ length: 100_000 }, (_, tip) => `,t${tip + 1}:1):1`);
  const tree = treeOf(`${'('.repeat(tips.length)}t0:1${tips.join('')};`);
  for (const layout of TREE_LAYOUTS) {
    const { strokes } = layOutTree(new PreparedTree(tree), completeTreeView({ layout }), FRAME, GRAIN.screen);
    expect(strokes.length, layout).toBeLessThan(5000);
  }
  expect(textAt(drawTree(tree, { down: [0.5, 0.5002] }), 't50010')).toBeDefined();
});

test.each(TREE_LAYOUTS)('a %s figure for print is large enough for every label', (layout) => {
  const names = Array.from({ length: 500 }, (_, tip) => `t${tip}`);
  expect(textsOf(drawTree(treeOf(`(${names.join(',')});`), { layout })).map(({ text }) => text)).toEqual(
    names,
  );
});

test('no label overlaps another or is cut off', async () => {
  const length = fc.nat(20).map((steps) => `:${steps / 10}`);
  const { clade } = fc.letrec((tie) => ({
    tip: fc.tuple(fc.stringMatching(/^[A-Za-z_]{1,70}$/), length).map((parts) => parts.join('')),
    fork: fc
      .tuple(fc.array(tie('clade'), { minLength: 1, maxLength: 4 }), fc.nat(100), length)
      .map(([children, support, branch]) => `(${children.join(',')})${support}${branch}`),
    clade: fc.oneof({ maxDepth: 5, depthSize: 'large' }, tie('tip'), tie('fork'), tie('fork')),
  }));
  const span = fc
    .tuple(fc.nat(49), fc.integer({ min: 50, max: 100 }))
    .map((ends) => ends.map((end) => end / 100));
  const view = fc.record({
    across: span,
    down: span,
    layout: fc.constantFrom(...TREE_LAYOUTS),
    rotation: fc.constantFrom(0, 0, 37, 90, 180, 270),
    zoom: fc.constantFrom(1, 1, 3),
    center: fc.constantFrom([0, 0], [0.5, -0.3]),
    scale: fc.constantFrom('bar', 'axis', 'age'),
    support: fc.constantFrom('numbers', 'circles'),
    alignTips: fc.boolean(),
    lengthLabels: fc.boolean(),
    label: fc.constantFrom({}, { size: 20 }, { font: 'serif', bold: true }),
    labelStyles: fc.constantFrom([], [{ nodes: [[2, 5]], style: { size: 30, font: 'mono' } }]),
    marks: fc.subarray([
      { node: 1, bar: { text: 'A clade', color: '#ff0000' } },
      {
        node: 2,
        bar: { text: 'Within it', color: '#ff0000' },
        shape: { kind: 'star', text: 'Here', color: '#ff0000', size: 9 },
      },
      { node: 4, collapsed: true },
    ]),
    tracks: fc.constantFrom(
      [],
      [
        { type: 'strip', columns: ['A long heading'] },
        { type: 'bar', columns: ['n'] },
      ],
    ),
  });
  const metadata = { columns: ['name', 'A long heading', 'n'], rows: [['z', 'A class', '1234.5']] };
  await fc.assert(
    fc.property(
      clade,
      view,
      fc.integer({ min: 250, max: 1500 }),
      fc.integer({ min: 120, max: 900 }),
      (newick, settings, width, height) => {
        const scene = drawTree({ trees: [treeOf(`(${String(newick)},z:1);`)], metadata }, settings, {
          width,
          height,
        });
        expect(misplacedTexts(scene)).toEqual([]);
        expect(JSON.stringify(scene)).not.toContain('null');
      },
    ),
    { numRuns: 1500, seed: 1 },
  );
});

test.each(TREE_LAYOUTS)('in the %s layout a tree with one tip, or with no depth, is drawn', (layout) => {
  expect(textAt(drawTree(treeOf('a;'), { layout }), 'a')).toBeDefined();
  expect(textAt(drawTree(treeOf('(a:0,b:0);'), { layout }), 'b')).toBeDefined();
});

test.each(['rectangular', 'circular', 'inward', 'radial'])(
  '%s branches are as long as the scale bar says',
  (layout) => {
    const { placement, scene } = laidOut('((a:1,b:3):2,(c:0.5,d:4):1);', { layout, rotation: 90 });
    const [bar, label] = scene.layers[1].marks.slice(-2);
    const unit = apart(bar.paths[0].slice(0, 2), bar.paths[0].slice(2)) / Number(label.text);
    for (const [at, length] of [2, 1, 3, 1, 0.5, 4].entries())
      expect(apart(placement.stem(at + 1), placement.at(at + 1)) / unit).toBeCloseTo(length);
  },
);

test('an axis counts from the root, or back from the farthest tip', () => {
  for (const [scale, atTip] of [
    ['axis', '3'],
    ['age', '2'],
  ]) {
    const { placement, scene } = laidOut('((a:1,b:3):2,c:4);', { scale, rootEdge: true });
    expect(textAt(scene, atTip).x).toBeCloseTo(placement.at(2)[0]);
  }
});

test.each(TREE_LAYOUTS)('in the %s layout a point finds the branch or the label under it', (layout) => {
  const drawing = laidOut('((a:1,b:1):2,c:1);', { layout });
  const { placement, labels } = drawing;
  const middle = (node) => [0, 1].map((axis) => (placement.stem(node)[axis] + placement.at(node)[axis]) / 2);
  expect([1, 2, 3, 4].map((node) => nodeAt(drawing, ...middle(node)))).toEqual([1, 2, 3, 4]);
  expect([0, 1].map((node) => nodeAt(drawing, ...placement.at(node)))).toEqual([0, 1]);
  expect(labels.map(({ mark }) => nodeAt(drawing, mark.x, mark.y - 0.1))).toEqual([2, 3, 4]);
  expect(nodeAt(drawing, 599, 499)).toBeUndefined();
  const [x, y] = placement.at(4);
  expect(nodesWithin(drawing, { x: x - 3, y: y - 3, width: 6, height: 6 })).toEqual([[4, 4]]);
});

test.each(TREE_LAYOUTS)(
  'in the %s layout a zoom keeps its point, a drag follows, and a tip is revealed',
  (layout) => {
    const newick = `${balanced(0, 4096)};`;
    const view = completeTreeView({ layout, rotation: 270, tipLabels: false });
    const { placement } = laidOut(newick, view);
    const node = placement.depth.indexOf(6, 2000);
    const at = placement.at(node);
    const zoomed = { ...view, ...moveTree(placement, view, { at, drag: [0, 0], rows: 6, depth: 6 }) };
    const near = laidOut(newick, zoomed).placement;
    expect(apart(near.at(node), at)).toBeLessThan(1e-6);
    const dragged = laidOut(newick, {
      ...zoomed,
      ...moveTree(near, zoomed, { at, drag: [3, 4], rows: 1, depth: 1 }),
    });
    expect(apart(dragged.placement.at(node), [at[0] + 3, at[1] + 4])).toBeLessThan(1e-6);
    const labelled = { ...view, tipLabels: true };
    const found = reveal(laidOut(newick, labelled).placement, labelled, [
      placement.tree.labels.indexOf('t3000'),
    ]);
    expect(textAt(laidOut(newick, { ...labelled, ...found }).scene, 't3000')).toBeDefined();
  },
);

test.each(TREE_LAYOUTS)('zoomed in, the %s layout draws every branch that is in view', (layout) => {
  const newick = `${balanced(0, 64)};`;
  for (const center of [
    [0, 0],
    [0, -0.6],
    [0.4, 0.4],
    [-0.7, 0],
  ]) {
    const { placement, strokes } = laidOut(newick, {
      layout,
      zoom: 4,
      center,
      down: [0.4 + center[0] / 2, 0.6 + center[0] / 2],
    });
    const seen = [...placement.tree.labels.keys()]
      .slice(1)
      .filter((node) => clipSegment(placement.box, ...placement.stem(node), ...placement.at(node)));
    expect(strokes.map(({ node }) => node)).toEqual(expect.arrayContaining(seen));
  }
});
