import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { describeSource } from '../describe.ts';
import { memorySource } from '../source/blob-source.ts';
import { readTrees } from '../read-data.ts';
import { parseNewick } from './read.ts';
import { writeNewick } from './write.ts';

const again = (text) =>
  parseNewick(text)
    .map((tree) => writeNewick(tree))
    .join('');

test('reads nodes in preorder', () => {
  expect(parseNewick('((A:1,B_b:2e-1)95/100:-0.5,C)root;')).toEqual([
    {
      parents: Int32Array.of(-1, 0, 1, 1, 0),
      lengths: Float64Array.of(NaN, -0.5, 1, 0.2, NaN),
      labels: ['root', '95/100', 'A', 'B_b', 'C'],
    },
  ]);
});

test.each([
  ['(,(,));', '(,(,));'],
  ['A;', 'A;'],
  ['((A));', '((A));'],
  [' ( A : 1 ,\r\n B c : 2 )\n', "(A:1,'B c':2);"],
  ['(5\'UTR,"x,y",Ho\nmo);', "('5''UTR','x,y',Homo);"],
  ['[&R] (A[&&NHX:S=a]:1,B:2[98]);\n(C,D);', '(A:1[&&NHX:S=a],B:2[98]);(C,D);'],
])('%j is written as %j', (text, written) => expect(again(text)).toBe(written));

test('any label and length survives a round trip', async () => {
  const label = fc.string({ unit: fc.constantFrom(...'ab_ \t\n()[],:;\'"é'.split('')) });
  const length = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
  await fc.assert(
    fc.property(fc.tuple(label, label, label), fc.tuple(length, length, length), (labels, lengths) => {
      const tree = { parents: Int32Array.of(-1, 0, 0), lengths: Float64Array.from(lengths), labels };
      expect(parseNewick(writeNewick(tree))).toEqual([tree]);
    }),
    { numRuns: 500 },
  );
});

test('a ladder 100,000 deep is read, written and measured', async () => {
  const text = `${'('.repeat(100_000)}A:1${',B:1):1'.repeat(100_000)};`;
  expect(again(text) === text).toBe(true);
  expect(await describeSource(memorySource(text))).toMatchObject({
    trees: 1,
    tips: 100_001,
    totalLength: 200_000,
  });
});

test.each([
  ['((A,B),\n(C,D);', 'a.nwk, line 2: at character 6, the tree ends with a bracket still open'],
  ['(A,B));', 'at character 6, expected a semicolon but found ")"'],
  ['(A:1x,B);', 'at character 4, the branch length "1x" is not a number'],
  ["('A,B);", 'a quoted label is never closed'],
  ['(A[x,B);', 'a comment in [ ] is never closed'],
  ['(A,B); rest', 'expected another tree'],
  ['(A:0,12,B:0,5);', 'decimal commas'],
  ['hello world', 'not a Newick tree'],
])('refuses %j', (text, message) => expect(readTrees(memorySource(text, 'a.nwk'))).rejects.toThrow(message));
