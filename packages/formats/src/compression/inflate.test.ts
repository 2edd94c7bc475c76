import { constants, deflateRawSync, inflateRawSync } from 'node:zlib';
import { Random } from '@egps/runtime';
import { expect, test } from 'vitest';
import { LineKernel } from '../vcf/kernel/line-kernel.ts';

const MOST = 65_536;
const kernel = new LineKernel({ samples: [] });
const [streamAt, textAt] = [kernel.reserve(2 * MOST), kernel.reserve(MOST)];

function inflate(stream, most = MOST) {
  kernel.site.memory.set(stream, streamAt);
  const length = kernel.exports.inflate(streamAt, stream.length, textAt, most);
  return length < 0 ? undefined : Buffer.from(kernel.site.memory.subarray(textAt, textAt + length));
}

/** Letters of very uneven frequency, which need long codes, among repeats of every distance and length. */
function textOf(random) {
  const text = Buffer.alloc(Math.floor((MOST + 1) ** random.uniform()) - random.below(2));
  const [repeating, spread] = [random.uniform() ** 3, 100 ** random.uniform()];
  for (let at = 0; at < text.length;) {
    const distance = Math.floor((at + 1) ** random.uniform());
    if (at === 0 || random.uniform() > repeating) text[at++] = spread * random.exponential();
    else
      for (let left = 400 ** random.uniform(); left > 0 && at < text.length; left--, at++)
        text[at] = text[at - distance];
  }
  return text;
}

const STRATEGIES = ['DEFAULT_STRATEGY', 'FILTERED', 'HUFFMAN_ONLY', 'RLE', 'FIXED'].map(
  (name) => constants[`Z_${name}`],
);
const deflate = (text, random) =>
  deflateRawSync(text, {
    level: random.below(10),
    strategy: STRATEGIES[random.below(5)],
    memLevel: 1 + random.below(9),
  });

test('it undoes zlib at every level and strategy, and writes no more than it may', () => {
  const random = new Random(1);
  for (let round = 0; round < 2000; round++) {
    const text = textOf(random);
    const stream = deflate(text, random);
    expect(inflate(stream, text.length)?.equals(text)).toBe(true);
    if (text.length > 0) expect(inflate(stream, text.length - 1)).toBe(undefined);
    expect(inflate(stream.subarray(0, -1))).toBe(undefined);
  }
});

test('a damaged stream is refused, or read as zlib reads it', () => {
  const random = new Random(2);
  let refused = 0;
  for (let round = 0; round < 4000; round++) {
    const stream = deflate(textOf(random), random);
    stream[Math.floor(stream.length ** random.uniform()) - 1] ^= 1 << random.below(8);
    const ours = inflate(stream);
    let theirs;
    try {
      theirs = inflateRawSync(stream, { maxOutputLength: MOST });
    } catch {
      refused++;
    }
    expect(ours?.toString('latin1')).toBe(theirs?.toString('latin1'));
  }
  expect(refused).toBeGreaterThan(1000);
});
