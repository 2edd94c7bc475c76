import { expect, test } from 'vitest';
import { describeSource } from '../describe.ts';
import { memorySource } from '../source/blob-source.ts';
import { readInsertLengths } from './library.ts';
import { readCircRnas } from './read.ts';

const HEADER =
  'circRNA_id\tchr\tstart\tend\tknown_linear_exon\tpredicted_cirexon\tsequencing_depth\tjunction_read_mapping\n';
const FULL_HEADER =
  'BSJ\tChr\tStart\tEnd\tGTF-annotated_exon\tCirexon\tCoveage\tBSJ_reads_information RO_reads_information Original_gene\tstrain\n';
const PAIRS =
  '<12:15::M:1(11-12!60|15-16!0|)(NA|)><13:15::M:1(11-12!60|15-16!0|)(NA|)><NULL::b()(15-16!60|11-13!60|)>';
const LINE = `X:11|16\tX\t11\t16\t11:12,\t15:16(ICF),11:16(intron_retention),\t1,20,0,0,3,4,\t${PAIRS}`;
const DIAGNOSTICS = 'r1\t1\t44\t143\t100\tX\t1\t900\n0:\t44,284\t143,383\t218\n';

const source = (text) => memorySource(text, 'a.list');
const read = (text, task?) => Array.fromAsync(readCircRnas(source(text), task));

test('a line of CIRI-AS is read, and a pair that is listed twice counts once', async () => {
  expect(await read(`${HEADER}${LINE}\n`)).toEqual([
    {
      id: 'X:11|16',
      contig: 'X',
      start: 11,
      end: 16,
      reads: 2,
      annotated: [{ start: 11, end: 12 }],
      predicted: [
        { start: 11, end: 16, kind: 'intron-retention' },
        { start: 15, end: 16, kind: 'icf' },
      ],
      depth: Uint32Array.of(1, 20, 0, 0, 3, 4),
      segments: Uint32Array.of(0, 11, 12, 0, 15, 16, 3, 15, 16, 3, 11, 13),
      splices: Uint32Array.of(0, 12, 15, 0, 13, 15),
      merged: Uint32Array.of(),
    },
  ]);
});

test("CIRI-full's further columns are read", async () => {
  const [circle] = await read(`${FULL_HEADER}${LINE}\tm#1##11-12,15-16,&&n##11-16,&&\tABC\t-\n`);
  expect(circle).toMatchObject({
    gene: 'ABC',
    strand: '-',
    merged: Uint32Array.of(0, 11, 12, 0, 15, 16, 1, 11, 16),
  });
});

test.each([
  ['with no header', LINE],
  ['with a column of notes', `${HEADER.trim()}\tnote\n${LINE}\tchecked\n`],
  ['by Windows', `\ufeff${HEADER}${LINE}\n\n`.replaceAll('\n', '\r\n')],
  ['as CSV', `${HEADER.replaceAll('\t', ',')}"${LINE.replaceAll('\t', '","')}"\n`],
])('saved %s, it is the same', async (_, text) => {
  expect(await read(text)).toEqual(await read(HEADER + LINE));
  expect(await describeSource(source(text))).toMatchObject({
    type: 'circrna',
    circRnas: 1,
    junctionReads: 2,
  });
});

test('a long circle keeps the greatest depth of each part', async () => {
  const depths = Array.from({ length: 6000 }, (_, at) => (at === 5995 ? 70_000 : 1));
  const [{ depth }] = await read(`X:1|6000\tX\t1\t6000\t\t\t${depths.join()},\t${PAIRS}`);
  expect([depth.length, depth[598], depth[599]]).toEqual([600, 1, 70_000]);
});

test('a line that stops after four columns, and depths that do not fit, are told of', async () => {
  const warnings = [];
  const circles = await read(`${HEADER}X:1|9\tX\t1\t9\n${LINE.replace('3,4,', '3,')}`, {
    onWarning: (text) => warnings.push(text),
  });
  expect(circles.map(({ reads }) => reads)).toEqual([0, 2]);
  expect(warnings).toEqual([
    expect.stringMatching(/no read pairs.*"X:1\|9"/),
    expect.stringMatching(/one depth for each base.*"X:11\|16"/),
  ]);
});

test.each([
  [HEADER + LINE.slice(0, -9), /line 2: the read pairs cannot be read at "b\(\)/],
  [HEADER + LINE.slice(0, -1), /line 2: the read pairs cannot be read/],
  [HEADER + LINE.slice(0, 62), /line 2: it has 7 columns.*cut short/],
  [HEADER + LINE.replace('11:12,', '12:11,'), /annotated exons cannot be read at "12:11"/],
  [HEADER + LINE.replace('1,20', '1,x0'), /depth cannot be read at "x0/],
  [HEADER + LINE.replace('\t16\t', '\t9\t'), /"11" and "9" are not the start and end/],
  [`${HEADER}${LINE}\n${LINE}`, /line 3: "X:11\|16" is also on line 2/],
  ['circRNA_ID\tchr\tcircRNA_start\tcircRNA_end\n', /hold no reads.*_jav\.list/],
  [HEADER.replace('chr\t', '') + LINE, /line 1: its columns are not those that CIRI writes/],
  [HEADER.replace('circRNA_id\t', ''), /its columns are not those that CIRI writes/],
  [HEADER + LINE.replace('X:11|16', ''), /line 2: the circRNA has no id/],
  [DIAGNOSTICS, /it is CIRI-AS's library file, but/],
])('%j is refused', async (text, message) => {
  await expect(read(text)).rejects.toThrow(message);
});

test('only the lengths of a library file count, and it may have none', async () => {
  const text = `${DIAGNOSTICS}library_length:\t300\nlibrary_length:\t90\nlibrary_length:\t300\n`;
  expect(await readInsertLengths(source(text))).toEqual({ lengths: [90, 300], counts: [1, 2] });
  expect(await describeSource(source(text))).toMatchObject({
    type: 'insert-lengths',
    pairs: 3,
    meanLength: 230,
  });
  expect(await describeSource(source(DIAGNOSTICS))).toMatchObject({ pairs: 0, meanLength: null });
  await expect(readInsertLengths(source('library_length:\t-4'))).rejects.toThrow(
    /line 1: "-4" is no insert length/,
  );
  await expect(readInsertLengths(source(HEADER + LINE))).rejects.toThrow(/no line that starts/);
});
