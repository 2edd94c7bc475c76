// These need Biopython: Debian's, or that of EGPS_PYTHON.
import { execFileSync } from 'node:child_process';
import { readAlignment } from '@egps/formats';
import { fileSource } from '@egps/formats/node';
import { expect, test } from 'vitest';
import { dataPath, egps } from './corpus.ts';

function python(code, input) {
  return JSON.parse(
    execFileSync(
      process.env.EGPS_PYTHON ?? '/usr/bin/python3',
      ['-W', 'ignore', '-c', `import json, sys\nfrom Bio import AlignIO, Phylo\n${code}`],
      { input, encoding: 'utf8', maxBuffer: 1 << 28 },
    ),
  );
}

const WRITERS = [
  ['fasta', 'fasta'],
  ['clustal', 'clustal'],
  ['msf', 'msf'],
  ['nexus', 'nexus'],
  ['phylip-relaxed', 'phylip'],
  ['phylip-relaxed', 'phylip', '--interleaved'],
  ['phylip', 'phylip', '--strict', '--interleaved'],
];

test.each(
  ['nexus/primates.nex', 'clustal/msaprobs.aln'].flatMap((file) =>
    WRITERS.map(([theirs, ...words]) => [file, words.join(' '), theirs]),
  ),
)('Biopython reads %s as %s', async (file, words, theirs) => {
  const { names, sequences } = await readAlignment(fileSource(dataPath(`alignments/${file}`)));
  const read = python(
    `print(json.dumps([[r.id, str(r.seq)] for r in AlignIO.read(sys.stdin, '${theirs}')]))`,
    egps('convert', `alignments/${file}`, '--to', ...words.split(' ')),
  );
  expect(read.map(([, letters]) => letters)).toEqual(
    sequences.map((sequence) => Buffer.from(sequence).toString()),
  );
  expect(read[0][0]).toBe(words.includes('strict') ? names[0].slice(0, 10) : names[0]);
});

test.each([
  ['newick', 'newick'],
  ['nhx', 'newick'],
  ['nexus', 'nexus'],
])('Biopython reads a BEAST tree as %s', (ours, theirs) => {
  const code = `t = Phylo.read(sys.stdin, '${theirs}')\nprint(json.dumps([t.count_terminals(), t.get_terminals()[0].name, t.total_branch_length()]))`;
  expect(python(code, egps('convert', 'trees/beast_mcc.tree', '--to', ours))).toEqual([
    15,
    'K_2013',
    expect.closeTo(106.5951607, 6),
  ]);
});
