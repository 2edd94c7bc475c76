import { parseNewick } from '@egps/formats';
import { expect, test } from 'vitest';
import { egps, expectedTable, expectedText, printsAs } from './corpus.ts';

const WOODMOUSE = 'alignments/fasta/woodmouse.fasta';
const APE_MODELS = { count: 'N', p: 'raw', jc69: 'JC69', k2p: 'K80' };

test.each(Object.keys(APE_MODELS).flatMap((model) => ['pairwise', 'complete'].map((gaps) => [model, gaps])))(
  'woodmouse %s distances with %s deletion match ape',
  (model, gaps) => {
    const rows = egps('distance', WOODMOUSE, '--model', model, '--gaps', gaps)
      .trim()
      .split('\n')
      .slice(1)
      .map((line) => line.split('\t'));
    const place = (name) => rows.findIndex(([label]) => label === name);
    const expected = expectedTable('distances/woodmouse.dist_dna.tsv');
    const column = `${APE_MODELS[model]}_${gaps}`;
    expect(expected).toHaveLength((15 * 14) / 2);
    expect(
      expected.filter((pair) => !printsAs(rows[place(pair.a)][place(pair.b) + 1], pair[column], 10)),
    ).toEqual([]);
  },
);

/** Branch lengths by the tips on the side without the first name. */
function splitsOf(newick) {
  const [{ parents, lengths, labels }] = parseNewick(newick);
  const below = labels.map((label) => (label ? [label] : []));
  for (let node = parents.length - 1; node > 0; node--) below[parents[node]].push(...below[node]);
  const all = below[0].toSorted();
  const key = (tips) => all.filter((tip) => tips.includes(tip) !== tips.includes(all[0])).join();
  return new Map(below.slice(1).map((tips, index) => [key(tips), lengths[index + 1]]));
}

test("the woodmouse tree has ape's splits and branch lengths", () => {
  const ours = splitsOf(egps('tree', WOODMOUSE, '--gaps', 'complete'));
  const theirs = splitsOf(expectedText('distances/woodmouse.nj_K80_complete.nwk'));
  expect(theirs.size).toBe(27);
  expect(ours).toEqual(new Map([...theirs].map(([split, length]) => [split, expect.closeTo(length, 10)])));
});
