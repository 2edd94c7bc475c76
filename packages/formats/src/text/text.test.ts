import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { memorySource } from '../source/blob-source.ts';
import { readText } from './lines.ts';

const text = 'name\tplace\nJosé\tŠibenik\n';
const utf16 = (content) => Buffer.from(content, 'utf16le');

test.each([
  ['UTF-8', Buffer.from(text)],
  ['a byte-order mark', Buffer.from(`\ufeff${text}`)],
  ['UTF-16 LE', utf16(`\ufeff${text}`)],
  ['UTF-16 BE', utf16(`\ufeff${text}`).swap16()],
  ['UTF-16 with no mark', utf16(text)],
  ['UTF-16 in gzip', gzipSync(utf16(`\ufeff${text}`))],
  ['carriage returns', Buffer.from(text.replaceAll('\n', '\r'))],
  ['mixed line ends', Buffer.from(text.replace('\n', '\r').replace('\n', '\r\n'))],
])('reads %s', async (_, bytes) => {
  const onWarning = (message) => expect.unreachable(message);
  expect(await readText(memorySource(bytes), { onWarning })).toBe(text);
});

test('reads Windows-1252, and says that it guessed', async () => {
  const warnings = [];
  const bytes = Buffer.from(text.replace('Š', '\u008a'), 'latin1');
  expect(
    await readText(memorySource(bytes, 'a.txt'), { onWarning: (message) => warnings.push(message) }),
  ).toBe(text);
  expect(warnings).toEqual([expect.stringContaining('a.txt is not UTF-8')]);
});
