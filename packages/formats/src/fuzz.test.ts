import { readFileSync } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import { bgzip } from '@egps/tooling/bgzip';
import { expect, test } from 'vitest';
import * as formats from './index.ts';
import * as internal from './internal.ts';
import { crashesOf, FUZZING, unlessClear } from './testing/fuzz.ts';
import { readIndex } from './vcf/index/read-index.ts';
import { RecordReader } from './vcf/record-reader.ts';

const fixture = (path) => readFileSync(new URL(path, import.meta.url));
const all = (read) => (source) => Array.fromAsync(read(source));
const ofText = (parse) => async (source) => parse(await internal.readText(source));
const { readAlignment, readDistances, readMatrix, readSets, readTrees } = formats;

const RECORDS =
  'c\t1\t.\tA\tC,G\t9\tPASS\tDP=3\tGT:DP:GQ\t0/1:3:9\t2|1:4:.\nc\t20\tr\tAT\tA\t.\t.\tEND=30\tGT\t./.\t1\n';
const VCF = `##fileformat=VCFv4.2\n##contig=<ID=c,length=99>\n#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\tFORMAT\ta\tb\n${RECORDS}`;
const GRID = 'id\ta\tb\ng1\t1.5\t2\ng2\tNA\t4\n';
const MODEL =
  'time_units: years\ngeneration_time: 2\ndefaults: {epoch: {start_size: 9}}\ndemes:\n- name: a\n  epochs: [{end_time: 50}, {end_size: 20}]\n- {name: b, ancestors: [a], start_time: 40}\nmigrations: [{demes: [a, b], rate: 0.1}]\npulses: [{sources: [a], dest: b, proportions: [0.1], time: 5}]\n';

async function readVcf(source) {
  return Array.fromAsync(
    internal.recordLines(await internal.openVcf(source, {}), { from: internal.START }, { seeks: false }, {}),
  );
}

const layout = {
  samples: ['a', 'b'],
  reads: internal.READS.allCalls,
  groupOf: Int32Array.of(0, 0),
  depths: 'all',
};
async function readRecords(source, blockOffset?) {
  const batch = { file: 'data', bytes: await source.read(0, 1e6), blockOffset, startsLine: true };
  return new RecordReader(layout).read(batch, ({ contig }) => contig);
}

async function readLargeText(source) {
  const file = await internal.openTextFile(source, { limits: { page: 256, reach: 64, fold: 16, held: 0 } });
  await file.index({});
  const text = file.text();
  for (let at = 0; at !== undefined;) at = (await internal.segmentAt(text, at)).next;
  await text.lineStart(await text.lineAt(text.size));
}

/** A name, a reader, a sound file, and what is done to it after the damage. */
const PARSERS = [
  ['VCF', readVcf, VCF],
  ['VCF records', readRecords, RECORDS],
  ['VCF records in blocks', (source) => readRecords(source, 0), bgzip(RECORDS.repeat(9))],
  ['gzip', internal.readText, gzipSync(VCF)],
  ['bgzip', internal.readText, bgzip(VCF, 90)],
  ...['tbi', 'csi'].map((kind) => [
    kind,
    (source) => readIndex(source, {}),
    gunzipSync(fixture(`vcf/fixtures/indexed.vcf.gz.${kind}`)),
    bgzip,
  ]),
  ['BED', formats.readBed, 'track name=a\nc\t0\t10\tx\nd\t5\t8\n'],
  ['positions', formats.readPositions, 'c\t10\nd:5\n'],
  ['region', ofText(formats.parseRegion), 'chr1:1,000-2,000'],
  ['IDs', internal.readIdList, 'rs1\nrs2 x\n'],
  ['sample list', formats.readSampleList, '#FID\tIID\n0\ta\n0\tb\n'],
  ['population table', formats.readPopulationTable, 'sample,pop\n"a",x\nb,NA\n'],
  ['metadata', (source) => formats.readMetadata(source, ['g1', 'g2']), GRID],
  [
    'scan table',
    all((source) => internal.tableRows(source, internal.isScanHeader, {})),
    'chrom,start,end,length,variants\nc,1,9,9,"2"\n',
  ],
  ['FASTA', readAlignment, '>a x\nACGT\nAC\n>b\n..-T\nAN\n'],
  ['Clustal', readAlignment, 'CLUSTAL W\n\na ACGT 4\nb AC-T 3\n  ** *\n\na AC\nb AC\n'],
  [
    'MSF',
    readAlignment,
    'PileUp\n\n MSF: 4 Type: N Check: 1 ..\n Name: a Len: 4\n Name: b Len: 3\n//\n\na ACGT\nb A.G\n',
  ],
  ['MEGA', readAlignment, '#MEGA\n!Title t;\n!Format DataType=DNA NSeqs=2 Indel=-;\n#a ACGT [x]\n#b ..-T\n'],
  ['PHYLIP', readAlignment, '2 6\na         ACGT\nb         AC-T\n\nAC\nAC\n'],
  ['PAML', readAlignment, '2 6 G\nG 2 3 3\na\nACGTAC\nb\n..-TAC\n'],
  ['Stockholm', readAlignment, '# STOCKHOLM 1.0\n#=GF ID x\na ACGT\nb AC.T\n//\n'],
  [
    'NEXUS data',
    readAlignment,
    "#NEXUS\nbegin data;\ndimensions ntax=2 nchar=4;\nformat datatype=dna matchchar=. gap=-;\nmatrix\n'a b' AC{AG}T\nc ..-T\n;\nend;\n",
  ],
  [
    'NEXUS trees',
    readTrees,
    "#NEXUS\nbegin trees;\ntranslate 1 a, 2 'b c';\ntree t = [&R] (1:1,2[&x={1,2}]:2);\nend;\n",
  ],
  ['Newick', readTrees, "(('a b':0.1,c:2e-1[&&NHX:S=x])90:0.3,d);\n(a,b);\n"],
  ['distances', readDistances, '3\na 0 0.1 0.2\nb 0.1 0 NA\nc 0.2 NA 0\n'],
  [
    'MEGA distances',
    readDistances,
    '#mega\n!Format DataType=Distance DataFormat=LowerLeft NTaxa=3;\n[1] #a\n[2] #b\n[3] #c\n0.1\n0.2 0.3\n',
  ],
  [
    'MAF',
    all((source) => internal.mafBlocks(source, Boolean, {})),
    '##maf version=1\na score=1\ns h.c 0 4 + 9 ACGT\ns m.c 2 3 - 9 AC-T\n\n',
  ],
  [
    'EMF',
    all(formats.emfToMaf),
    '##FORMAT (compara)\nSEQ h c 1 2 1 (chr_length=9)\nSEQ m c 3 3 -1 9\nTREE (h,m);\nDATA\nAA\nC-\n//\n',
  ],
  ['matrix', readMatrix, `Title\n${GRID}`],
  ['GCT', readMatrix, '#1.3\n2\t2\t1\t1\nid\td\ta\tb\nk\tna\tx\ty\ng1\tp\t1\t2\ng2\tq\t3\t4\n'],
  [
    'GEO',
    readMatrix,
    `!Series_title\t"t"\n!Sample_characteristics_ch1\t"k: x"\t"k: y"\n!series_matrix_table_begin\n${GRID}!series_matrix_table_end\n`,
  ],
  [
    'eheatmap',
    readMatrix,
    `##fileformat=eGPS heatmap\n${GRID}###\n$display:rowAnnotation:input=k#12#1,2,3|4,5,6#x|y\n$a=b\n`,
  ],
  ['sets in columns', readSets, 'A,B\nx,y\n"z",x\nw,\n'],
  ['sets by membership', readSets, 'gene\tA\tB\nx\t1\t0\ny\t1\t1\nz\t0\t1\n'],
  ['sets of regions', readSets, 'c:1-10\nd:5-8\n'],
  ['GMT', (source) => readSets(source, { layout: 'gmt' }), 'A\td\tx\ty\nB\td\tz\n'],
  ['Demes', formats.readDemes, MODEL],
  [
    'GTF',
    (source) => formats.findGenes(source, 'g'),
    ['exon', 'CDS'].map((type) => `c\ts\t${type}\t1\t9\t.\t+\t0\tgene_id "g"; transcript_id "t";\n`).join(''),
  ],
  [
    'GFF3',
    (source) => formats.findGenes(source, 'g'),
    '##gff-version 3\nc\ts\tgene\t1\t9\t.\t-\t.\tID=g;Name=a%20b\nc\ts\tmRNA\t1\t9\t.\t-\t.\tID=t;Parent=g\nc\ts\tCDS\t1\t9\t.\t-\t0\tParent=t\n',
  ],
  [
    'CIRI',
    all(formats.readCircRnas),
    'X:11|16\tX\t11\t16\t11:12,\t15:16(ICF),\t1,20,0,0,3,4,\t<12:15::M:1(11-12!60|15-16!0|)(NA|)>\tm#1##11-12,15-16,&&\tABC\t-\n',
  ],
  [
    'CIRI library',
    formats.readInsertLengths,
    'r1\t1\t44\t143\t100\tX\t1\t900\n0:\t44,284\t143,383\t218\nlibrary_length:\t218\n',
  ],
  ['MAF species', internal.readMafConfig, '##eGPS MAFconfig\nhg38\nmm39\n'],
  [
    'MAF as an alignment',
    async (file) => Array.fromAsync((await formats.convertAnalysis.run({ file }, { to: 'fasta' })).text),
    '##maf version=1\na\ns h.c 0 4 + 9 ACGT\ns m.c 2 3 - 9 AC-T\n',
  ],
  ['distances with a heading', readDistances, ',a,b,c\na,0,1,2\nb,1,0,3\nc,2,3,0\n'],
  ['a titled tree', readTrees, 'My tree\n\n(a:1,b:2);\n'],
  ['a titled list', readSets, 'Up in liver\na\nb\nc\n'],
  [
    'a saved model',
    formats.readDemes,
    '{"egps":1,"kind":"simulator","data":{"model":{"demes":[{"name":"a","startTime":null,"ancestors":[],"proportions":[],"epochs":[{"endTime":0,"startSize":9,"endSize":9,"shape":"constant"}]}],"migrations":[],"pulses":[]}}}',
  ],
  ['large text', readLargeText, `${VCF}é基😀\r\n`],
  ['large text in UTF-16', readLargeText, Buffer.from(`\ufeff${GRID}😀\r\n`, 'utf16le')],
  ['large text in bgzip', readLargeText, bgzip(VCF, 90)],
  ['xlsx', readMatrix, fixture('matrix/fixtures/plain.xlsx')],
  ['saved view', internal.readSavedView, '{"egps":1,"kind":"tree","data":"(a,b);","view":{}}'],
];

test.each(PARSERS.map(([name, ...others]) => [name, others]))(
  '%s',
  FUZZING,
  async (_, [read, clean, pack = (bytes) => bytes]) => {
    let round = 0;
    async function readAndDescribe(bytes) {
      const source = formats.memorySource(pack(bytes));
      const isDescribed = ++round % 4 === 0;
      if (isDescribed) await formats.describeSource(source, { countRecords: false }).catch(unlessClear);
      await read(source);
    }
    // Each large text starts a worker, so it gets fewer rounds.
    expect(await crashesOf(readAndDescribe, clean, read === readLargeText ? 0.1 : 1)).toEqual([]);
  },
);
