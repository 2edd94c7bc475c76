import { parseNewick } from '@egps/formats';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { drawTree } from '../draw.ts';
import { textsOf } from '../scene/scene.ts';
import { misplacedTexts } from '../testing/tables.ts';
import { TreeLayout } from './layout.ts';
import { nodeAt } from './picking.ts';
import { completeTreeView } from './view.ts';

const treeOf = (newick) => parseNewick(newick)[0];
const textAt = (scene, wanted) => textsOf(scene).find(({ text }) => text === wanted);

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
  expect(drawTree(tree).layers[0].marks[0].paths.length).toBeLessThan(5000);
  expect(textAt(drawTree(tree, { down: [0.5, 0.5002] }), 't50010')).toBeDefined();
});

test('a figure for print is tall enough for every label', () => {
  const names = Array.from({ length: 500 }, (_, tip) => `t${tip}`);
  expect(textsOf(drawTree(treeOf(`(${names.join(',')});`))).map(({ text }) => text)).toEqual(names);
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
  await fc.assert(
    fc.property(
      clade,
      span,
      span,
      fc.integer({ min: 250, max: 1500 }),
      fc.integer({ min: 120, max: 900 }),
      (newick, across, down, width, height) => {
        expect(
          misplacedTexts(drawTree(treeOf(`(${String(newick)},z:1);`), { across, down }, { width, height })),
        ).toEqual([]);
      },
    ),
    { numRuns: 400, seed: 1 },
  );
});

test('a point finds the branch or the label under it', () => {
  const { placement } = new TreeLayout(treeOf('((a:1,b:1):2,c:1);')).draw(completeTreeView(), {
    width: 600,
    height: 300,
  });
  const at = (depth, row, right = 0) => nodeAt(placement, placement.x(depth) + right, placement.y(row));
  expect([at(1, 1), at(2.5, 0.5), at(3, 1.5, 10), at(0, 2), at(2.5, 2.5)]).toEqual([1, 2, 3, 0, undefined]);
});
