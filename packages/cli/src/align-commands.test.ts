import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { alignWithEngine, installedEngines } from './align-engines.ts';
import { cwd, egps, node, words } from './testing/folder.ts';

const RAW = '>one long name\nMKVLAAGIWDERTYHC\n>two\nMKVLAAGIWTYHC\n';
const ALIGNED = '>one long name\nMKVLAAGIWDERTYHC\n>two\nMKVLAAGIW---TYHC\n';
writeFileSync(join(cwd, 'raw.fa'), RAW);
writeFileSync(join(cwd, 'bad.fa'), '>x\nAC#T\n');
afterEach(() => vi.unstubAllEnvs());

/** A folder with a script that stands in for MAFFT, and a folder for temporary files. */
function standIn(name, script?) {
  const folder = join(cwd, name);
  mkdirSync(join(folder, 'tmp'), { recursive: true });
  if (script) writeFileSync(join(folder, 'mafft'), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  return { PATH: folder, TMPDIR: join(folder, 'tmp') };
}
const withMafft = (env, more = '') =>
  spawnSync(node, words(`align raw.fa --engine mafft ${more}`), { cwd, env, encoding: 'utf8' });

test('one file is aligned to standard output', () => {
  expect(egps('align -', RAW)).toMatchObject({
    status: 0,
    stdout: ALIGNED,
    stderr: 'note: Aligned 2 protein sequences in 16 columns, with the built-in consistency method.\n',
  });
  expect(JSON.parse(egps('align raw.fa --json --method progressive').stdout)).toMatchObject({
    method: 'progressive',
    columns: 16,
  });
});

test('a batch goes into a folder, and a bad file does not stop the others', () => {
  expect(egps('align raw.fa a.fa')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--out-dir'),
  });
  expect(egps('align raw.fa ./raw.fa --out-dir twice').stderr).toContain('would both be written');
  expect(egps('align raw.fa a.fa --out-dir good --to clustal').stdout).toBe(
    'good/raw.aligned.aln\ngood/a.aligned.aln\n',
  );
  const { status, stderr } = egps('align bad.fa raw.fa --out-dir mixed');
  expect([status, readdirSync(join(cwd, 'mixed'))]).toEqual([1, ['raw.aligned.fasta']]);
  expect(stderr).toMatch(/bad\.fa, line 2[^]*1 of 2 files could not be aligned: "bad\.fa"/);
  expect(readFileSync(join(cwd, 'mixed/raw.aligned.fasta'), 'utf8')).toBe(ALIGNED);
});

test('a missing program says how to install it, and a failing one what it said', () => {
  expect(withMafft(standIn('none'))).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('sudo apt install mafft'),
  });
  const env = standIn('failing', 'echo "$@" >&2; exit 3');
  expect(withMafft(env, '--strategy l-ins-i --gap-open 2 --threads 1').stderr).toContain(
    'MAFFT failed (status 3): --localpair --amino --maxiterate 1000 --op 2 --thread 1 --threadit 0 input.fasta',
  );
  expect(readdirSync(env.TMPDIR)).toEqual([]);
});

test("a program sees neither the sequences' names nor the file's", () => {
  writeFileSync(join(cwd, '$(x);.fa'), '>--a; $(b) `c`\nAC\n>d\nAC\n');
  const env = standIn(
    'seeing',
    `echo "$@" > '${cwd}/seen'; /bin/cat input.fasta >> '${cwd}/seen'; /bin/cat input.fasta`,
  );
  const { stdout } = spawnSync(node, words('align $(x);.fa --engine mafft --threads 1'), {
    cwd,
    env,
    encoding: 'utf8',
  });
  expect(stdout).toBe('>--a; $(b) `c`\nAC\n>d\nAC\n');
  expect(readFileSync(join(cwd, 'seen'), 'utf8')).toBe(
    '--auto --nuc --thread 1 --threadit 0 input.fasta\n>s1\nAC\n>s2\nAC\n',
  );
});

test('the server takes only the fixed options', async () => {
  vi.stubEnv('PATH', standIn('fixed', 'printf ">s2\\nMKVLAAGIW---TYHC\\n>s1\\nMKVLAAGIWDERTYHC\\n"').PATH);
  expect(await installedEngines()).toEqual(['mafft']);
  expect(await alignWithEngine(RAW, { engine: 'mafft', gapOpen: '2' }, {})).toBe(ALIGNED);
  for (const options of [
    { engine: 'builtin' },
    { to: 'nexus' },
    { constructor: 'x' },
    { guide: 'quick' },
    { gapOpen: '2 --x' },
    { strategy: 'x' },
  ])
    await expect(alignWithEngine(RAW, { engine: 'mafft', ...options }, {})).rejects.toMatchObject({
      name: 'UsageError',
    });
});

test.each(['cancel', 'signal'])(
  'a %s ends the program and its children, and leaves no files',
  async (how) => {
    const beats = join(cwd, `${how}.beats`);
    const env = standIn(how, `(while :; do echo >> '${beats}'; /bin/sleep 0.02; done) & wait`);
    const started = () => vi.waitUntil(() => existsSync(beats), 20_000);
    if (how === 'cancel') {
      for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
      const controller = new AbortController();
      void started().then(() => controller.abort(new Error('stopped')));
      await expect(alignWithEngine(RAW, { engine: 'mafft' }, { signal: controller.signal })).rejects.toThrow(
        'stopped',
      );
    } else {
      const child = spawn(node, words('align raw.fa --engine mafft'), { cwd, env });
      await started();
      child.kill('SIGINT');
      expect(await once(child, 'close')).toEqual([null, 'SIGINT']);
    }
    const before = readFileSync(beats).length;
    await new Promise((resolve) => setTimeout(resolve, 300));
    expect([readFileSync(beats).length, readdirSync(env.TMPDIR)]).toEqual([before, []]);
  },
);
