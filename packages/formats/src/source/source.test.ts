import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { detectFormat } from '../detect.ts';
import { readText } from '../text/lines.ts';
import { blobSource, memorySource } from './blob-source.ts';
import { fileSource } from './file-source.node.ts';
import { pipeSource } from './pipe-source.ts';
import { urlSource } from './url-source.ts';

const text = Array.from({ length: 200_000 }, (_, line) => `>s${line}\nACGT\n`).join('');
const folder = mkdtempSync(join(tmpdir(), 'egps-'));
const server = createServer(({ url, headers }, response) => {
  const [, from, to] = /bytes=(\d+)-(\d+)/.exec(headers.range ?? '') ?? [];
  if (url.startsWith('/missing')) response.writeHead(404).end();
  else if (url === '/cut')
    response.writeHead(200, { 'content-length': 1e6 }).write(text.slice(0, 500), () => response.destroy());
  else if (!from || url === '/plain') response.writeHead(200, { 'content-length': text.length }).end(text);
  else if (from >= text.length) response.writeHead(416).end();
  else
    response
      .writeHead(206, { 'content-range': `bytes ${from}-${to}/${text.length}` })
      .end(text.slice(+from, +to + 1));
});
const address = (path) => `http://127.0.0.1:${server.address().port}${path}`;

beforeAll(async () => {
  writeFileSync(join(folder, 'a.fa'), text);
  await once(server.listen(0, '127.0.0.1'), 'listening');
});
afterAll(() => {
  server.close();
  rmSync(folder, { recursive: true });
});

test.each([
  ['memory', () => memorySource(text)],
  ['a File', () => blobSource(new File([text], 'a.fa'))],
  ['a path', () => fileSource(join(folder, 'a.fa'))],
  ['a URL', () => urlSource(address('/a.fa'))],
])('%s gives its size, ranges and stream', async (_, open) => {
  const source = open();
  expect(await source.size()).toBe(text.length);
  expect(Buffer.from(await source.read(1000, 20)).toString()).toBe(text.slice(1000, 1020));
  expect(await source.read(text.length - 2, 20)).toHaveLength(2);
  expect(await source.read(text.length + 5, 20)).toHaveLength(0);
  expect((await readText(source)) === text).toBe(true);
});

test.each([
  ['plain', Buffer.from(text)],
  ['gzip', gzipSync(text)],
])('a %s pipe can be previewed and then read whole, once', async (_, bytes) => {
  const pieces = Array.from({ length: Math.ceil(bytes.length / 999) }, (__, at) =>
    bytes.subarray(999 * at, 999 * at + 999),
  );
  const source = pipeSource(() => Readable.from(pieces), 'pipe');
  expect((await detectFormat(source)).format).toBe('fasta');
  expect((await detectFormat(source)).format).toBe('fasta');
  expect((await readText(source)) === text).toBe(true);
  await expect(readText(source)).rejects.toThrow('only once');
});

test('failures name the source, without the query of an address', async () => {
  await expect(readText(fileSource(join(folder, 'no')))).rejects.toThrow('no: there is no such file');
  await expect(readText(fileSource(folder))).rejects.toThrow('it is a folder');
  await expect(readText(urlSource(address('/missing?key=secret')))).rejects.toThrow(
    '/missing: the server answered 404',
  );
  await expect(readText(urlSource(address('/cut')))).rejects.toThrow('the download broke off');
  await expect(urlSource(address('/plain')).read(5, 5)).rejects.toThrow('does not serve parts');
});
