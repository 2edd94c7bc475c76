import { expect, test } from 'vitest';
import { describeSource } from '../describe.ts';
import { memorySource } from '../source/blob-source.ts';
import { readAlignment } from '../read-data.ts';

async function read(text) {
  const warnings = [];
  const alignment = await readAlignment(memorySource(text, 'a.fa'), {
    onWarning: (message) => warnings.push(message),
  });
  return {
    ...alignment,
    sequences: alignment.sequences.map((letters) => Buffer.from(letters).toString()),
    warnings,
  };
}

test('reads wrapped, spaced and lower-case sequences under their whole names', async () => {
  expect(await read('; note\n\n>Morelia spilota \r\nacg t\r\nN-\r\n\r\n > Morelia\tviridis\nACGU?~')).toEqual(
    {
      names: ['Morelia spilota', 'Morelia viridis'],
      sequences: ['ACGTN-', 'ACGU?-'],
      columns: 6,
      alphabet: 'nucleotide',
      warnings: [],
    },
  );
});

test('reads a line longer than a chunk', async () => {
  const { sequences } = await read(`>a\n${'AC'.repeat(2e6)}\n>b\n${'GT'.repeat(2e6)}\n`);
  expect(sequences.map((letters) => [letters.length, letters.slice(-2)])).toEqual([
    [4e6, 'AC'],
    [4e6, 'GT'],
  ]);
});

test('tells protein from nucleotides with many ambiguity codes', async () => {
  expect((await read('>a\nMKVLAAGITSDE\n')).alphabet).toBe('protein');
  expect((await read('>a\nRYRYSWKMACGTNNX\n')).alphabet).toBe('nucleotide');
});

test('a dot is a match where it plainly is one, and else a gap', async () => {
  expect(await read('>a\nACGTAC\n>b\n..A..-\n')).toMatchObject({
    sequences: ['ACGTAC', 'ACATA-'],
    warnings: [expect.stringContaining('dots')],
  });
  expect(await read('>a\nACGTAC\n>b\nAC..AC\n')).toMatchObject({
    sequences: ['ACGTAC', 'AC--AC'],
    warnings: [],
  });
});

test('warns of repeated names', async () => {
  expect((await read('>a\nAC\n>a\nAG\n')).warnings).toEqual(['In a.fa, sequences share a name: "a".']);
});

test.each([
  [
    '>a\nACG\n>b\nACGT\n>c\nACGT\n',
    'a.fa, line 1: the sequences differ in length: "a" has 3 sites, but "b" has 4. Align them first',
  ],
  ['>a\nACGT\n>b\n', 'line 3: sequence "b" is empty'],
  ['>a\nAC\nG5T\n', 'line 3: sequence "a" has "5" (U+0035) at position 4'],
  ['>a\nAC–T\n', 'has "–" (U+2013) at position 3'],
  ['>a\nACGT>b\nACGT\n', 'Start each header on a new line'],
  ['>\nACGT\n', 'line 1: a sequence has no name'],
  ['ACGT\n', 'line 1: expected a FASTA header'],
  ['#NEXUS\n', 'neither a matrix of sequences nor a tree'],
])('refuses %j', (text, message) => expect(read(text)).rejects.toThrow(message));

test('unaligned sequences can still be described', async () => {
  expect(await describeSource(memorySource('>a\nACG\n>b\nACGTA\n'))).toMatchObject({
    type: 'sequences',
    shortest: 3,
    longest: 5,
  });
});
