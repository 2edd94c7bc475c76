// What other programs give for one simulated alignment.
import { memorySource, parseNewick, readAlignment } from '@egps/formats';
import { expect, test } from 'vitest';
import { buildTree } from '../build-tree.ts';
import { computeDistances } from '../distance/distances.ts';
import { splitsOf } from '../testing/reference.ts';

const SEQUENCES = [
  'TCACTAAAATTTAAGTGTCTGAGTATCCCAAAAATACCCCCACGTGAGACAGTACGAATACGATGCAAAG',
  'TCACAGAAATATAAAAGTTTCAGTATTACAAAATAACCCCCTCGATAGACAGTTTGAATACAAAGAAGAA',
  'CCACTAATAGTTACGAGTCTGAGTATCCCATAAATACCCCCACGGGAGACAGTACAAACACGATGTAAGG',
  'ATACTTAAATTTAGCTATCTAAGCATCGAAAAAATAACTCCTTGGAAGACAGTACGAATACAATGAAGAG',
  'TCATCAAAATATAAAAATTTGAATATTACAAAATTGCTCCCACGGTTGATAGTGCGAAAATAATGAAGAG',
  'TTACTAAAATTTAACTATCTAAGCATCCAAAAAATAACTCCTCGGAAGACAGTACGAATAAAATGAAGAG',
  'TCACTAAAATTTGAGAGTCCGAGTATCTCAAAAATACCCTCTCAGGAGATATTGCGTAAACTTTGCGGAG',
  'TTACTAAAATTTAAATATCTAAGTATCCAAAAAATAGCTCCTCGAAAGACAGTACGAATAAAATGAAGAG',
];
const fasta = SEQUENCES.map((text, at) => `>${at}\n${text}\n`).join('');
const alignment = await readAlignment(memorySource(fasta));

async function fromFirst(options) {
  const { values } = await computeDistances(alignment, options, { threads: 1 });
  return [1, 2, 3, 4, 5, 6, 7].map((row) => values[(row * (row - 1)) / 2]);
}

/** In a rooted tree, the two branches at the root are one split but two clades. */
const cladesOf = (tree) => splitsOf(tree, (tips) => tips.toSorted((a, b) => a - b).join());

async function expectTree(method, branchesOf, newick) {
  const { tree } = await buildTree(alignment, { model: 'k2p', method }, { threads: 1 });
  const expected = Object.entries(branchesOf(parseNewick(newick)[0]));
  expect(branchesOf(tree)).toEqual(
    Object.fromEntries(expected.map(([branch, length]) => [branch, expect.closeTo(length, 6)])),
  );
}

test("Tajima–Nei distances are those of EMBOSS's distmat", async () => {
  expect(await fromFirst({ model: 'tn84', frequencies: 'pair' })).toEqual(
    [0.4059, 0.1815, 0.3524, 0.4802, 0.2633, 0.3092, 0.2447].map((value) => expect.closeTo(value, 4)),
  );
});

test("transversions are those that ape's dist.dna counts", async () => {
  expect(await fromFirst({ model: 'tv' })).toEqual([13, 6, 9, 9, 7, 8, 6].map((count) => count / 70));
});

test("the UPGMA tree is phangorn's", async () => {
  await expectTree(
    'upgma',
    cladesOf,
    '((1:0.17234285,4:0.17234285):0.082180981,(6:0.23439662,((3:0.062534835,(5:0.029963571,7:0.029963571):0.032571264):0.12167743,(0:0.088384328,2:0.088384328):0.095827935):0.050184354):0.02012721);',
  );
});

// The last four clusters always tie, and ape gives this tree or one with other lengths, by the order of its input.
test("the BIONJ tree is ape's", async () => {
  await expectTree(
    'bionj',
    splitsOf,
    '(2:0.1758434,(((7:0.02231036,(5:0.003176458,3:0.08784419):0.03494718):0.1300565,(4:0.1968298,1:0.1478559):0.11414):0.07321168,6:0.2449469):0.03777674,0:0.0009252708);',
  );
});
