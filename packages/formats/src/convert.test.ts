import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { convertAnalysis } from './convert.ts';
import { describeSource } from './describe.ts';
import { listMafSpecies } from './maf/species.ts';
import { annotationsIn } from './newick/annotations.ts';
import { parseNewick } from './newick/read.ts';
import { readAlignment, readDistances, readTrees } from './read-data.ts';
import { memorySource } from './source/blob-source.ts';
import { writeAlignment, writeDistances, writeTrees } from './write-data.ts';

const file = (text) => memorySource(typeof text === 'string' ? text : [...text].join(''), 'x');
const rowsOf = ({ names, sequences }) =>
  names.map((name, row) => `${name} ${Buffer.from(sequences[row]).toString()}`);
const namesOf = (length) =>
  fc.uniqueArray(fc.stringMatching(new RegExp(`^[A-Za-z0-9é][A-Za-z0-9_|/.+-]{0,${length - 1}}$`)), {
    minLength: 1,
    maxLength: 6,
  });

async function convert(text, options) {
  const warnings = [];
  const result = await convertAnalysis.run({ file: file(text) }, options, {
    onWarning: (message) => warnings.push(message),
  });
  return { text: (await Array.fromAsync(result.text)).join(''), warnings };
}

test.each([
  ...['fasta', 'clustal', 'msf', 'mega', 'paml', 'phylip', 'nexus'].map((format) => [format, {}]),
  ['phylip', { interleaved: true }],
  ['phylip', { strict: true }],
  ['phylip', { strict: true, interleaved: true }],
])('an alignment comes back from %s %j', async (format, style) => {
  const alignments = fc
    .tuple(
      namesOf(style.strict ? 10 : 24),
      fc.integer({ min: 1, max: 130 }),
      fc.constantFrom('ACGTN-?', 'ACDEFGHIKLMPQ*-'),
    )
    .chain(([names, columns, letters]) =>
      fc
        .array(
          fc.string({ unit: fc.constantFrom(...letters.split('')), minLength: columns, maxLength: columns }),
          { minLength: names.length, maxLength: names.length },
        )
        .map((texts) => ({
          names,
          columns,
          sequences: texts.map((text) => new TextEncoder().encode(text)),
          alphabet: letters.includes('E') ? 'protein' : 'nucleotide',
        })),
    );
  await fc.assert(
    fc.asyncProperty(alignments, async (alignment) => {
      expect(rowsOf(await readAlignment(file(writeAlignment(alignment, format, style))))).toEqual(
        rowsOf(alignment),
      );
    }),
    {
      numRuns: 300,
      examples: [[{ names: ['4'], columns: 1, sequences: [Uint8Array.of(42)], alphabet: 'protein' }]],
    },
  );
});

test.each(['dist', 'phylip', 'mega'])('distances come back from %s', async (format) => {
  const distance = fc.oneof(
    fc.nat(99_999).map((value) => value / 1000),
    fc.constant(NaN),
  );
  const matrices = namesOf(24)
    .filter(({ length }) => length > 1)
    .chain((names) => {
      const size = (names.length * (names.length - 1)) / 2;
      return fc
        .array(distance, { minLength: size, maxLength: size })
        .map((values) => ({ names, values: Float64Array.from(values) }));
    });
  await fc.assert(
    fc.asyncProperty(matrices, async (matrix) => {
      expect(await readDistances(file(writeDistances(matrix, format)))).toEqual(matrix);
    }),
  );
});

test.each(['newick', 'nhx', 'nexus'])(
  'trees come back from %s, whatever their names hold',
  async (format) => {
    const [shape] = parseNewick('((a:1,b:2e-9)95/100:0.5,(c,d:-1)clade,e:0);');
    const names = fc.uniqueArray(
      fc.string({ unit: fc.constantFrom(...'ab1 _\'"()[]:;,=é'.split('')), minLength: 1 }),
      { minLength: 5, maxLength: 5 },
    );
    await fc.assert(
      fc.asyncProperty(names, async (tips) => {
        const tree = {
          ...shape,
          labels: shape.labels.map((label) => tips['abcde'.split('').indexOf(label)] ?? label),
        };
        expect(await readTrees(file(writeTrees([tree, shape], format)))).toMatchObject([tree, shape]);
      }),
    );
  },
);

test('annotations pass between NEXUS and NHX, and plain Newick keeps support', async () => {
  const nexus =
    "#NEXUS\nbegin trees; translate 1 'a b', 2 c, 3 d;\ntree * one = [&R] ((1,2)[&posterior=0.9,range={1,2}]:0.5,3);\nend;";
  expect((await readTrees(file(nexus)))[0]).toMatchObject({ name: 'one', rooted: true });
  expect((await convert(nexus, { to: 'nhx' })).text).toBe(
    "(('a b',c):0.5[&&NHX:posterior=0.9:range=1|2],d);\n",
  );
  expect((await convert(nexus, { to: 'newick' })).text).toBe("(('a b',c)0.9:0.5,d);\n");
  const [again] = await readTrees(
    file((await convert('((a,b):1[&&NHX:B=95:S=x y],c);', { to: 'nexus' })).text),
  );
  expect(annotationsIn(again.comments.get(1))).toEqual([
    ['B', '95'],
    ['S', '"x y"'],
  ]);
});

test.each([
  [
    'strict PHYLIP with no space after a name',
    '2 4\nHomo sapieACGT\nPan       AC-A\n',
    'Homo sapie ACGT,Pan AC-A',
  ],
  [
    'relaxed PHYLIP, interleaved',
    ' 2 4\nHomo_sapiens_1 AC\nHomo_sapiens_2 ..\n\nGT\n-A\n',
    'Homo_sapiens_1 ACGT,Homo_sapiens_2 AC-A',
  ],
  [
    'PAML with options',
    '2 4 GI\nG 2\n1122\ncommon chimp\nb\n1\nAC\n..\n3\nGT\n.A\n',
    'common chimp ACGT,b ACGA',
  ],
  [
    'NEXUS',
    "#nexus\n[a [nested] comment's end]begin data; dimensions ntax=2 nchar=4; format interleave matchchar=. gap=_;\nmatrix\n'a;b' A{CT}\nc .G\n\n'a;b' _T\nc A.\n;end;",
    'a;b AY-T,c AGAT',
  ],
  [
    'MEGA',
    '#MEGA\n!Title a\n# title;\n!Format identical=* indel=~;\n#a AC [1]\n#b *G\n#a ~T\n#b\nA*\n',
    'a AC-T,b AGAT',
  ],
  ['Stockholm', '# STOCKHOLM 1.0\n#=GF ID x\na ac.\n#=GR a SS ...\nb A-G\n\na T\nb T\n//\n', 'a AC-T,b A-GT'],
  ['Clustal with counts', 'CLUSTAL W\n\na AC 2\nb A- 1\n  *\n\na GT 4\nb GT 3\n', 'a ACGT,b A-GT'],
])('reads %s', async (_, text, rows) => {
  for (const form of [text, text.replaceAll('\n', '\r\n')])
    expect(rowsOf(await readAlignment(file(form))).join()).toBe(rows);
});

test.each([
  '# note\n    3\nA 0\nB 1 0\nC 2 3 0\n',
  '3\nA\nB 1\nC 2\n  3\n',
  '3\nA 1 2\nB 3\nC\n',
  '3\nA         0 1,0 2\nB         1,0 0 3\nC         2 3 0\n',
  '#mega\n!Format DataType=Distance DataFormat=UpperRight;\n#A\n#B\n#C\n1 2\n3\n',
])('reads the matrix %j', async (text) => {
  expect(await readDistances(file(text))).toEqual({
    names: ['A', 'B', 'C'],
    values: Float64Array.of(1, 2, 3),
  });
});

test('a name that ends in a number is kept whole in a matrix', async () => {
  const matrix = { names: ['Alpine 1', 'Alpine 0'], values: Float64Array.of(1) };
  expect(await readDistances(file(writeDistances(matrix, 'phylip')))).toEqual(matrix);
});

test.each([
  ['3 4\na ACGT\nb ACGT\n', 'promises 3 sequences of 4 sites, but there are only 2'],
  ['2 4\na ACGT\nb ACG\n', 'x, line 3: the first line promises 2 sequences of 4 sites, but "b" has 3'],
  [
    '#NEXUS\nbegin data; dimensions nchar=2;\nmatrix\na AC\nb A',
    'x, line 3: the matrix command has no closing semicolon',
  ],
  ['CLUSTAL\n\na AC\nb A%\n', 'x, line 4: sequence "b" has "%" at position 2'],
  ['3\nA 0\nB 1 0\nC 2 x 0\n', 'x, line 4: "C" has "x", which is no number'],
  ['<?xml version="1.0"?><ItreeV1>', 'Open it there, and save it as Newick'],
])('refuses %j', (text, message) => expect(describeSource(file(text))).rejects.toThrow(message));

test('a name is never shortened or changed silently', async () => {
  const fasta = '>Homo_sapiens_1\nAC\n>Homo_sapiens_2\nAG\n>a b\nAT\n';
  expect(await convert(fasta, { to: 'phylip', strict: true })).toEqual({
    text: ' 3 2\nHomo_sapieAC\nHomo_sap_2AG\na_b       AT\n',
    warnings: [
      expect.stringContaining('"a b" to "a_b"'),
      expect.stringContaining('"Homo_sapiens_1" to "Homo_sapie", "Homo_sapiens_2" to "Homo_sap_2"'),
    ],
  });
  await expect(convert('>a b\nA\n>a_b\nC\n', { to: 'mega' })).rejects.toThrow('two would be "a_b"');
});

test('EMF becomes MAF, with a minus strand counted from the far end', async () => {
  const emf =
    '##FORMAT (compara)\nSEQ homo_sapiens 1 101 103 1 (chr_length=1000)\nSEQ pongo_abelii 1 51 52 -1 900\nSCORE GERP\nDATA\nGG 0.52\nC ~ .\nTt -1.10\n//\n';
  expect(await convert(emf, { to: 'maf' })).toEqual({
    text: '##maf version=1\na\ns homo_sapiens.1 100 3 + 1000 GCT\ns pongo_abelii.1 848 2 - 900 G-t\n\n',
    warnings: [],
  });
});

test("a MAF file's species come from its .config, where there is one", async () => {
  const maf = file('##maf\na\ns b.1 0 1 + 9 A\ns a.1 0 1 + 9 c\n');
  expect(await listMafSpecies([maf])).toEqual(['b', 'a']);
  const config = file(
    '##eGPS multiple alignment file configure file format(MAFconfig) version=1.0\n# list\na\n',
  );
  expect(
    await listMafSpecies([{ ...maf, beside: async (name) => (name === 'x.config' ? config : undefined) }]),
  ).toEqual(['a']);
});
