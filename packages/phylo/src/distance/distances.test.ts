import { Random } from '@egps/runtime';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { buildTree } from '../build-tree.ts';
import { referenceDistances } from '../testing/reference.ts';
import { computeDistances } from './distances.ts';

const alignmentOf = (texts, alphabet = 'nucleotide') => ({
  names: texts.map((_, index) => `s${index}`),
  sequences: texts.map((text) => new TextEncoder().encode(text)),
  columns: texts[0].length,
  alphabet,
});

function simulate({ seed, count, columns, alphabet, change, unknown }) {
  const random = new Random(seed);
  const [letters, others] =
    alphabet === 'protein' ? ['ACDEFGHIKLMNPQRSTVWY', '-XBZ*?'] : ['ACGTU', '-NRYMKSWBDHV?*!'];
  const pick = (from) => from[random.below(from.length)];
  const ancestor = Array.from({ length: columns }, () => pick(letters));
  const descend = (letter) =>
    random.uniform() < unknown ? pick(others) : random.uniform() < change ? pick(letters) : letter;
  return Array.from({ length: count }, () => ancestor.map(descend).join(''));
}

test('the kernel equals the reference for every model and rule for gaps', async () => {
  const shapes = fc.record({
    seed: fc.nat(),
    size: fc.constantFrom([2, 1], [70, 33], [5, 511], [5, 512], [9, 1500], [3, 17_000], [3, 33_000]),
    kind: fc.constantFrom(
      ...['count', 'p', 'jc69', 'k2p', 'k2p'].map((model) => ['nucleotide', model]),
      ['protein', 'p'],
      ['protein', 'poisson'],
    ),
    rule: fc.constantFrom(['pairwise', 0], ['complete', 100], ['partial:80', 80]),
    change: fc.constantFrom(0.05, 0.5, 1),
    unknown: fc.constantFrom(0, 0.0005, 0.02),
    threads: fc.integer({ min: 1, max: 3 }),
  });
  const property = fc.asyncProperty(
    shapes,
    async ({ size: [count, columns], kind: [alphabet, model], rule: [gaps, percent], threads, ...rest }) => {
      const texts = simulate({ count, columns, alphabet, ...rest }).map((text) => `A${text.slice(1)}`);
      const { values } = await computeDistances(alignmentOf(texts, alphabet), { model, gaps }, { threads });
      const expected = referenceDistances(texts, alphabet, model, percent);
      expect([...values]).toEqual(
        expected.map((value) =>
          Number.isNaN(value) ? NaN : expect.closeTo(value, model === 'count' ? 6 : 9),
        ),
      );
    },
  );
  await fc.assert(property, { numRuns: 100 });
});

test('the kernel equals the reference with base frequencies and averaged codes, whole or in pieces', async () => {
  const shapes = fc.record({
    seed: fc.nat(),
    size: fc.constantFrom([40, 200], [5, 513], [4, 1500]),
    model: fc.constantFrom('count', 'tv', 'tv-ratio', 'k2p', 't92', 'tn84', 'tn93'),
    rule: fc.constantFrom(['pairwise', 0], ['partial:80', 80]),
    ambiguous: fc.constantFrom('gap', 'average'),
    frequencies: fc.constantFrom('alignment', 'pair'),
    unknown: fc.constantFrom(0, 0.1),
  });
  const property = fc.asyncProperty(
    shapes,
    async ({ seed, size: [count, columns], rule: [gaps, percent], unknown, ...options }) => {
      const texts = simulate({ seed, count, columns, alphabet: 'nucleotide', change: 0.2, unknown });
      const whole = alignmentOf(texts);
      const { values } = await computeDistances(whole, { ...options, gaps }, { threads: 1 });
      expect([...values]).toEqual(
        referenceDistances(texts, 'nucleotide', options.model, percent, options).map((value) =>
          expect.closeTo(value, 8),
        ),
      );
      async function* pieces() {
        for (let from = 0; from < columns; from += 170)
          yield alignmentOf(texts.map((text) => text.slice(from, from + 170)));
      }
      expect((await computeDistances({ ...whole, pieces: pieces() }, { ...options, gaps })).values).toEqual(
        values,
      );
    },
  );
  await fc.assert(property, { numRuns: 60 });
});

test('Tajima–Nei, worked by hand', async () => {
  // 20 sites, of which one is A–G and one C–T, and the bases are equally common. Then p = 0.1,
  // c = 2 · 0.05² / (2 · 0.25²) = 0.04, and b = (1 − 0.25 + 0.01 / 0.04) / 2 = 0.5, so d = −0.5 ln(0.8).
  const same = 'ACGT'.repeat(4);
  const { values } = await computeDistances(
    alignmentOf([`${same}ACAC`, `${same}GTAC`, `${same}GTGT`, `${same}ACGT`]),
    { model: 'tn84' },
  );
  expect(values[0]).toBeCloseTo(0.1115717757, 10);
});

test('N is no difference, and R against A is half a transition', async () => {
  const pair = alignmentOf(['AAAA', 'RNAA']);
  const of = async (options) => (await computeDistances(pair, options)).values[0];
  expect([
    await of({ model: 'count' }),
    await of({ model: 'p', ambiguous: 'average' }),
    await of({ model: 'tv', ambiguous: 'average' }),
  ]).toEqual([0, 0.5 / 3, 0]);
});

test('4DTv takes the third positions of fourfold codons that start alike', async () => {
  expect(
    await computeDistances(alignmentOf(['GCAGGAAAACTAGTA', 'GCTGGGAATTTTGTA']), {
      model: 'tv',
      fourfold: true,
    }),
  ).toMatchObject({ sites: 3, values: Float64Array.of(1 / 3) });
});

test('the bootstrap gives the binomial standard error, the same on any threads, and its replicates', async () => {
  const pair = alignmentOf(['A'.repeat(400), 'C'.repeat(80) + 'A'.repeat(320)]);
  const options = { model: 'p', bootstrap: 2000, seed: 7 };
  const { errors, replicates } = await computeDistances(pair, options, { threads: 1 });
  expect(errors[0] / Math.sqrt((0.2 * 0.8) / 400)).toBeCloseTo(1, 1);
  expect((await computeDistances(pair, options, { threads: 3 })).errors).toEqual(errors);
  expect((await computeDistances(pair, { ...options, seed: 8 })).errors).not.toEqual(errors);
  const drawn = (await Array.fromAsync(replicates())).map(({ values }) => values[0]);
  const mean = drawn.reduce((total, value) => total + value) / 2000;
  expect(Math.sqrt(drawn.reduce((total, value) => total + (value - mean) ** 2, 0) / 1999)).toBeCloseTo(
    errors[0],
    12,
  );
});

test('counters do not overflow when every site of a long pair differs', async () => {
  const { values } = await computeDistances(
    alignmentOf(['A', 'C', 'G'].map((base) => base.repeat(100_000))),
    { model: 'count' },
  );
  expect([...values]).toEqual([100_000, 100_000, 100_000]);
});

test("gives Yang's distances for human and orangutan 12S rRNA", async () => {
  // Computational Molecular Evolution, chapter 1: 948 sites, 84 transitions and 6 transversions.
  const alignment = alignmentOf(['A'.repeat(948), 'G'.repeat(84) + 'C'.repeat(6) + 'A'.repeat(858)]);
  expect((await computeDistances(alignment, { model: 'jc69' })).values[0]).toBeCloseTo(0.1015, 4);
  expect((await computeDistances(alignment)).values[0]).toBeCloseTo(0.1046, 4);
});

test('an undefined pair is named, and gets no number and no tree', async () => {
  const alignment = alignmentOf(['AAAA--', 'ACCC--', '----AA']);
  const warnings = [];
  const { values } = await computeDistances(
    alignment,
    { model: 'jc69' },
    { onWarning: (message) => warnings.push(message) },
  );
  expect([...values]).toEqual([NaN, NaN, NaN]);
  expect(warnings[0]).toContain('3 pairs: "s0" and "s1" (saturated); "s0" and "s2" (no shared sites)');
  await expect(buildTree(alignment)).rejects.toThrow('no distance between "s0" and "s1" (saturated)');
  await expect(buildTree(alignment, { gaps: 'complete' })).rejects.toThrow('no column is left');
});

test('refuses a model of the wrong alphabet, and what is no alignment', async () => {
  await expect(computeDistances(alignmentOf(['MK', 'ML'], 'protein'), { model: 'k2p' })).rejects.toThrow(
    'Choose from count, p, poisson',
  );
  await expect(computeDistances(alignmentOf(['AC', 'ACG']))).rejects.toThrow('"s1" has 3 sites, not 2');
  await expect(computeDistances(alignmentOf(['AC']))).rejects.toThrow('only one sequence');
});
