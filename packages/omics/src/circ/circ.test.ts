import { memorySource, readCircRnas, readInsertLengths } from '@egps/formats';
import { Random } from '@egps/runtime';
import { describe, expect, test } from 'vitest';
import { filterCircRnas } from './filter.ts';
import { exonsText, reconstructIsoforms } from './isoforms.ts';
import { apportion, dot, nonNegativeLeastSquares } from './nnls.ts';
import { simulateCiri } from './simulate.ts';

const LIBRARY = { lengths: [280], counts: [1] };
const rangesOf = (text) => text.split(',').map((exon) => exon.split('-').map(Number));
const circleOf = async (text) => (await Array.fromAsync(readCircRnas(memorySource(text))))[0];
const readsByExons = ({ isoforms }) =>
  Object.fromEntries(isoforms.map((each) => [exonsText(each), each.reads]));

/** `truth` gives the BSJ reads of each isoform. */
async function recover(truth, { seed = 1, edit = (text) => text, maxIsoforms = 10 } = {}) {
  const isoforms = Object.entries(truth).map(([exons, reads]) => ({ exons: rangesOf(exons), reads }));
  const { list, library } = simulateCiri([{ contig: '1', isoforms }], new Random(seed));
  return reconstructIsoforms(await circleOf(edit(list)), await readInsertLengths(memorySource(library)), {
    maxIsoforms,
  });
}

function line({ annotated = 'n/a', predicted = 'n/a', pairs, merged = 'n/a' }) {
  return circleOf(`1:101|1000\t1\t101\t1000\t${annotated}\t${predicted}\tn/a\t${pairs}\t${merged}\tg\t+\n`);
}

const SKIPPED = { '101-280,1001-1075,2001-2090,3001-3130': 600, '101-280,2001-2090,3001-3130': 1400 };

describe('known mixtures of simulated reads', () => {
  test.each(
    Object.entries({
      'a skipped exon': SKIPPED,
      'a long skipped exon': { '101-180,1001-1600,3001-3090': 1000, '101-180,3001-3090': 1000 },
      'another donor': { '101-200,1001-1150': 1500, '101-245,1001-1150': 500 },
      'acceptors three bases apart': { '101-200,1001-1150': 1500, '101-200,1004-1150': 500 },
      'a retained intron': { '101-220,311-430': 1200, '101-430': 800 },
      'exclusive exons': { '101-200,501-580,1001-1100': 400, '101-200,701-820,1001-1100': 1600 },
      'two exons that come together': {
        '101-160,301-360,501-550,701-760,901-960': 1000,
        '101-160,501-550,901-960': 1000,
      },
      'three isoforms': {
        '101-200,301-380,501-570,701-800': 1000,
        '101-200,501-570,701-800': 700,
        '101-200,701-800': 300,
      },
    }),
  )(
    '%s: each isoform is within 0.04 of its share, and the mean of five runs within 0.015',
    async (_, truth) => {
      const runs = await Promise.all(
        [1, 2, 3, 4, 5].map(async (seed) => readsByExons(await recover(truth, { seed }))),
      );
      for (const run of runs) expect(Object.values(run).reduce((sum, reads) => sum + reads)).toBe(2000);
      for (const [exons, reads] of Object.entries(truth)) {
        const errors = runs.map((run) => (run[exons] - reads) / 2000);
        expect(Math.max(...errors.map(Math.abs))).toBeLessThan(0.04);
        expect(Math.abs(errors.reduce((sum, error) => sum + error) / 5)).toBeLessThan(0.015);
      }
    },
  );

  test('splices that were filed under NULL are recovered from the segments', async () => {
    const lost = await recover(SKIPPED, { edit: (text) => text.replaceAll(/<\d+:\d+::/g, '<NULL::') });
    expect(lost).toEqual(await recover(SKIPPED));
    expect(lost.isoforms.map(({ length }) => length)).toEqual([400, 475]);
  });

  test('segments that overrun their exons change nothing', async () => {
    const edit = (text) =>
      text
        .replaceAll('-280!', '-284!')
        .replaceAll(/(?<=[(|])101-/g, '96-')
        .replaceAll(/(?<=[(|])2001-/g, '1999-');
    expect(await recover(SKIPPED, { edit })).toEqual(await recover(SKIPPED));
  });

  test('with room for one isoform, the deeper gets every read', async () => {
    expect(readsByExons(await recover(SKIPPED, { maxIsoforms: 1 }))).toEqual({
      '101-280,2001-2090,3001-3130': 2000,
    });
  });

  test('the main isoform is found among a thousand paths', async () => {
    const exons = Array.from({ length: 21 }, (_, at) => `${101 + 100 * at}-${120 + 100 * at}`);
    const rare = Array.from({ length: 10 }, (_, at) => [exons.toSpliced(2 * at + 1, 1).join(), 15]);
    const { isoforms } = await recover({ [exons.join()]: 850, ...Object.fromEntries(rare) });
    expect(exonsText(isoforms[0])).toBe(exons.join());
    expect(isoforms[0].reads).toBeGreaterThan(750);
  });

  test('a circle too long for its reads is broken, and its length is a minimum', async () => {
    const [isoform, ...others] = (await recover({ '101-700,1001-1900,3001-3600': 50 })).isoforms;
    expect([others, isoform.reads, isoform.breaks]).toEqual([[], 50, [1]]);
    expect(exonsText(isoform)).toMatch(/^101-\d+,0-0,\d+-3600$/);
    expect(isoform.length).toBeLessThan(900);
  });

  test('choices that no pair spans are reported as ambiguous', async () => {
    const far = { '41-220,301-360,501-1500,1701-1760,1901-2080': 500, '41-220,501-1500,1901-2080': 500 };
    expect((await recover(far)).ambiguous).toBe(true);
    expect((await recover(SKIPPED)).ambiguous).toBe(false);
  });
});

test('with few reads, a full isoform is a true one, and a broken one lies within the truth', async () => {
  const random = new Random(5);
  const states = new Set();
  for (let seed = 0; seed < 100; seed++) {
    const exons = Array.from({ length: 1 + random.below(7) }, (_, at) => [
      500 * at + 1,
      500 * at + 30 + random.below(200),
    ]);
    const truth = [exons, ...(exons.length > 2 ? [exons.toSpliced(1, 1)] : [])].map((each) =>
      each.map((exon) => exon.join('-')).join(),
    );
    const { isoforms } = await recover(
      Object.fromEntries(truth.map((each) => [each, 2 + random.below(20)])),
      { seed },
    );
    const isOutside = ({ start, end }) => !exons.some(([from, to]) => from <= start && end <= to);
    const isWrong = (isoform) =>
      isoform.breaks.length > 0 ? isoform.exons.some(isOutside) : !truth.includes(exonsText(isoform));
    expect(isoforms.filter(isWrong)).toEqual([]);
    for (const { breaks } of isoforms) states.add(breaks.length > 0);
  }
  expect(states.size).toBe(2);
});

describe('the graph', () => {
  test('the two ends of a read across the BSJ are no splice, even near exon boundaries', async () => {
    const circle = await line({
      annotated: '101:150,501:560,951:1000,',
      pairs: '<NULL::a(101-149!60|952-1000!60|)()>',
    });
    expect(readsByExons(reconstructIsoforms(circle, LIBRARY))).toEqual({ '101-149,0-0,952-1000': 1 });
  });

  test('nor are they when clipping leaves both exactly on boundaries', async () => {
    const annotated = '101:130,201:230,501:560,971:1000,';
    const circle = await line({ annotated, pairs: '<130:201::a(101-130!60|201-230!60|971-1000!60|)()>' });
    expect(readsByExons(reconstructIsoforms(circle, LIBRARY))).toEqual({ '101-130,201-230,0-0,971-1000': 1 });
  });

  test('a merged read joins what the pairs leave apart', async () => {
    const given = {
      annotated: '101:200,501:560,901:1000,',
      pairs: '<NULL::a(101-150!60|951-1000!60|)(110-190!60|)>',
    };
    const merged = 'm##921-1000,101-200,501-560,901-930,&&';
    expect(reconstructIsoforms(await line(given), LIBRARY).isoforms[0].breaks).toEqual([1]);
    expect(readsByExons(reconstructIsoforms(await line({ ...given, merged }), LIBRARY))).toEqual({
      '101-200,501-560,901-1000': 1,
    });
  });

  test('a circRNA with no aligned segment has no isoform, and a library needs lengths', async () => {
    const circle = await line({ pairs: '<NULL::a(NA|)(NA|)>' });
    expect(reconstructIsoforms(circle, LIBRARY).isoforms).toEqual([]);
    expect(() => reconstructIsoforms(circle, { lengths: [], counts: [] })).toThrow(/no insert lengths/);
  });
});

test('non-negative least squares meets the Karush-Kuhn-Tucker conditions', () => {
  const random = new Random(1);
  const vector = () => Array.from({ length: 12 }, () => random.normal());
  for (let run = 0; run < 200; run++) {
    const [columns, b] = [Array.from({ length: 1 + (run % 9) }, vector), vector()];
    const gram = columns.map((one) => columns.map((other) => dot(one, other)));
    const x = nonNegativeLeastSquares(
      gram,
      columns.map((column) => dot(column, b)),
    );
    for (const [at, column] of columns.entries()) {
      const slope = dot(column, b) - dot(gram[at], x);
      expect(x[at]).toBeGreaterThanOrEqual(0);
      expect(x[at] > 0 ? Math.abs(slope) : slope).toBeLessThan(1e-9);
    }
  }
});

test('reads are rounded by largest remainder', () => {
  expect(apportion([0.46, 0.27, 0.27], 10)).toEqual([4, 3, 3]);
});

describe('filters', () => {
  const circles = [5, 50, 20, 10, 10, 3, 2, 0, 0, 0].map((reads, at) => ({
    reads,
    contig: at < 3 ? 'chr1' : 'chr2',
    start: 100 * at + 1,
    end: 100 * at + 150,
  }));
  test.each([
    [{}, [50, 20, 10, 10]],
    [{ minReads: 3, maxReads: 10 }, [5, 10, 10, 3]],
    [{ topExpression: 70 }, [50, 20]],
    [{ topExpression: 70.1 }, [50, 20, 10, 10]],
    [{ topRank: 10 }, [50]],
    [{ topRank: 11 }, [50, 20]],
    [{ topRank: 50, minReads: 0 }, [5, 50, 20, 10, 10]],
    [{ topRank: 20, region: 'chr2' }, []],
    [{ region: '1:250-250', minReads: 0 }, [50, 20]],
    [{ region: 'chr1:101|250', minReads: 0 }, [50]],
  ])('%j', (filters, reads) => {
    expect(filterCircRnas(circles, filters).map((circle) => circle.reads)).toEqual(reads);
  });

  test('percentages count the circRNAs that are not held', () => {
    expect(filterCircRnas(circles, { topExpression: 50 }, [900])).toEqual([]);
    expect(() => filterCircRnas(circles, { maxReads: 5 })).toThrow(/cannot be under the fewest, 10/);
  });
});
