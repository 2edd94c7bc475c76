// Each format that people type or export, saved in each of their ways, gives what the clean file gives.
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import * as formats from './index.ts';
import { gbk } from './testing/gbk.ts';

const TABLE = ['quotes', 'empty columns', 'commas', 'semicolons'];
const withoutLines = (entries) => entries.map(({ sample, population }) => ({ sample, population }));

/** `text` takes two names. `also` lists the ways that apply beyond those for all text. A `format` must be detected. */
const FORMATS = {
  'sample list': {
    file: 'a.txt',
    text: (a, b) => `sample\n${a}\n${b}\nc3\n`,
    read: async (source) => withoutLines(await formats.readSampleList(source)),
    also: ['quotes', 'empty columns', 'a title', 'spaces in names'],
  },
  'population table': {
    file: 'a.tsv',
    text: (a, b) => `sample\tpopulation\n${a}\tnorth\n${b}\t${a}\nc3\tNA\n`,
    read: async (source) => withoutLines(await formats.readPopulationTable(source)),
    also: [...TABLE, 'a title', 'NA', 'spaces in names'],
  },
  'group table': {
    file: 'a.tsv',
    text: (a, b) => `sample\tgroup\tbatch\n${a}\tcase\tx\n${b}\tcontrol\ty\nc3\tcase\ty\n`,
    read: (source, names) => formats.readMetadata(source, [...names, 'c3']),
    also: [...TABLE, 'a title', 'spaces in names'],
  },
  matrix: {
    file: 'a.tsv',
    text: (a, b) => `gene\t${a}\ts2\ts3\n${b}\t1.5\t2\t-0.25\ng2\tNA\t4.75\t6\ng3\t7\t8\t9.5\n`,
    read: formats.readMatrix,
    also: [...TABLE, 'a title', 'NA', 'spaces in names'],
  },
  'gene list': {
    file: 'a.txt',
    text: (a, b) => `${a}\n${b}\nTP53\n`,
    read: async (source) => (await formats.readSets(source)).map(({ members }) => members),
    also: ['quotes', 'empty columns', 'a title', 'spaces in names'],
  },
  BED: {
    file: 'a.bed',
    text: (a, b) => `${a}\t0\t10\n${a}\t20\t30\n${b}\t5\t8\n`,
    read: async (source) => [...(await formats.readBed(source))],
    also: [...TABLE, 'a title'],
  },
  FASTA: {
    file: 'a.fa',
    text: (a, b) => `>${a}\nACGT\nAC-T\n>${b}\nACGA\nACNT\n`,
    read: formats.readAlignment,
    format: 'fasta',
    also: ['empty columns', 'a title', 'lower-case bases', 'spaces in names'],
  },
  Newick: {
    file: 'a.nwk',
    text: (a, b) => `((${a}:0.1,${b}:0.2)90:0.3,\nc3:0.4);\n`,
    read: formats.readTrees,
    format: 'newick',
    also: ['empty columns', 'a title'],
  },
  'distance matrix': {
    file: 'a.dist',
    text: (a, b) => `3\n${a}\t0\t0.1\tNA\n${b}\t0.1\t0\t0.25\nc3\tNA\t0.25\t0\n`,
    read: formats.readDistances,
    format: 'dist',
    also: [...TABLE, 'a title', 'NA', 'spaces in names'],
  },
  Demes: {
    file: 'a.yaml',
    text: (a, b) =>
      `time_units: generations\ndemes:\n  - name: ${a}\n    epochs:\n      - {start_size: 100, end_time: 50}\n  - name: ${b}\n    ancestors: [${a}]\n    epochs:\n      - start_size: 200\n`,
    read: formats.readDemes,
    format: 'demes',
    also: ['a title'],
  },
};

const utf16 = (text) => Buffer.from(text, 'utf16le');
const SCRIPTS = ['样本1', 'Ελλάς'];

const FOR_ALL = {
  'a byte-order mark': { save: (text) => `\ufeff${text}` },
  'UTF-16 LE': { save: (text) => utf16(`\ufeff${text.replaceAll('\n', '\r\n')}`), names: SCRIPTS },
  'UTF-16 BE': { save: (text) => utf16(`\ufeff${text}`).swap16(), names: SCRIPTS },
  'Windows-1252': { save: (text) => Buffer.from(text, 'latin1'), names: ['Größe', 'José'] },
  GBK: { save: gbk, names: ['样本1', '汉'] },
  gzip: { save: gzipSync },
  CRLF: { save: (text) => text.replaceAll('\n', '\r\n') },
  'bare CR': { save: (text) => text.replaceAll('\n', '\r') },
  'no final newline': { save: (text) => text.trimEnd() },
  'blank lines': { save: (text) => `\n${text.replaceAll('\n', '\n\n')}` },
  'comment lines': { save: (text) => `# from the lab (May)\n${text.replace('\n', '\n# checked\n')}# end\n` },
  'trailing spaces': { save: (text) => text.replaceAll('\n', '  \n') },
  'an upper-case suffix': { file: (name) => name.toUpperCase() },
  'spaces and other scripts in the path': { file: (name) => `my data/数据 é/${name}` },
};

const FOR_SOME = {
  quotes: [{ save: (text) => text.replace(/[^\t\n]+/g, '"$&"') }],
  'empty columns': [{ save: (text) => text.replaceAll('\n', '\t\t\n') }],
  commas: ['\n', ',,\n'].map((end) => ({ save: (text) => text.replaceAll('\t', ',').replaceAll('\n', end) })),
  semicolons: [{ save: (text) => text.replaceAll('\t', ';').replaceAll('.', ',') }],
  'a title': [{ save: (text) => `Table S1 of the study\n\n${text}` }],
  NA: ['N/A', 'n/a', '#N/A', 'NaN', 'NULL'].map((word) => ({ save: (text) => text.replaceAll('NA', word) })),
  'lower-case bases': [{ save: (text) => text.toLowerCase() }],
  'spaces in names': [{ save: (text) => text.replaceAll('\n', '\r\n'), names: ['Homo sapiens', 'Pan b'] }],
};

describe.each(Object.entries(FORMATS))('%s', (_, { file, text, read, format, also }) => {
  test.each([...Object.entries(FOR_ALL), ...also.flatMap((way) => FOR_SOME[way].map((each) => [way, each]))])(
    'with %s',
    async (_way, { save = String, file: rename = String, names = ['a1', 'b2'] }) => {
      const clean = await read(formats.memorySource(text(...names), file), names);
      for (const name of names) expect(JSON.stringify(clean)).toContain(`"${name}"`);
      const saved = formats.memorySource(save(text(...names)), rename(file));
      expect(await read(saved, names)).toEqual(clean);
      if (format) expect(await formats.detectFormat(saved)).toMatchObject({ format });
    },
  );
});

async function outcome(read, text) {
  const warnings = [];
  const result = await read(formats.memorySource(text, 'f'), {
    onWarning: (message) => warnings.push(message),
  });
  return [result, warnings.join()];
}

test.each([
  ['Homo sapiens\nPan paniscus\nMus\n', [['Homo sapiens', 'Pan paniscus', 'Mus']], 'names with spaces'],
  ['HLA A\nIL 6\nTP53\n', [['HLA A', 'IL 6', 'TP53']], 'names with spaces'],
  ['Bos taurus\nCanis lupus dingo\nMus\n', [['Bos taurus', 'Canis lupus dingo', 'Mus']], 'names with spaces'],
  [
    'Liver Heart\nTP53 MYC\nEGFR SOX2\nALB\n',
    [
      ['TP53', 'EGFR', 'ALB'],
      ['MYC', 'SOX2'],
    ],
    '2 sets in columns',
  ],
  ['Up in liver\nTP53\nMYC\n', [['TP53', 'MYC']], 'taken for a title'],
  ['My genes\n\nsymbol\nTP53\nMYC\n', [['TP53', 'MYC']], 'taken for a title'],
  ['Homo sapiens\nMus\nPan\n', [['Homo sapiens', 'Mus', 'Pan']], 'If it is a title'],
])('spaces in the sets %j are read by a guess, which is told', async (text, members, told) => {
  const [sets, warnings] = await outcome((source, task) => formats.readSets(source, {}, task), text);
  expect(sets.map((set) => set.members)).toEqual(members);
  expect(warnings).toContain(told);
});

test.each([
  ['Primate genes\n>a\nAC\n', formats.readAlignment],
  ['Tree (ML)\n(a,b);\n', formats.readTrees],
  ['Distances,,\n2,,\na,0,1\nb,1,0\n', formats.readDistances],
])('the title of %j is warned of', async (text, read) => {
  expect((await outcome(read, text))[1]).toBe('f: what stands above line 2 was taken for a title.');
});

test.each([
  ['Primates\n>a\nAC\n', formats.readAlignment, /line 1: .*"Primates". Start a title with #/],
  ['seq1\nACGT ACGT\n>b\nACGTACGT\n', formats.readAlignment, /line 1: expected a FASTA header/],
  ['a:1,b:2):1,\n(c,d);\n', formats.readTrees, /not a Newick tree/],
  ['id\tb\ta\na\t0\t1\nb\t1\t0\n', formats.readDistances, /names of the rows in their order/],
])('in %j, what may be data is no title', async (text, read, message) => {
  await expect(outcome(read, text)).rejects.toThrow(message);
});

test.each([
  "taxon\t'-a\tb c\td\n'-a\t0\t1\t2.5\nb c\t1\t0\t3\nd\t2.5\t3\t0\n",
  '"","-a","b c","d"\n"-a",0,1,2.5\n"b c",1,0,3\n"d",2.5,3,0\n',
  '"-a" "b c" "d"\n"-a" 0 1 2.5\n"b c" 1 0 3\n"d" 2.5 3 0\n',
])('distances may have a heading, as in %j', async (text) => {
  expect(await outcome(formats.readDistances, text)).toEqual([
    { names: ['-a', 'b c', 'd'], values: Float64Array.of(1, 2.5, 3) },
    '',
  ]);
});
