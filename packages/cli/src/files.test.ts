// What the command does with paths, with names in its tables, and when it is interrupted.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { cwd, egps, files, node, vcf, words } from './testing/folder.ts';

function folderWith(name, contents) {
  const folder = join(cwd, name);
  mkdirSync(folder);
  for (const [file, content] of Object.entries(contents)) writeFileSync(join(folder, file), content);
  return folder;
}

const run = (...given) => spawnSync(node, [...words(''), ...given], { cwd, encoding: 'utf8' });

test('paths may have spaces, any script and upper-case suffixes, and their partners are found', () => {
  const folder = folderWith('my 数据 é', {
    '样本 1.VCF.GZ': files['a.vcf.gz'],
    'Ελλάς 2.MAF': files['a.maf'],
    'Ελλάς 2.MAF.CONFIG': 'y\nx\n',
    '组 A.TXT': 'a\nb\n',
  });
  const [variants, maf, list] = ['样本 1.VCF.GZ', 'Ελλάς 2.MAF', '组 A.TXT'].map((name) =>
    join(folder, name),
  );
  expect(run('scan', variants, '--pop', `A=${list}`).stdout).toBe(egps('scan a.vcf.gz --pop A=a.txt').stdout);
  expect(run('sets', list, 'b.txt').stdout).toBe('sets\tcount\n组 A\t2\nb\t2\n');
  expect(run('convert', maf, '-o', join(folder, '新 3.FASTA')).status).toBe(0);
  expect(readFileSync(join(folder, '新 3.FASTA'), 'utf8')).toBe('>y\nC\n>x\nA\n');
  expect(run('draw', 'a.nwk', '-o', join(folder, '图 4.PDF')).status).toBe(0);
  expect(readFileSync(join(folder, '图 4.PDF'), 'latin1')).toMatch(/^%PDF/);

  expect(run('index', variants).status).toBe(0);
  renameSync(`${variants}.tbi`, `${variants}.TBI`);
  expect(run('view', variants, '--region', '1:1-9')).toMatchObject({
    stdout: expect.stringMatching(/^1\t5\t.*\n$/),
    stderr: '',
  });
  writeFileSync(`${variants}.TBI`, 'damaged');
  expect(run('view', variants, '--region', '1:1-9').stderr).toContain('.VCF.GZ.TBI is damaged');
});

test.each([
  '3,,,\na,0,0.2,0.4\nb,0.2,0,0.4\nc,0.4,0.4,0\n',
  'My distances\n\n3\na 0 0.2 0.4\nb 0.2 0 0.4\nc 0.4 0.4 0\n',
  'taxon\ta\tb\tc\na\t0\t0.2\t0.4\nb\t0.2\t0\t0.4\nc\t0.4\t0.4\t0\n',
])('the distances %j give their tree', (text) => {
  expect(egps('tree -', text).stdout).toBe('(a:0.1,b:0.1,c:0.3);\n');
});

test('no cell of a table starts like a formula', () => {
  const folder = folderWith('formulas', {
    'a.maf': files['a.maf'].replace('s x.', 's =x.'),
    'a.vcf': vcf.replace(/^1\t/gm, '=x\t'),
    'a.fa': '>=x\nAC\n>b\nAC\n',
    'a.tsv': 'id\ta\tb\tc\td\n=x\t1\t2\t4\t6\ng\t3\t5\t4\t8\n',
    'a.txt': '=x\nb\n',
  });
  for (const line of [
    'info a.maf',
    'scan a.vcf',
    'distance a.fa --to tsv',
    'convert a.tsv --to tsv',
    'cluster a.tsv --k 2',
    'deg a.tsv --group A=a,b --group B=c,d --scale log2',
    'sets a.txt --list',
  ]) {
    const { stdout } = spawnSync(node, words(line), { cwd: folder, encoding: 'utf8' });
    expect([line, stdout.includes("'=x"), /(^|\t)=/m.test(stdout)]).toEqual([line, true, false]);
  }
});

test.each(['SIGINT', 'SIGTERM', 'SIGHUP'])('after %s, the output is as it was', async (signal) => {
  const folder = folderWith(signal, { 'out.ms': 'old' });
  const child = spawn(node, words('ms 2 1e12 -t 1 -o out.ms --threads 1'), { cwd: folder });
  await vi.waitUntil(() => readdirSync(folder).length > 1, 20_000);
  child.kill(signal);
  expect(await once(child, 'close')).toEqual([null, signal]);
  expect([readdirSync(folder), readFileSync(join(folder, 'out.ms'), 'utf8')]).toEqual([['out.ms'], 'old']);
});

test('an interrupted batch leaves the files that were finished, and no other', async () => {
  const folder = folderWith('batch', { 'a.fa': files['a.fa'] });
  // It waits for its second input.
  const child = spawn(node, words('align a.fa - --out-dir out'), { cwd: folder });
  await vi.waitUntil(() => existsSync(join(folder, 'out/a.aligned.fasta')), 20_000);
  child.kill('SIGINT');
  expect(await once(child, 'close')).toEqual([null, 'SIGINT']);
  expect(readdirSync(join(folder, 'out'))).toEqual(['a.aligned.fasta']);
  expect(readFileSync(join(folder, 'out/a.aligned.fasta'), 'utf8')).toBe(egps('align a.fa').stdout);
});
