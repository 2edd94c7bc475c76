import { parseNewick, writeNewick } from '@egps/formats';
import { isTip, supportOf } from '@egps/formats/internal';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  extractClade,
  graft,
  ladderize,
  removeClades,
  renameNodes,
  reverseClades,
  rootAbove,
  rootOnOutgroup,
  setBranchLength,
  swapWithSibling,
} from './index.ts';

const treeOf = (newick) => parseNewick(newick)[0];
const text = ({ tree }) => writeNewick(tree);
const tipsOf = (tree) => [...tree.labels.keys()].filter((node) => isTip(tree, node));

function lineOf(tree, node) {
  const line = [];
  for (; node > 0; node = tree.parents[node]) line.push(node);
  return line;
}

function distances(tree, names) {
  const lines = names.map((name) => lineOf(tree, tree.labels.indexOf(name)));
  const apart = (a, b) =>
    a.filter((node) => !b.includes(node)).reduce((sum, node) => sum + tree.lengths[node], 0);
  return lines.flatMap((a) => lines.map((b) => apart(a, b) + apart(b, a)));
}

/** The split that a branch makes, by its side without the tip t0. */
function splitAt(tree, node) {
  const isBelow = (tip) => lineOf(tree, tip).includes(node);
  const side = isBelow(tree.labels.indexOf('t0'));
  return tipsOf(tree)
    .filter((tip) => isBelow(tip) !== side)
    .map((tip) => tree.labels[tip])
    .sort((a, b) => a.localeCompare(b));
}

/** Splits with a single tip on one side have no support. */
function supportBySplit(tree) {
  const pairs = [...tree.labels.keys()].slice(1).map((node) => [splitAt(tree, node), supportOf(tree, node)]);
  const inner = pairs.filter(([split]) => split.length > 1 && split.length < tipsOf(tree).length - 1);
  return [...new Set(inner.map(([split, support]) => `${split.join()} ${String(support)}`))].sort();
}

const WAYS = [
  (support, length) => `${support}:${length}`,
  (support, length) => `${support}/100:${length}`,
  (support, length) => `:${length}[${support}]`,
  (support, length) => `n${support}:${length}[&&NHX:S=x:B=${support}]`,
  (support, length) => `[&height=1,posterior=0.${support},rate=2]:${length}`,
];

/** The root has three children, so that no two branches make one split. Lengths are exact in binary. */
const anyTree = fc
  .array(fc.tuple(fc.nat(), fc.nat(16), fc.constantFrom(...WAYS), fc.boolean()), {
    minLength: 4,
    maxLength: 25,
  })
  .map((steps) => {
    const clades = steps.map(([, length], tip) => `t${tip}:${length / 4}`);
    for (const [at, [pick, length, write, isWide]] of steps.entries()) {
      if (clades.length <= 3) break;
      const count = isWide && clades.length > 4 ? 3 : 2;
      const joined = clades.splice(pick % (clades.length - count + 1), count);
      clades.push(`(${joined.join()})${write(at + 1, length / 8)}`);
    }
    return treeOf(`(${clades.join()});`);
  });

test('any run of re-rootings keeps all distances, and each support on its split', async () => {
  await fc.assert(
    fc.property(anyTree, fc.array(fc.nat(), { minLength: 1, maxLength: 5 }), (start, picks) => {
      const names = tipsOf(start).map((tip) => start.labels[tip]);
      let tree = start;
      for (const pick of picks) {
        const edit = rootAbove(tree, 1 + (pick % (tree.parents.length - 1)));
        for (let node = 1; node < edit.tree.parents.length; node++)
          expect(splitAt(edit.tree, node)).toEqual(splitAt(tree, edit.branchOrigins[node]));
        tree = edit.tree;
      }
      expect(distances(tree, names)).toEqual(distances(start, names));
      expect(supportBySplit(tree)).toEqual(supportBySplit(start));
      const named = (each) => each.labels.filter((label) => label.startsWith('n')).sort();
      expect(named(tree)).toEqual(named(start));
    }),
    { numRuns: 300 },
  );
});

test('deleting and reordering leave the other tips as far apart as they were, and the source as it is', async () => {
  await fc.assert(
    fc.property(anyTree, fc.array(fc.nat(), { maxLength: 3 }), (tree, picks) => {
      const before = structuredClone(tree);
      const tips = tipsOf(tree);
      const gone = picks.map((pick) => tips[pick % tips.length]);
      const names = tips.filter((tip) => !gone.includes(tip)).map((tip) => tree.labels[tip]);
      const pruned = removeClades(tree, gone);
      expect(tipsOf(pruned.tree).map((tip) => tree.labels[pruned.nodeOrigins[tip]])).toEqual(names);
      for (const edit of [pruned, ladderize(tree, 'up'), reverseClades(tree), swapWithSibling(tree, tips[0])])
        expect(distances(edit.tree, names)).toEqual(distances(tree, names));
      expect(tree).toEqual(before);
    }),
  );
});

const TREE = treeOf('(((a:1,b:2)90:3,c:4)80:5,d:6);');
const LEAF = treeOf('x:7;');

test.each([
  [() => ladderize(TREE, 'down'), '(d:6,(c:4,(a:1,b:2)90:3)80:5);'],
  [() => ladderize(TREE, 'down', [1]), '((c:4,(a:1,b:2)90:3)80:5,d:6);'],
  [() => ladderize(ladderize(TREE, 'down').tree, 'up'), '(((a:1,b:2)90:3,c:4)80:5,d:6);'],
  [() => reverseClades(TREE, [1]), '((c:4,(b:2,a:1)90:3)80:5,d:6);'],
  [() => swapWithSibling(TREE, 2), '((c:4,(a:1,b:2)90:3)80:5,d:6);'],
  [() => swapWithSibling(treeOf('(a,b,c);'), 3), '(a,c,b);'],
  [() => removeClades(TREE, [3]), '((b:5,c:4)80:5,d:6);'],
  [() => removeClades(TREE, [3, 4]), '(c:9,d:6);'],
  [() => removeClades(TREE, [6]), '((a:1,b:2)90:3,c:4)80:5;'],
  [() => extractClade(TREE, 2), '(a:1,b:2)90:3;'],
  [() => graft(TREE, 3, 'sibling', [LEAF, LEAF]), '(((a:1,x:7,x:7,b:2)90:3,c:4)80:5,d:6);'],
  [() => graft(TREE, 6, 'child', [LEAF, LEAF]), '(((a:1,b:2)90:3,c:4)80:5,(x:7,x:7)d:6);'],
  [
    () => graft(TREE, 5, 'branch', [extractClade(TREE, 2).tree]),
    '(((a:1,b:2)90:3,(c:2,(a:1,b:2)90:3):2)80:5,d:6);',
  ],
  [() => graft(TREE, 0, 'sibling', [LEAF]), '((((a:1,b:2)90:3,c:4)80:5,d:6),x:7);'],
  [
    () =>
      renameNodes(TREE, [
        [3, 'A a'],
        [2, 'Apes'],
      ]),
    "((('A a':1,b:2)Apes:3[&&NHX:B=90],c:4)80:5,d:6);",
  ],
  [() => setBranchLength(TREE, 6, NaN), '(((a:1,b:2)90:3,c:4)80:5,d);'],
  [() => rootOnOutgroup(TREE, [3, 4]), '((a:1,b:2)90:1.5,(d:11,c:4)90:1.5);'],
  [() => rootAbove(treeOf('(((a:1,b:1):1):1);'), 3), '(a:0.5,b:1.5);'],
  [() => rootAbove(treeOf('((a:1,b:1):1);'), 1), '(a:1,b:1);'],
])('edit %# gives the tree that it should', (edit, newick) => {
  expect(text(edit())).toBe(newick);
});

test('a support that comes to a named node is kept beside the name', () => {
  const { tree } = rootAbove(treeOf('(((a,b)90,c)Apes,d,e);'), 3);
  expect(supportOf(tree, tree.labels.indexOf('Apes'))).toBe('90');
});

test('the whole tree cannot be deleted, and a node must exist', () => {
  expect(() => removeClades(TREE, [1, 6])).toThrow('would delete the whole tree');
  expect(() => extractClade(TREE, 7)).toThrow('no node 7');
});

test('a ladder 100,000 deep is edited without recursion', () => {
  const ladder = treeOf(`${'('.repeat(100_000)}t${',t)'.repeat(100_000)};`);
  expect(ladderize(ladder, 'down').tree.parents.at(-1)).toBe(199_998);
  expect(removeClades(ladder, [100_000]).tree.parents).toHaveLength(199_999);
});
