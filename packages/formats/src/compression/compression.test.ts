import { randomBytes } from 'node:crypto';
import { crc32, gzipSync } from 'node:zlib';
import { Kernel } from '@egps/runtime/internal';
import { bgzip, bgzipBlock } from '@egps/tooling/bgzip';
import { describe, expect, test } from 'vitest';
import recordKernel from '../generated/record-kernel.ts';
import { memorySource } from '../source/blob-source.ts';
import { readText } from '../text/lines.ts';
import * as onNode from './gunzip.node.ts';
import * as onWeb from './gunzip.web.ts';

const text = Array.from({ length: 20_000 }, (_, line) => `line ${line * 7919}\n`).join('');
const read = (bytes) => readText(memorySource(bytes, 'a.gz'));

test('the CRC kernel agrees with zlib at every kind of length', () => {
  const kernel = new Kernel(recordKernel);
  kernel.exports.prepareCrc(kernel.reserve(kernel.exports.crcWorkspaceBytes()));
  const bytes = randomBytes(65_600);
  const at = kernel.copyIn(bytes);
  const around = (length) => Array.from({ length: 40 }, (_, step) => length - step);
  for (const length of [39, 320, 620, 3000, 4830, 9630, 65_280, 65_536].flatMap(around)) {
    const start = length % 17;
    expect(kernel.exports.crc32(at + start, length) >>> 0).toBe(crc32(bytes.subarray(start, start + length)));
  }
});

describe.each([
  ['Node', onNode],
  ['browsers', onWeb],
])('gzip in %s', (_, { gunzipStream }) => {
  async function inflate(...pieces) {
    const inflated = [];
    for await (const piece of gunzipStream(pieces)) inflated.push(piece);
    return Buffer.concat(inflated).toString();
  }
  const members = [gzipSync(text), gzipSync(''), gzipSync('more')];

  test('reads every member, wherever the chunks are cut', async () => {
    const whole = Buffer.concat(members);
    expect(await inflate(whole)).toBe(`${text}more`);
    expect(await inflate(...members)).toBe(`${text}more`);
    const cut = members[0].length + 1;
    expect(await inflate(whole.subarray(0, cut), whole.subarray(cut))).toBe(`${text}more`);
    expect(await inflate(whole, Buffer.alloc(100))).toBe(`${text}more`);
  });

  test('refuses a cut or changed file', async () => {
    await expect(inflate(members[0].subarray(0, -3))).rejects.toThrow('end of file');
    await expect(inflate(members[0], members[2].subarray(0, 12))).rejects.toThrow('end of file');
    await expect(inflate(members[0].with(-6, members[0].at(-6) ^ 1))).rejects.toThrow('incorrect data check');
  });
});

test('bgzip files are read whole, also when joined', async () => {
  expect(await read(Buffer.concat([bgzip(text, 5000), bgzip('more')]))).toBe(`${text}more`);
});

test('damage is named with its place', async () => {
  const first = bgzipBlock(Buffer.from(text.slice(0, 50_000)));
  const second = bgzipBlock(Buffer.from('end\n'));
  await expect(read(Buffer.concat([first, second.subarray(0, 20)]))).rejects.toThrow(
    `a.gz: it is truncated: it ends inside the compressed block at byte ${first.length}`,
  );
  await expect(read(first)).rejects.toThrow(`ends at byte ${first.length} without bgzip's end marker`);
  await expect(read(Buffer.concat([first, second.with(-8, second.at(-8) ^ 1), bgzip('')]))).rejects.toThrow(
    `block at byte ${first.length} is corrupt`,
  );
  await expect(read(gzipSync(text).subarray(0, 9000))).rejects.toThrow('a.gz: the gzip data are truncated');
});

test('other archives and binary formats are named', async () => {
  await expect(read(Buffer.from('PK\u0003\u0004....'))).rejects.toThrow('zip archive');
  await expect(read(bgzip('BCF\u0002\u0002\0\0\0'))).rejects.toThrow('it is a BCF file');
  await expect(read(Buffer.alloc(0))).rejects.toThrow('a.gz: it is empty');
});
