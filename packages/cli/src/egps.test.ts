import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text as textOf } from 'node:stream/consumers';
import { bgzip } from '@egps/tooling/bgzip';
import { afterAll, describe, expect, test } from 'vitest';

// EGPS_NODE runs the command on another Node than the tests: CI gives it the system's Node 20.
const node = process.env.EGPS_NODE ?? process.execPath;
const script = join(import.meta.dirname, '../dist/egps.js');
const cwd = mkdtempSync(join(tmpdir(), 'egps-'));
afterAll(() => rmSync(cwd, { recursive: true }));

const words = (line) => [script, ...line.split(' ').filter(Boolean)];
const egps = (line, input?) => spawnSync(node, words(line), { cwd, input, encoding: 'utf8' });

const header = '##fileformat=VCFv4.2\n#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\tFORMAT\ta\tb\tc\td\n';
const record = (position, calls = '0|1\t0|0\t1|1\t1|1') => `1\t${position}\t.\tA\tC\t.\t.\t.\tGT\t${calls}\n`;
const vcf = header + record(5) + record(2500);
const long = bgzip(header + Array.from({ length: 40_000 }, (_, index) => record(index + 1)).join(''));
const files = {
  'a.vcf.gz': bgzip(vcf, 50),
  'a.txt': 'a\nb\n',
  'b.txt': 'c\nd\n',
  'pops.tsv': 'a\tA\nb\tA\nc\tB\nd\tB\n',
  'a.fa': '>x one\nAAAAAAAAAA\n>y\nAAAAAAAAGG\n>z\nCCAAAAAAGG\n',
  'a.nwk': '((a:1,b:2):3,c:4):100;\n(a,b);\n',
  'long.vcf.gz': long,
  'cut.vcf.gz': long.subarray(0, -500),
  'corrupt.vcf.gz': long.with(-500, long.at(-500) ^ 4),
  'short.vcf': vcf + record(2600, '0|1'),
  'unsorted.vcf': vcf + record(7),
  'typo.txt': 'a\nB\n',
  'ragged.fa': '>x\nACGT\n>y\nACGT\n>z\nACG\n',
};
for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, name), content);

const SCAN = '--stats pi,fst --window 1kb';
const TABLE = `chrom start end length variants pi_A pi_B fst_A_B
1 1 1000 1000 1 0.0005 0 0.6666666667
1 1001 2000 1000 0 0 0 NA
1 2001 3000 1000 1 0.0005 0 0.6666666667
`.replaceAll(' ', '\t');

describe('scan', () => {
  test('prints the table alone, and its notes on standard error', () => {
    expect(egps(`scan a.vcf.gz --pop A=a.txt --pop B=b.txt ${SCAN}`)).toMatchObject({
      status: 0,
      stdout: TABLE,
      stderr: expect.stringContaining('divided by the window length'),
    });
  });

  test('reads standard input and writes a file', () => {
    for (const input of [vcf, files['a.vcf.gz']]) {
      expect(
        egps(`scan - --pops pops.tsv ${SCAN} -o out.tsv --quiet --threads 1 --seed 1`, input),
      ).toMatchObject({ status: 0, stdout: '', stderr: '' });
      expect(readFileSync(join(cwd, 'out.tsv'), 'utf8')).toBe(TABLE);
    }
  });

  test('reads a URL', async () => {
    const server = createServer((_, response) => response.end(files['a.vcf.gz']));
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const child = spawn(
      node,
      words(`scan http://127.0.0.1:${server.address().port}/a.vcf.gz --pops pops.tsv ${SCAN}`),
      { cwd },
    );
    expect(await textOf(child.stdout).finally(() => server.close())).toBe(TABLE);
  });

  test('gives JSON with options, version and warnings', () => {
    const report = JSON.parse(
      egps(`scan a.vcf.gz --pop A=a.txt --pop B=a.txt --stats fst --window 1kb --json`).stdout,
    );
    expect(report).toMatchObject({
      version: egps('--version').stdout.trim(),
      options: { stats: ['fst'], window: 1000 },
      warnings: ['Counted in more than one population: "a", "b".'],
      columns: ['chrom', 'start', 'end', 'length', 'variants', 'fst_A_B'],
    });
    expect(report.rows[1]).toEqual(['1', 1001, 2000, 1000, 0, null]);
  });

  test('ends quietly when its reader stops', async () => {
    const child = spawn(node, words('scan long.vcf.gz --window 1'), { cwd });
    child.stdout.once('data', () => child.stdout.destroy());
    const [stderr, [status]] = await Promise.all([textOf(child.stderr), once(child, 'exit')]);
    expect({ stderr, status }).toEqual({ stderr: '', status: 0 });
  });
});

test('distance and tree', () => {
  expect(egps('distance a.fa --model p').stdout).toBe(
    '3\nx one\t0\t0.2\t0.4\ny\t0.2\t0\t0.2\nz\t0.4\t0.2\t0\n',
  );
  expect(egps('tree a.fa --model p --method nj').stdout).toBe("('x one':0.2,y:0,z:0.2);\n");
  expect(JSON.parse(egps('distance a.fa --json').stdout)).toMatchObject({ model: 'k2p', sites: 10 });
});

test.each([
  ['unsorted.vcf', { type: 'variants', format: 'vcf', samples: 4, records: 3 }],
  ['a.fa', { type: 'alignment', format: 'fasta', sequences: 3, columns: 10 }],
  ['a.nwk', { type: 'tree', format: 'newick', trees: 2, tips: 3, totalLength: 10 }],
  ['pops.tsv', { type: 'populations', samples: 4, populations: 2 }],
])('info %s', (file, facts) => {
  expect(JSON.parse(egps(`info ${file} --json`).stdout)).toMatchObject(facts);
  expect(egps(`info ${file}`).stdout).toContain(`type\t${facts.type}\n`);
});

test.each([
  ['scan cut.vcf.gz', 1, /cut.vcf.gz: it is truncated: it ends inside the compressed block at byte \d+/],
  ['scan corrupt.vcf.gz', 1, /corrupt.vcf.gz: the compressed block at byte \d+ is corrupt/],
  ['scan short.vcf', 1, /short.vcf, line 5: the line has 10 columns, but the header has 13/],
  ['scan unsorted.vcf', 1, /unsorted.vcf, line 5: the VCF is not sorted: position 7 comes after 2,500/],
  ['scan a.vcf.gz --pop A=typo.txt', 1, /typo.txt, line 2: a.vcf.gz has no sample "B"/],
  ['tree ragged.fa', 1, /ragged.fa, line 5: the sequences differ in length: "z" has 3 sites, but "x" has 4/],
  ['tree a.vcf.gz', 1, /a.vcf.gz: it is a VCF, but a FASTA file is needed here/],
  ['info none.vcf', 1, /none.vcf: there is no such file/],
  ['scan a.vcf.gz --window ten', 2, /--window cannot be "ten"/],
  ['scan a.vcf.gz --window 5 --window 6', 2, /--window is given twice/],
  ['scan a.vcf.gz --stats fst', 2, /needs two or more/],
  ['scan a.vcf.gz --pop a.txt', 2, /as in --pop CEU=ceu.txt/],
  ['scan a.vcf.gz --pop A=a.txt --pop A=a.txt', 2, /Two populations are named "A"/],
  ['scan a.vcf.gz --threads 0', 2, /--threads cannot be "0"/],
  ['tree a.fa --modle p', 2, /unknown option '--modle'/],
  ['tree', 2, /missing required argument/],
])('%s fails with a message, and leaves the output as it was', (line, status, message) => {
  writeFileSync(join(cwd, 'kept.txt'), 'before');
  const listing = readdirSync(cwd);
  for (const output of ['kept.txt', 'new.txt']) {
    const result = egps(`${line} -o ${output}`);
    expect(result).toMatchObject({ status, stdout: '', stderr: expect.stringMatching(message) });
    expect(result.stderr).not.toMatch(/^\s+at /m);
  }
  expect(readdirSync(cwd)).toEqual(listing);
  expect(readFileSync(join(cwd, 'kept.txt'), 'utf8')).toBe('before');
});

test('will not write over an input, or into a missing folder', () => {
  expect(egps('tree a.fa -o ./a.fa')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('is also an input'),
  });
  expect(egps('tree a.fa -o no/a.nwk')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('folder does not exist'),
  });
});

test.each(['info', 'scan', 'distance', 'tree'])('%s has help with an example', (command) => {
  expect(egps(`${command} --help`)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(`Example:\n  egps ${command} `),
  });
  expect(egps('--help').stdout).toContain(`  ${command} `);
});
