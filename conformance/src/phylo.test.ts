import { parseNewick } from '@egps/formats';
import { expect, test } from 'vitest';
import { dataText, egps, expectedTable, expectedText, printsAs } from './corpus.ts';

const ALIGNMENTS = {
  woodmouse: 'alignments/fasta/woodmouse.fasta',
  vertebrates: 'alignments/phylip/relaxed_iqtree_example.phy',
};
const APE_MODELS = { count: 'N', p: 'raw', jc69: 'JC69', k2p: 'K80', t92: 'T92', tn93: 'TN93' };

const cases = Object.keys(ALIGNMENTS).flatMap((name) =>
  Object.keys(APE_MODELS).flatMap((model) => ['pairwise', 'complete'].map((gaps) => [name, model, gaps])),
);

test.each(cases)('%s %s distances with %s deletion match ape', (name, model, gaps) => {
  const { names, distances } = JSON.parse(
    egps('distance', ALIGNMENTS[name], '--model', model, '--gaps', gaps, '--json'),
  );
  const expected = expectedTable(`distances/${name}.dist_dna.tsv`);
  expect(expected).toHaveLength((names.length * (names.length - 1)) / 2);
  expect(
    expected.filter(
      (pair) =>
        !printsAs(
          distances[names.indexOf(pair.a)][names.indexOf(pair.b)],
          pair[`${APE_MODELS[model]}_${gaps}`],
          10,
        ),
    ),
  ).toEqual([]);
});

/** Branch lengths by the tips on the side without the first name. */
function splitsOf(newick) {
  const [{ parents, lengths, labels }] = parseNewick(newick);
  const below = labels.map((label) => (label ? [label] : []));
  for (let node = parents.length - 1; node > 0; node--) below[parents[node]].push(...below[node]);
  const all = below[0].toSorted();
  const key = (tips) => all.filter((tip) => tips.includes(tip) !== tips.includes(all[0])).join();
  return new Map(below.slice(1).map((tips, index) => [key(tips), lengths[index + 1]]));
}

test.each([
  ...Object.entries(ALIGNMENTS).flatMap(([name, file]) => [
    [`${name}.nj_K80_complete.nwk`, [file, '--gaps', 'complete'], 9],
    [`${name}.nj_TN93_pairwise.nwk`, [file, '--model', 'tn93'], 9],
  ]),
  ['phylip_square_primates.ape_nj.nwk', ['distances/phylip_square_primates.dist'], 9],
  // PHYLIP prints five decimals.
  ...['square_primates', 'square_wrapped', 'lower_primates'].map((name) => [
    `phylip_${name}.phylip_nj.nwk`,
    [`distances/phylip_${name}.dist`],
    4.9,
  ]),
])(
  'the tree has the splits and branch lengths of %s',
  (expected: string, words: string[], digits: number) => {
    const theirs = splitsOf(expectedText(`distances/${expected}`));
    expect(splitsOf(egps('tree', ...words))).toEqual(
      new Map([...theirs].map(([split, length]) => [split, expect.closeTo(length, digits)])),
    );
  },
);

test('the 1000 Genomes file gives a tree of three populations, with the distances of its calls', () => {
  const vcf = 'vcf/1000g_chr21_15.0-15.35Mb.vcf.gz';
  const lists = ['CEU', 'CHB', 'YRI'].flatMap((name) => ['--keep', `vcf/pops/${name}.txt`]);
  expect(parseNewick(egps('tree', vcf, ...lists))[0].labels.filter(Boolean)).toHaveLength(309);
  const { names, distances } = JSON.parse(egps('distance', vcf, ...lists, '--model', 'count', '--json'));
  const [header, ...records] = dataText(vcf)
    .match(/^(#CHROM|chr21).*/gm)
    .map((line) => line.split('\t'));
  const dosages = (name) =>
    records.map(
      (cells) => (Number(cells[header.indexOf(name)][0]) + Number(cells[header.indexOf(name)][2])) / 2,
    );
  const [first, last] = [dosages(names[0]), dosages(names[308])];
  expect(distances[0][308]).toBe(
    first.reduce((sum, p, site) => sum + p * (1 - last[site]) + (1 - p) * last[site], 0),
  );
});
