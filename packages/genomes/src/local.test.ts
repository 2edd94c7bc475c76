import { describeSource, findGenes, memorySource } from '@egps/formats';
import { describe, expect, test } from 'vitest';
import { alignGene, geneAnalysis, localSource } from './index.ts';
import { gff3Of, gtfOf, mafOf, PARTS, reverse, span, textsOf } from './testing/made-up.ts';

const inputsOf = (maf, gtf?) => ({
  maf: [memorySource(maf, 'a.maf')],
  gtf: gtf && memorySource(gtf, 'a.gtf'),
});
async function align(maf, gtf, query, choice = {}) {
  const warnings = [];
  return {
    ...(await alignGene(localSource(inputsOf(maf, gtf)), query, choice, {
      onWarning: (text) => warnings.push(text),
    })),
    warnings,
  };
}
const block = (start, rows) =>
  `a score=0\n${rows.map(([name, text]) => `s ${name}.1 ${start - 1} ${text.replace(/[-.]/g, '').length} + 999 ${text}\n`).join('')}\n`;
const cds = (to, phase = 0, contig = '1') =>
  `${contig}\tx\tCDS\t1\t${to}\t.\t+\t${phase}\tgene_id "g"; transcript_id "t";\n`;

describe.each([
  ['+', gtfOf],
  ['-', gtfOf],
  ['+', gff3Of],
  ['-', gff3Of],
])('on the strand %s, by %o', (strand, annotate) => {
  const run = (choice, query = 'abc1', cut?) => align(mafOf(strand, cut), annotate(strand), query, choice);

  test.each(Object.keys(PARTS))('the part %s, wherever the blocks meet', async (part) => {
    for (let cut = 4; cut < 39; cut++)
      expect(textsOf(await run({ part }, 'abc1', cut)), `cut at ${cut}`).toEqual(PARTS[part]);
  });

  test('flags a frame shift, and a stop that an intron splits, but no indel in frame or in an intron', async () => {
    expect((await run({ part: 'cds' })).flags).toEqual([
      { species: 'shift', type: 'frameshift', codon: 4, position: span(strand, 22, 22)[0], change: -1 },
      { species: 'stop', type: 'stop', codon: 3, position: span(strand, 9, 9)[0] },
    ]);
  });

  test('keeps species, and drops the columns that only others filled', async () => {
    expect(textsOf(await run({ part: 'introns', keep: ['shift'] }))).toEqual({
      ref: 'GTAAGTAG',
      shift: 'GT--GTAG',
    });
    expect(textsOf(await run({ part: 'fourfold', keep: ['ins'] }))).toEqual({ ref: 'TGGA', ins: 'ATCA' });
    await expect(run({ keep: ['dog'] })).rejects.toThrow(/no species "dog". It has "ref"/);
  });

  test('takes the transcript that is named', async () => {
    expect(textsOf(await run({ part: 'exons', transcript: 't1' }))).toEqual(PARTS.gene);
    expect((await run({}, 'T1')).locus.transcript.id).toBe('T1');
    await expect(run({ part: 'cds', transcript: 'T1' })).rejects.toThrow('has no coding sequence');
    await expect(run({ transcript: 'T9' })).rejects.toThrow(/no transcript "T9". It has .*"T2"/);
    await expect(run({}, 'Abc')).rejects.toThrow('a.gtf: it has no gene "Abc"');
  });

  test('gives 4DTv', async () => {
    const options = { query: 'G1', part: 'fourfold', keep: ['ins'], model: 'tv', as: 'distance' };
    const { distances } = await geneAnalysis.run(inputsOf(mafOf(strand), annotate(strand)), options);
    expect([...distances.values]).toEqual([3 / 4]);
  });

  test('is told by its content', async () => {
    expect(await describeSource(memorySource(annotate(strand)))).toMatchObject({
      format: 'annotation',
      genes: 1,
      first: 'Abc1',
    });
  });
});

test('a region is read on either strand, and from any species', async () => {
  expect(textsOf(await align(mafOf('+'), undefined, 'chr2:110-117')).ins).toBe('GTAACCGTAG');
  expect(textsOf(await align(mafOf('+'), undefined, '2:110-117:-1')).ins).toBe(reverse('GTAACCGTAG'));
  const source = localSource(
    inputsOf(
      block(1, [
        ['a', 'AC--GT'],
        ['b', 'ACTTGA'],
      ]),
    ),
    { species: 'b' },
  );
  expect(textsOf(await alignGene(source, '1:3-6'))).toEqual({ b: 'TTGA', a: '--GT' });
  await expect(align(mafOf('+'), undefined, 'chr3:1-9')).rejects.toThrow('no contig "chr3" of ref');
  await expect(align(mafOf('+'), undefined, 'chr2:1-9')).rejects.toThrow('no alignment of chr2:1-9');
  await expect(align(mafOf('+'), undefined, 'Abc1')).rejects.toThrow('give a GTF or GFF3');
});

test('an uncovered stretch keeps the frame, and is no deletion', async () => {
  const maf =
    block(1, [
      ['a', 'ATGG'],
      ['b', 'ATG-'],
    ]) +
    block(9, [
      ['a', 'ATAA'],
      ['b', 'ATAA'],
    ]);
  const result = await align(maf, cds(12), 'g', { part: 'cds' });
  expect([textsOf(result), result.flags]).toEqual([{ a: 'ATGGNNNNATAA', b: 'ATG-NNNNATAA' }, []]);
  expect(result.warnings).toEqual(['No alignment covers 4 of the 12 bases. They are N.']);
});

test.each([
  ['an insertion of two', 'ATG--AAACCCTAA', 'ATGCCAAACCCTAA', ['frameshift 2 2']],
  ['an indel that makes up for its neighbour', 'ATG-AAACCCTAA', 'ATGC-AACCCTAA', []],
  ['an inserted stop', 'ATG---AAACCCTAA', 'ATGTGAAAACCCTAA', ['stop 2']],
  ['a stop that a deletion joins', 'ATGTCCCAATAA', 'ATGT---AATAA', ['stop 2']],
  ['a stop that the query has too', 'ATGTGACCCTAA', 'ATGTGACCCTAG', []],
])('%s', async (_, a, b, expected) => {
  const { flags } = await align(
    block(1, [
      ['a', a],
      ['b', b],
    ]),
    cds(12),
    'g',
  );
  expect(flags.map(({ type, codon, change = '' }) => `${type} ${codon} ${change}`.trim())).toEqual(expected);
});

test('a mitochondrial gene has its own stops', async () => {
  const maf = block(1, [
    ['a', 'ATGTGGAAATAA'],
    ['b', 'ATGTGAAGATAA'],
  ]).replaceAll('.1', '.chrM');
  expect((await align(maf, cds(12, 0, 'MT'), 'g')).flags).toMatchObject([{ type: 'stop', codon: 3 }]);
});

test('an incomplete coding sequence starts at its phase', async () => {
  const result = await align(
    block(1, [
      ['a', 'CCGCTAAAT'],
      ['b', 'CCGCAAAAT'],
    ]),
    cds(9, 2),
    'g',
    { part: 'cds' },
  );
  expect(textsOf(result)).toEqual({ a: 'GCTAAA', b: 'GCAAAA' });
});

test('a tree leaves out, and names, a species that has no distance', async () => {
  const maf = block(1, [
    ['a', 'ACGTACGT'],
    ['b', 'ACGTACGA'],
    ['c', 'ACGTACGT'],
    ['d', 'ACGT....'],
    ['e', '......GT'],
  ]);
  const warnings = [];
  const { tree } = await geneAnalysis.run(
    inputsOf(maf),
    { query: '1:1-8', model: 'p' },
    { onWarning: (text) => warnings.push(text) },
  );
  expect(tree.labels.filter(Boolean).toSorted()).toEqual(['a', 'b', 'c', 'd']);
  expect(warnings).toEqual([expect.stringMatching(/^Left out of the tree.*: "e"/)]);
  expect((await align(maf, undefined, '1:1-8', { minCoverage: 50 })).alignment.names).toEqual([
    'a',
    'b',
    'c',
    'd',
  ]);
});

test('an annotation is read however it was saved, and a fault has its line', async () => {
  const [gene] = await findGenes(memorySource(gtfOf('+')), 'Abc1');
  const cells = gtfOf('+')
    .trim()
    .split('\n')
    .map((line) => line.split('\t'));
  const saved = cells
    .map((row) => [...row.slice(0, 8), `"${row[8].replaceAll('"', '""')}"`].join(';'))
    .join('\r\n');
  for (const text of [saved, gtfOf('+').replaceAll('\t', '  ')])
    expect(await findGenes(memorySource(text), 'Abc1')).toEqual([gene]);
  await expect(findGenes(memorySource(gtfOf('+').replace('103', 'x'), 'a.gtf'), 'Abc1')).rejects.toThrow(
    'a.gtf, line 3: expected',
  );
});
