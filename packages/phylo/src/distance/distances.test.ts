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
    alphabet === 'protein' ? ['ACDEFGHIKLMNPQRSTVWY', '-XBZ*?'] : ['ACGTU', '-NRYM?*!'];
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
        expected.map((value) => (Number.isNaN(value) ? NaN : expect.closeTo(value, 9))),
      );
    },
  );
  await fc.assert(property, { numRuns: 100 });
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
