import { memorySource } from '@egps/formats';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { alignSequences } from './align-sequences.ts';
import { alignAnalysis, alignAnalysisWith } from './analysis.ts';
import { simulateFamily, sumOfPairs } from './simulated-family.ts';

const bare = (row) => row.replaceAll('-', '');
const named = (sequences) => ({ names: sequences.map((_, at) => `s${at}`), sequences });
const rowsOf = ({ sequences }) => sequences.map((row) => new TextDecoder().decode(row));
const align = async (sequences, options?, task?) =>
  rowsOf(await alignSequences(named(sequences), options, task));
const run = async (text, options = {}, task = {}, analysis = alignAnalysis) =>
  [...(await analysis.run({ input: memorySource(text) }, options, task)).text()].join('');

describe.each(['consistency', 'progressive'])('%s', (method) => {
  test('removing the gaps gives back the input, and no column is empty', { timeout: 120_000 }, async () => {
    const unrelated = fc.constantFrom('A', 'ACGU', 'ACGTNRY?', 'ACDEFGHIKLMNPQRSTVWYXUO*').chain((letters) =>
      fc.array(
        fc.string({
          unit: fc.constantFrom(...letters.split('')),
          minLength: 1,
          maxLength: 50,
          size: 'max',
        }),
        { minLength: 1, maxLength: 9 },
      ),
    );
    const related = fc
      .record({
        alphabet: fc.constantFrom('nucleotide', 'protein'),
        count: fc.integer({ min: 2, max: 6 }),
        length: fc.constantFrom(40, 900),
        depth: fc.constantFrom(0.01, 0.3),
        seed: fc.nat(),
      })
      .map((model) => simulateFamily({ ...model, indels: 0.1, ragged: 0.2 }).map(bare));
    await fc.assert(
      fc.asyncProperty(fc.oneof(unrelated, related), async (sequences) => {
        const rows = await align(sequences, { method }, { threads: 1 });
        expect(rows.map(bare)).toEqual(sequences);
        expect(new Set(rows.map(({ length }) => length)).size).toBe(1);
        expect(rows[0].split('').every((_, column) => rows.some((row) => row[column] !== '-'))).toBe(true);
      }),
      { numRuns: 40 },
    );
  });

  test('a deletion and a fragment go where they belong', async () => {
    const truth = [
      'MKVLAAGIWDERTYHCNPQFSMKLE',
      'MKVLAAGIW---TYHCNPQFSMKLE',
      '-----AGIWDERTYHCNPQ------',
      'MRVLSAGIWDEKTYHCNPQYSMKLE',
    ];
    expect(await align(truth.map(bare), { method })).toEqual(truth);
  });

  test.each([
    ['protein', 0.6],
    ['nucleotide', 0.15],
  ])(
    'a simulated %s family comes out nearly right, and alike on any threads',
    { timeout: 60_000 },
    async (alphabet, depth) => {
      const truth = simulateFamily({
        alphabet,
        count: 12,
        length: method === 'progressive' ? 1200 : 200,
        depth,
        indels: 0.04,
        seed: 101,
      });
      const rows = await align(truth.map(bare), { method }, { threads: 1 });
      expect(sumOfPairs(truth, rows)).toBeGreaterThan(0.9);
      expect(await align(truth.map(bare), { method }, { threads: 3 })).toEqual(rows);
    },
  );

  test('it reports progress, and can be cancelled', async () => {
    const controller = new AbortController();
    const onProgress = ({ fraction }) => fraction > 0 && controller.abort(new Error('stopped'));
    await expect(
      align(['ACGTT', 'ACTT', 'AGGT'], { method }, { signal: controller.signal, onProgress }),
    ).rejects.toThrow('stopped');
  });
});

test(
  'long genomes are aligned through anchors, across a long deletion and a run of N',
  { timeout: 60_000 },
  async () => {
    const truth = simulateFamily({
      alphabet: 'nucleotide',
      count: 5,
      length: 120_000,
      depth: 0.01,
      indels: 0.05,
      seed: 2,
    });
    truth[1] = truth[1].slice(0, 9000) + '-'.repeat(3000) + truth[1].slice(12_000);
    truth[2] =
      truth[2].slice(0, 50_000) + truth[2].slice(50_000, 50_400).replace(/\w/g, 'N') + truth[2].slice(50_400);
    const result = await alignSequences(named(truth.map(bare)));
    expect(result.method).toBe('progressive');
    expect(sumOfPairs(truth, rowsOf(result))).toBeGreaterThan(0.998);
    await expect(align(truth, { method: 'consistency' })).rejects.toThrow('Choose the progressive method');
  },
);

test(
  'refinement does not scatter letters over the sparse columns of a large family',
  { timeout: 120_000 },
  async () => {
    const truth = simulateFamily({
      alphabet: 'protein',
      count: 700,
      length: 300,
      depth: 0.8,
      indels: 0.02,
      seed: 1,
    });
    expect(sumOfPairs(truth, await align(truth.map(bare)))).toBeGreaterThan(0.93);
  },
);

test('the score counts pairs of upper-case letters', () => {
  expect(sumOfPairs(['ACg', 'ACg', 'AC-'], ['ACG-', 'AC-G', 'A-C-'])).toBe(4 / 6);
  expect(() => sumOfPairs(['AC'], ['AG'])).toThrow('differ');
});

test('names, order and letters are kept; old gaps go; an empty sequence is a row of gaps', async () => {
  const warnings = [];
  const text = '>b 1 (x)\nacgu-uagcuagg\n>none\n>a\nACGUUAGCUAGG\n>a\nACGUUAGCU\n';
  expect(await run(text, {}, { onWarning: (message) => warnings.push(message) })).toBe(
    '>b 1 (x)\nACGUUAGCUAGG\n>none\n------------\n>a\nACGUUAGCUAGG\n>a\nACGUUAGCU---\n',
  );
  expect(warnings.join('\n')).toMatch(/gaps are dropped[^]*share a name: "a"[^]*rows of gaps: "none"/);
});

test('wrong input and options are named', async () => {
  await expect(align(['AC', 'A1'])).rejects.toThrow('sequence "s1" has "1" at position 2');
  await expect(run('>a\n--\n>b\n--\n')).rejects.toThrow('no letters to align');
  await expect(run('>a\nA\n', { gapOpen: 2 })).rejects.toThrow(
    '--gap-open goes with --engine mafft or clustalw, not builtin',
  );
  await expect(run('>a\nA\n', { engine: 'mafft' })).rejects.toThrow('MAFFT runs only from the egps command');
});

test('another engine sees stand-ins, and only its gaps are taken over', async () => {
  const [text, seen] = ['>x; $(y)\nACU?\n>z\nCU\n', []];
  const answering = (answer) =>
    run(
      text,
      { engine: 'mafft', gapOpen: 2 },
      {},
      alignAnalysisWith((fasta, options) => Promise.resolve(seen.push(fasta, options) && answer)),
    );
  expect(await answering('>s2\n-ct-\n>s1\nactn\n')).toBe('>x; $(y)\nACU?\n>z\n-CU-\n');
  expect(seen).toEqual(['>s1\nACTN\n>s2\nCT\n', { engine: 'mafft', gapOpen: '2', alphabet: 'nucleotide' }]);
  await expect(answering('>s1\nACTN\n')).rejects.toThrow('sequence 2 is missing');
  await expect(answering('>s1\nACTN\n>s2\n-C--\n')).rejects.toThrow('changed the length of sequence 2');
  await expect(answering('<html>')).rejects.toThrow('MAFFT gave no usable alignment');
});
