import { mkdirSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { urlSource } from '@egps/formats';
import { fileSource } from '@egps/formats/node';
import { UsageError } from '@egps/runtime';
import { afterAll, expect, test } from 'vitest';
import { cwd, egps } from '../testing/folder.ts';
import { withPartners } from './served-files.ts';
import { serve } from './server.ts';

mkdirSync(join(cwd, 'site/assets'), { recursive: true });
const written = {
  'site/index.html': '<head></head>',
  'site/assets/a.js': '1',
  'x.vcf.gz': '0123456789',
  'x.vcf.gz.tbi': 'index',
  'a.maf.config': 'x',
  'r_jav.list': '',
  'r_library_length.list': '',
};
for (const [name, text] of Object.entries(written)) writeFileSync(join(cwd, name), text);

let onAlign = (fasta, options) => {
  if (options.engine !== 'mafft') throw new UsageError('No such engine.');
  return fasta.toUpperCase();
};
const files = await withPartners(
  ['x.vcf.gz', 'a.maf', 'r_jav.list', 'x.vcf.gz.tbi'].map((name) => fileSource(join(cwd, name))),
);
const { server, url } = await serve(
  { workbench: join(cwd, 'site'), files, engines: ['mafft'], align: async (...given) => onAlign(...given) },
  0,
);
afterAll(() => void server.close());
const { origin, pathname: prefix, port } = new URL(url);

/** Unlike fetch, it sends the path and the headers as they are given. */
const ask = (path, headers = {}, body?) =>
  new Promise((resolve, reject) => {
    const answered = (response) =>
      resolve(response.toArray().then((parts) => [response.statusCode, Buffer.concat(parts).toString()]));
    request({ host: '127.0.0.1', port, path, headers, method: body ? 'POST' : 'GET' }, answered)
      .on('error', reject)
      .end(body);
  });

test('it listens on loopback, and lists the files with their partners', async () => {
  expect(server.address().address).toBe('127.0.0.1');
  const session = await (await fetch(`${url}session`)).json();
  expect(session.files.map(({ name }) => name.slice(cwd.length + 1))).toEqual([
    'x.vcf.gz',
    'x.vcf.gz.tbi',
    'a.maf',
    'a.maf.config',
    'r_jav.list',
    'r_library_length.list',
  ]);
  expect(await ask(prefix)).toEqual([200, '<head><meta name="egps-server" /></head>']);
  expect((await fetch(`${url}assets/a.js`)).headers.get('content-type')).toBe('text/javascript');
});

test.each([
  ['bytes=2-4', 206, '234'],
  ['bytes=7-', 206, '789'],
  ['bytes=-2', 206, '89'],
  ['bytes=8-99', 206, '89'],
  ['bytes=10-', 416, ''],
  ['bytes=0-1,4-5', 200, '0123456789'],
])('the range %s', async (range, ...expected) =>
  expect(await ask(`${prefix}files/0`, { range })).toEqual(expected),
);

test('the reader of addresses takes its sizes and parts', async () => {
  const source = urlSource(`${url}files/0`);
  expect([await source.size(), await source.read(3, 2)]).toEqual([10, Uint8Array.of(51, 52)]);
});

test.each([
  ['no token', '/files/0', {}, 403],
  ['a wrong token', `/${'0'.repeat(32)}/files/0`, {}, 403],
  ['another host', `${prefix}files/0`, { host: `other.invalid:${port}` }, 403],
  ['another origin', `${prefix}files/0`, { origin: 'http://127.0.0.1:1' }, 403],
  ['a file that was not named', `${prefix}files/6`, {}, 404],
  ['a path out of the folder', `${prefix}../a.txt`, {}, 404],
  ['an encoded one', `${prefix}assets/%2e%2e/%2e%2e/a.txt`, {}, 404],
])('a request with %s is refused', async (_, path, headers, status) =>
  expect((await ask(path, headers))[0]).toBe(status),
);

test('only its own page can align, and leaving stops the work', async () => {
  expect(await ask(`${prefix}align?engine=mafft`, { origin }, '>a\nac')).toEqual([200, '>A\nAC']);
  expect(await ask(`${prefix}align?engine=other`, { origin }, '>a\nac')).toEqual([400, 'No such engine.']);
  expect((await ask(`${prefix}align?engine=mafft`, {}, '>a\nac'))[0]).toBe(403);
  const [leaving, stopped] = [new AbortController(), Promise.withResolvers()];
  onAlign = (_, __, { signal }) => {
    signal.addEventListener('abort', () => stopped.resolve('stopped'));
    leaving.abort();
    return stopped.promise;
  };
  await expect(
    fetch(`${url}align`, { method: 'POST', body: 'x', headers: { origin }, signal: leaving.signal }),
  ).rejects.toThrow('abort');
  expect(await stopped.promise).toBe('stopped');
});

test('the command refuses a missing file, a pipe and a port that is taken', () => {
  expect(egps('open nothing.vcf')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching('nothing.vcf: there is no such file'),
  });
  expect(egps('open -', 'x').stderr).toMatch('Save it as a file first');
  expect(egps(`open --port ${port}`)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(`Port ${port} cannot be used`),
  });
});
