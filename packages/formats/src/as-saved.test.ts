// Each format that people type or export, saved in each of their ways, gives what the clean file gives.
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import * as formats from './index.ts';
import { gbk } from './testing/gbk.ts';

const TABLE = ['quotes', 'empty columns', 'commas', 'semicolons'];
const withoutLines = (entries) => entries.map(({ sample, population }) => ({ sample, population }));

/** `text` takes two names. `also` lists the ways that apply beyond those for all text. */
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
    also: ['quotes', 'empty columns'],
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
    also: ['empty columns', 'lower-case bases', 'spaces in names'],
  },
  Newick: {
    file: 'a.nwk',
    text: (a, b) => `((${a}:0.1,${b}:0.2)90:0.3,\nc3:0.4);\n`,
    read: formats.readTrees,
    also: ['empty columns'],
  },
  'distance matrix': {
    file: 'a.dist',
    text: (a, b) => `3\n${a}\t0\t0.1\tNA\n${b}\t0.1\t0\t0.25\nc3\tNA\t0.25\t0\n`,
    read: formats.readDistances,
    also: [...TABLE, 'NA', 'spaces in names'],
  },
  Demes: {
    file: 'a.yaml',
    text: (a, b) =>
      `time_units: generations\ndemes:\n  - name: ${a}\n    epochs:\n      - {start_size: 100, end_time: 50}\n  - name: ${b}\n    ancestors: [${a}]\n    epochs:\n      - start_size: 200\n`,
    read: formats.readDemes,
    also: [],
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

describe.each(Object.entries(FORMATS))('%s', (_, { file, text, read, also }) => {
  test.each([...Object.entries(FOR_ALL), ...also.flatMap((way) => FOR_SOME[way].map((each) => [way, each]))])(
    'with %s',
    async (_way, { save = String, file: rename = String, names = ['a1', 'b2'] }) => {
      const clean = await read(formats.memorySource(text(...names), file), names);
      for (const name of names) expect(JSON.stringify(clean)).toContain(`"${name}"`);
      expect(await read(formats.memorySource(save(text(...names)), rename(file)), names)).toEqual(clean);
    },
  );
});

test('a list of names with spaces may be columns too: the guess is told, and can be overruled', async () => {
  const source = formats.memorySource('Homo sapiens\nPan paniscus\nMus\n');
  const warnings = [];
  await formats.readSets(source, {}, { onWarning: (message) => warnings.push(message) });
  expect(warnings).toEqual([expect.stringContaining('2 sets in columns')]);
  const [{ members }] = await formats.readSets(source, { layout: 'list' });
  expect(members).toEqual(['Homo sapiens', 'Pan paniscus', 'Mus']);
});
