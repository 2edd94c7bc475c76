import { once } from 'node:events';
import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';
import { bgzipBlock } from '@egps/tooling/bgzip';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { collect } from '../bytes.ts';
import { memorySource } from '../source/blob-source.ts';
import { urlSource } from '../source/url-source.ts';
import { bytesBefore, codecOf, ENCODINGS } from './codec.ts';
import { encodeAs } from './format.ts';
import { findInText, replaceAll } from './search.ts';
import { segmentAt } from './segments.ts';
import { copyText, openTextFile } from './text-file.ts';

const limits = { page: 32, reach: 256, fold: 16, held: 0 };
const WRITERS = {
  'utf-8': (text) => Buffer.from(text),
  'utf-16le': (text) => Buffer.from(text, 'utf16le'),
  'utf-16be': (text) => Buffer.from(text, 'utf16le').swap16(),
};
// In UTF-16, ਊ is two bytes that each equal a line feed.
const letters = fc.array(
  fc.constantFrom('a', 'a', 'b', 'B', ' ', '\n', '\r\n', 'é', '基', '😀', 'ਊ', 'abababababababababab'),
  { maxLength: 60, size: 'max' },
);
const encodings = fc.constantFrom(...Object.keys(WRITERS));
const saved = async (text) => Buffer.from(await collect(copyText(text).chunks));

async function opened(bytes, options = {}) {
  const file = await openTextFile(memorySource(Uint8Array.from(bytes), 'f.txt'), { limits, ...options });
  await file.index({});
  return file;
}

const textOf = async (string, encoding = 'utf-8') =>
  (await opened(WRITERS[encoding](string), { encoding })).text();

describe('against a string', { timeout: 120_000 }, () => {
  test('edits, lines, and saving with a mark', () =>
    fc.assert(
      fc.asyncProperty(
        encodings,
        letters,
        fc.array(
          fc.tuple(
            fc.nat(),
            fc.nat(5),
            letters.map((all) => all.slice(0, 4)),
            fc.boolean(),
          ),
        ),
        async (encoding, model, edits) => {
          const write = WRITERS[encoding];
          const offsetOf = (at) => write(model.slice(0, at).join('')).length;
          let text = (await opened(write(`\ufeff${model.join('')}`))).text();
          for (const [place, length, typed, isPasted] of edits) {
            const at = place % (model.length + 1);
            const content = isPasted
              ? text.withPieces(text.piecesIn(offsetOf(1), offsetOf(6)))
              : write(typed.join(''));
            text = text.replace(offsetOf(at), offsetOf(at + length), content);
            model = model.toSpliced(at, length, ...(isPasted ? model.slice(1, 6) : typed));
            expect(await text.lineAt(text.size)).toBe(model.join('').split('\n').length - 1);
          }
          const copy = copyText(text);
          const bytes = await collect(copy.chunks);
          expect(Buffer.from(bytes)).toEqual(write(`\ufeff${model.join('')}`));
          for (const version of [text, copy.reopen(memorySource(bytes))]) {
            let line = 0;
            for (const [at, letter] of model.entries()) {
              expect(await version.lineAt(offsetOf(at))).toBe(line);
              if (letter.length < 3) expect(await version.boundary(offsetOf(at + 1) - 1)).toBe(offsetOf(at));
              if (letter.endsWith('\n')) expect(await version.lineStart(++line)).toBe(offsetOf(at + 1));
            }
            expect(await version.lineStart(line + 1)).toBeUndefined();
          }
        },
      ),
      { numRuns: 60 },
    ));

  test('segments are short, make up the lines, and are the same from anywhere', () =>
    fc.assert(
      fc.asyncProperty(encodings, letters, async (encoding, model) => {
        const text = await textOf(model.join(''), encoding);
        const lines = [];
        for (let at = 0; at !== undefined;) {
          const segment = await segmentAt(text, at);
          expect(segment.start).toBe(at);
          expect(segment.end - at).toBeLessThanOrEqual(2 * limits.fold);
          for (let inside = at; inside < (segment.next ?? text.size + 1); inside += text.codec.unit)
            expect(await segmentAt(text, inside)).toEqual(segment);
          lines.push((segment.startsLine ? '' : lines.pop()) + segment.text);
          at = segment.next;
        }
        expect(lines).toEqual(model.join('').split(/\r?\n/));
      }),
      { numRuns: 40 },
    ));

  const patterns = fc.constantFrom(
    'a',
    'aba',
    'b{1,9}',
    '^',
    '$',
    '^a|B$',
    'a*',
    '\\n',
    '(?<=b)(.)',
    '😀|é',
    '.\\n?',
    'x',
  );
  const replacements = fc.constantFrom('', 'Z', '<$&$1>', '基\n', '0123456789'.repeat(3));

  test('replacing all, twice over', () =>
    fc.assert(
      fc.asyncProperty(
        encodings,
        letters,
        fc.constantFrom('\n', '\r\n', '\r'),
        fc.array(fc.tuple(patterns, replacements), { minLength: 2, maxLength: 2 }),
        async (encoding, parts, lineEnd, steps) => {
          let model = `\n${parts.join('').replaceAll('\r', '')}`;
          let text = await textOf(model.replaceAll('\n', lineEnd), encoding);
          for (const [pattern, replacement] of steps) {
            const result = await replaceAll(text, { query: { text: pattern, isPattern: true }, replacement });
            const expression = new RegExp(pattern, 'gimu');
            const isWhole = (at) => !(model.codePointAt(at - 1) > 0xffff);
            const matches = [...model.matchAll(expression)].filter(({ index }) => isWhole(index));
            expect(result.count).toBe(matches.length);
            for (const match of matches.toReversed()) {
              const put = replacement.replace('$&', match[0]).replace('$1', () => match[1] ?? '$1');
              model = model.slice(0, match.index) + put + model.slice(match.index + match[0].length);
            }
            text = result.text;
            expect(await saved(text)).toEqual(WRITERS[encoding](model.replaceAll('\n', lineEnd)));
            expect(await text.lineAt(text.size)).toBe(model.split('\n').length - 1);
          }
        },
      ),
      { numRuns: 40 },
    ));

  test('finding forwards and backwards', () =>
    fc.assert(
      fc.asyncProperty(
        encodings,
        letters,
        fc.nat(),
        fc.constantFrom('B', 'é', '😀', 'b ', 'x'),
        async (encoding, model, place, wanted) => {
          const [string, write] = [model.join(''), WRITERS[encoding]];
          const before = model.slice(0, place % (model.length + 1)).join('');
          const [text, search, offset] = [
            await textOf(string, encoding),
            { query: { text: wanted, matchCase: true } },
            write(before).length,
          ];
          const offsetOf = (index) => (index < 0 ? undefined : write(string.slice(0, index)).length);
          expect((await findInText(text, search, { from: offset }))?.start).toBe(
            offsetOf(string.indexOf(wanted, before.length)),
          );
          expect((await findInText(text, search, { to: offset, last: true }))?.start).toBe(
            offsetOf(before ? string.lastIndexOf(wanted, before.length - 1) : -1),
          );
        },
      ),
      { numRuns: 30 },
    ));
});

test.each(Object.keys(ENCODINGS))('any bytes in %s have known widths and boundaries', async (encoding) => {
  const codec = codecOf(encoding);
  await fc.assert(
    fc.property(fc.uint8Array({ maxLength: 40 }), (random) => {
      const bytes = random.subarray(0, random.length - (random.length % codec.unit));
      const text = codec.decode(bytes);
      expect(codec.decode(codec.encode(text))).toBe(text);
      let index = 0;
      for (const letter of text) {
        const [start, end] = [
          bytesBefore(codec, text, index),
          bytesBefore(codec, text, (index += letter.length)),
        ];
        expect(codec.boundary(bytes, end - codec.unit)).toBe(start);
      }
      expect(bytesBefore(codec, text, text.length)).toBe(bytes.length);
    }),
  );
});

test.each([
  ['gbk', 'bbf9d2f2', '基因'],
  ['shift_jis', '88e293608e71', '遺伝子'],
  ['windows-1251', 'e3e5ed', 'ген'],
  [undefined, '4dfc6c6c65722080', 'Müller €'],
  [undefined, '610062000a00', 'ab\n'],
  [undefined, '6100626364650a', 'a\0bcde\n'],
])('%s %s is %s', async (encoding, hex, string) => {
  const text = (await opened(Buffer.from(hex, 'hex'), { encoding })).text();
  expect(await text.string(0, text.size)).toBe(string);
  expect(Buffer.from(encodeAs(text.format, string)).toString('hex')).toBe(hex);
});

test('mixed line ends and invalid bytes survive a replacement around them', async () => {
  const latin = (text) => Buffer.from(text, 'latin1');
  const text = (await opened(latin('\xef\xbb\xbfa\xff\r\n\xc3a\n\xc3\xa9\ra'))).text();
  const result = await replaceAll(text, { query: { text: 'a(.?)', isPattern: true }, replacement: '$1b' });
  expect(await saved(result.text)).toEqual(latin('\xef\xbb\xbf\xffb\r\n\xc3b\n\xc3\xa9\rb'));
});

test('whole words, and signs that mean nothing outside a pattern', async () => {
  const result = await replaceAll(await textOf('a.1 aa.1 a.12 ax1 A.1'), {
    query: { text: 'a.1', wholeWord: true },
    replacement: '$&\\n',
  });
  expect(String(await saved(result.text))).toBe('$&\\n aa.1 a.12 ax1 $&\\n');
});

test('what cannot be done says why', async () => {
  const long = await textOf('a'.repeat(1000));
  await expect(findInText(long, { query: { text: 'a+', isPattern: true } }, {})).rejects.toThrow('too long');
  await expect(findInText(long, { query: { text: '(', isPattern: true } }, {})).rejects.toThrow(
    'not valid: unterminated group',
  );
  await expect(opened([1, 0, 0, 2, 9, 9])).rejects.toThrow('f.txt: it is not text');
  expect(() => codecOf('windows-1252').encode('基')).toThrow(
    'Windows-1252, the encoding of this text, has no "基"',
  );
});

test('a pattern that would never finish is cancelled', async () => {
  const search = { query: { text: '(a*)*b', isPattern: true } };
  await expect(
    findInText(await textOf('a'.repeat(60)), search, {}, { signal: AbortSignal.timeout(300) }),
  ).rejects.toThrow('timeout');
});

describe('compressed', { timeout: 60_000 }, () => {
  const lines = Array.from({ length: 9000 }, (_, line) => `line ${line}\n`);
  const bytes = Buffer.from(lines.join(''));
  const blocks = [bytes.subarray(0, 50_000), bytes.subarray(50_000), Buffer.alloc(0)].map((part) =>
    bgzipBlock(part),
  );

  test.each([
    ['gzip, with more pages than places', gzipSync(bytes), 64],
    ['padded gzip', Buffer.concat([gzipSync(bytes), Buffer.alloc(99)]), 4096],
    ['bgzip', Buffer.concat(blocks), 5000],
  ])('%s is read at any line', async (_, packed, page) => {
    const file = await opened(packed, { limits: { ...limits, page, fold: 64 } });
    const text = file.text();
    for (const line of [8999, 17, 4500, 4499, 0])
      expect(`${(await segmentAt(text, await text.lineStart(line))).text}\n`).toBe(lines[line]);
    expect((await saved(text)).equals(bytes)).toBe(true);
    expect(file.fault).toBeUndefined();
  });

  test.each([
    [gzipSync(bytes).subarray(0, 5000), 'the gzip data are truncated'],
    [blocks[0], "the bgzip data are truncated (bgzip's end marker is missing)"],
    [gzipSync(bytes).fill(7, gzipSync(bytes).length - 8), 'the gzip data are corrupt (incorrect data check)'],
  ])('a damaged file shows what it has (%#)', async (packed, fault) => {
    const file = await opened(packed, { limits: { ...limits, page: 4096 } });
    expect(file.fault).toBe(fault);
    expect(await file.text().string(0, 14)).toBe('line 0\nline 1\n');
  });
});

test('10 GB in one line opens, and is edited past 2³², by reading a few pages', async () => {
  let read = 0;
  const source = {
    name: 'big',
    size: async () => 1e10,
    read: async (_, length) => ((read += length), new Uint8Array(length).fill(65)),
  };
  const text = (await openTextFile(source)).text().replace(9e9, 9e9 + 1, Buffer.from('x\ny'));
  expect((await segmentAt(text, 9e9)).text).toMatch(/^A+x$/);
  expect(await segmentAt(text, 9e9 + 2)).toMatchObject({ start: 9e9 + 2, startsLine: true });
  expect(await text.lineAt(9e9)).toBeUndefined();
  expect(read).toBeLessThan(4e6);
});

test.each([true, false])('a file on a server opens (with ranges: %s)', async (hasRanges) => {
  const bytes = Buffer.from('a line of text\n'.repeat(1e6));
  let sent = 0;
  const server = createServer(({ headers }, response) => {
    const [, first, last] = ((hasRanges && /(\d+)-(\d+)/.exec(headers.range)) || []).map(Number);
    const part = first === undefined ? bytes : bytes.subarray(first, last + 1);
    if (first !== undefined)
      response.writeHead(206, { 'Content-Range': `bytes ${first}-${last}/${bytes.length}` });
    sent += part.length;
    response.end(part);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  try {
    const source = urlSource(`http://127.0.0.1:${server.address().port}/f.txt`);
    const text = (await openTextFile(source, { limits: { ...limits, page: 1 << 18 } })).text();
    expect(await segmentAt(text, 14e6)).toMatchObject({ start: 13_999_995, text: 'a line of text' });
    expect(sent < 1e6).toBe(hasRanges);
  } finally {
    server.close().closeAllConnections();
  }
});
