import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { text as textOf } from 'node:stream/consumers';
import { gunzipSync } from 'node:zlib';
import { bgzip } from '@egps/tooling/bgzip';
import { expect, test } from 'vitest';
import { cwd, egps, header, node, record, vcf, words } from './testing/folder.ts';

const read = (name) => readFileSync(join(cwd, name));

test('filter writes text, or BGZF by the name, and reports on standard error or as JSON', () => {
  expect(egps('filter - --bed a.bed', vcf)).toMatchObject({
    status: 0,
    stdout: header + record(5),
    stderr: expect.stringContaining('--bed removed 1 site.'),
  });
  const report = JSON.parse(
    egps('filter a.vcf.gz --exclude-bed a.bed --minQ 0 --keep a.txt --keep b.txt --json').stdout,
  );
  expect(report).toMatchObject({
    samples: 4,
    records: 2,
    kept: 0,
    removed: [
      { filter: '--exclude-bed', sites: 1 },
      { filter: '--minQ', sites: 1 },
    ],
  });
  egps('filter a.vcf.gz -o copy.vcf.gz');
  expect(String(gunzipSync(read('copy.vcf.gz')))).toBe(vcf);
  expect(JSON.parse(egps('info copy.vcf.gz --json').stdout).compression).toBe('bgzip');
});

test('filter ends quietly when its reader stops', async () => {
  const child = spawn(node, words('filter long.vcf.gz'), { cwd });
  child.stdout.once('data', () => child.stdout.destroy());
  const [stderr, [status]] = await Promise.all([textOf(child.stderr), once(child, 'exit')]);
  expect({ stderr, status }).toEqual({ stderr: '', status: 0 });
});

test('index writes beside the file, and view fetches little more than a region over HTTP', async () => {
  const noise = (at) => `${Math.sin(at)}${Math.cos(at)}${Math.tan(at)}`;
  writeFileSync(
    join(cwd, 'wide.vcf.gz'),
    bgzip(
      header +
        Array.from({ length: 200_000 }, (_, at) => record(100 * at + 1).replace('.', noise(at))).join(''),
    ),
  );
  expect(egps('index wide.vcf.gz').status).toBe(0);
  expect(existsSync(join(cwd, 'wide.vcf.gz.tbi'))).toBe(true);
  let ranged = 0;
  const server = createServer(({ url, headers }, response) => {
    const bytes = read(url);
    const [from, to] =
      /(\d+)-(\d+)/
        .exec(headers.range ?? '')
        ?.slice(1)
        .map(Number) ?? [];
    // A whole file is sent only as far as its header needs, so reading it through would fail.
    if (from === undefined) return response.end(url.endsWith('.tbi') ? bytes : bytes.subarray(0, 200_000));
    const part = bytes.subarray(from, to + 1);
    ranged += part.length;
    return response
      .writeHead(part.length > 0 ? 206 : 416, {
        'Content-Range': `bytes ${from}-${from + part.length - 1}/${bytes.length}`,
      })
      .end(part);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const child = spawn(
    node,
    words(`view http://127.0.0.1:${server.address().port}/wide.vcf.gz --region 1:10,000,001-10,000,101`),
    { cwd },
  );
  const lines = (await textOf(child.stdout).finally(() => server.close())).trimEnd().split('\n');
  expect(lines.map((line) => line.split('\t')[1])).toEqual(['10000001', '10000101']);
  expect(ranged).toBeLessThan(read('wide.vcf.gz').length / 4);
});

test('shards merge to the table of a single run', () => {
  const scan = 'scan long.vcf.gz --pops pops.tsv --stats pi,fst --window 700 --step 300 --rank';
  for (const shard of [1, 2, 3]) egps(`${scan} --shard ${shard}/3 -o ${shard}.part`);
  expect(egps('merge 3.part 1.part 2.part')).toMatchObject({ status: 0, stdout: egps(scan).stdout });
  expect(egps('merge 3.part 1.part')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('missing: 2/3'),
  });
});

test("fst and hka take the desktop program's flags", () => {
  writeFileSync(join(cwd, 'more.vcf'), header + record(2600, '0|0\t0|0\t1|1\t1|1'));
  const flags = '-v a.vcf.gz;more.vcf -i1 a.txt -i2 b.txt -mq 0 -sz 2000 -st 1000';
  expect(egps(`hka ${flags}`).stdout.split('\n').slice(1, 3)).toEqual([
    '1\t1\t2000\t2000\t1\tNA',
    '1\t1001\t3000\t2000\t2\t1',
  ]);
  expect(egps(`fst ${flags} -inb a.bed`).stdout).toMatch(
    /^chrom.*\tfst_pop1_pop2\n1\t1\t2000\t100\t1\t0.6666666667\n1\t1001\t3000\t0\t0\tNA\n/,
  );
});

test('draw makes each kind of file from a scan table', () => {
  egps('scan a.vcf.gz --pops pops.tsv --stats pi,fst --window 1kb -o scan.tsv');
  const svg = egps('draw scan.tsv --columns pi_A --outliers fst_A_B --percent 50').stdout;
  expect(svg).toContain('top 50% (≥ 0.6667)');
  expect(svg).not.toContain('>B<');
  for (const [suffix, start] of [
    ['pdf', '%PDF'],
    ['png', '\u0089PNG'],
    ['jpeg', '\u00ff\u00d8\u00ff'],
  ]) {
    expect(egps(`draw scan.tsv --width 400 --height 300 -o scan.${suffix}`).status).toBe(0);
    expect(read(`scan.${suffix}`).toString('latin1').startsWith(start)).toBe(true);
  }
  expect([16, 20].map((at) => read('scan.png').readUInt32BE(at))).toEqual([1200, 900]);
  expect(egps('draw a.nwk').stdout).toContain('>c</text>');
  expect(egps('draw scan.tsv --outliers fst').stderr).toContain(
    'no column "fst". It has "pi_A", "pi_B", "fst_A_B"',
  );
});
