import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { text as textOf } from 'node:stream/consumers';
import { describe, expect, test } from 'vitest';
import { cwd, egps, files, node, vcf, words } from './testing/folder.ts';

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

test('convert goes by --to, or by the name of the output', () => {
  expect(egps('convert a.fa -o a.nex').status).toBe(0);
  expect(egps('convert a.nex --to fasta').stdout).toBe(files['a.fa']);
  expect(egps('convert - --to tsv', egps('distance a.nex --model count').stdout).stdout).toMatch(
    /^taxon\tx one\ty\tz\nx one\t0\t2\t4\n/,
  );
});

test('the seed decides the replicates', () => {
  const replicates = (seed) =>
    egps(`distance a.fa --model p --bootstrap 5 --write replicates --seed ${seed}`).stdout;
  expect(replicates(3).match(/^3$/gm)).toHaveLength(5);
  expect(replicates(3)).toBe(replicates(3));
  expect(replicates(3)).not.toBe(replicates(4));
});

test.each([
  ['unsorted.vcf', { type: 'variants', format: 'vcf', samples: 4, records: 3 }],
  ['a.fa', { type: 'alignment', format: 'fasta', sequences: 3, columns: 10 }],
  ['a.nwk', { type: 'tree', format: 'newick', trees: 2, tips: 3, totalLength: 10 }],
  ['a.bed', { type: 'regions', format: 'bed', regions: 1, bases: 100 }],
  ['a.maf', { type: 'genome-alignment', format: 'maf', blocks: 1, species: 2, names: ['x', 'y'] }],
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
  [
    'tree a.nwk',
    1,
    /a.nwk: it is a Newick file with a tree, but an alignment or a distance matrix is needed/,
  ],
  ['convert a.nwk --to fasta', 2, /A tree cannot be written as fasta. Choose from newick, nhx, nexus/],
  ['info none.vcf', 1, /none.vcf: there is no such file/],
  ['scan a.vcf.gz --window ten', 2, /--window cannot be "ten"/],
  ['scan a.vcf.gz --window 5 --window 6', 2, /--window is given twice/],
  ['scan a.vcf.gz --stats fst', 2, /needs two or more/],
  ['scan a.vcf.gz --pop a.txt', 2, /as in --pop CEU=ceu.txt/],
  ['scan a.vcf.gz --pop A=a.txt --pop A=a.txt', 2, /Two populations are named "A"/],
  ['scan a.vcf.gz --threads 0', 2, /--threads cannot be "0"/],
  ['scan a.vcf.gz --stats fay_wu_h', 2, /must know which allele is ancestral/],
  ['scan a.vcf.gz --shard 3/2', 2, /--shard cannot be "3\/2"/],
  ['filter cut.vcf.gz', 1, /cut.vcf.gz: it is truncated/],
  ['filter a.vcf.gz --maf 5', 2, /--maf cannot be "5". Give a number from 0 to 1/],
  ['view a.vcf.gz --region chr1:1-5', 1, /no contig "chr1". It is probably called "1" there/],
  ['index short.vcf', 1, /only a bgzipped VCF can be indexed/],
  ['fst -v a.vcf.gz -i1 a.txt', 2, /samples of two populations \(-i1 and -i2\)/],
  ['hka -sz ten', 2, /egps: -sz cannot be "ten"/],
  ['draw a.nwk', 2, /cannot be written as .txt/],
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

test.each([
  'info',
  'convert',
  'index',
  'view',
  'filter',
  'scan',
  'merge',
  'fst',
  'hka',
  'distance',
  'tree',
  'draw',
])('%s has help with an example', (command) => {
  expect(egps(`${command} --help`)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(`Example:\n  egps ${command} `),
  });
  expect(egps('--help').stdout).toContain(`  ${command} `);
});
