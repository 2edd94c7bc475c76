// Wright's F-statistics from heterozygosities, after Nei (1977), with populations weighted by their sizes.

/** Individuals that are AA, Aa and aa. */
export type Genotypes = readonly [number, number, number];

export interface Step {
  title: string;
  /** Each is a formula with its numbers put in, and its value. */
  lines: string[];
}

const shown = (value: number): string =>
  Number.isFinite(value) ? String(Number(value.toFixed(4))).replace('-', '−') : 'undefined';

export function fStatistics(populations: readonly Genotypes[]): {
  steps: Step[];
  fis: number;
  fst: number;
  fit: number;
} {
  const rows = populations.map(([AA, Aa, aa], at) => {
    const n = AA + Aa + aa;
    const p = (2 * AA + Aa) / (2 * n);
    return { AA, Aa, n, p, observed: Aa / n, expected: 2 * p * (1 - p), name: `Population ${at + 1}` };
  });
  const total = rows.reduce((sum, { n }) => sum + n, 0);
  const mean = (key: 'p' | 'observed' | 'expected'): [number, string] => {
    const value = rows.reduce((sum, row) => sum + row.n * row[key], 0) / total;
    return [
      value,
      `(${rows.map((row) => `${row.n} × ${shown(row[key])}`).join(' + ')}) / ${total} = ${shown(value)}`,
    ];
  };
  const [[p, ofP], [hi, ofHi], [hs, ofHs]] = [mean('p'), mean('observed'), mean('expected')];
  const ht = 2 * p * (1 - p);
  const [fis, fst, fit] = [(hs - hi) / hs, (ht - hs) / ht, (ht - hi) / ht];
  const each = (line: (row: (typeof rows)[0]) => string): string[] =>
    rows.map((row) => `${row.name}: ${line(row)}`);
  const steps = [
    {
      title: 'The frequency of A in each population: p = (2 AA + Aa) / 2n',
      lines: each((row) => `(2 × ${row.AA} + ${row.Aa}) / ${2 * row.n} = ${shown(row.p)}`),
    },
    {
      title: 'The share of heterozygotes that is seen: Aa / n',
      lines: each((row) => `${row.Aa} / ${row.n} = ${shown(row.observed)}`),
    },
    {
      title: 'The share that random mating within it would give: 2p(1 − p)',
      lines: each((row) => `2 × ${shown(row.p)} × ${shown(1 - row.p)} = ${shown(row.expected)}`),
    },
    {
      title: 'The means of those two, by the sizes of the populations',
      lines: [`Seen: HI = ${ofHi}`, `Expected: HS = ${ofHs}`],
    },
    {
      title: 'The share that random mating among them all would give',
      lines: [`The mean of p = ${ofP}`, `HT = 2 × ${shown(p)} × ${shown(1 - p)} = ${shown(ht)}`],
    },
    {
      title: 'Each F is a lack of heterozygotes, as a share of those expected',
      lines: [
        `Within the populations: FIS = (HS − HI) / HS = (${shown(hs)} − ${shown(hi)}) / ${shown(hs)} = ${shown(fis)}`,
        `Between them: FST = (HT − HS) / HT = (${shown(ht)} − ${shown(hs)}) / ${shown(ht)} = ${shown(fst)}`,
        `In all: FIT = (HT − HI) / HT = (${shown(ht)} − ${shown(hi)}) / ${shown(ht)} = ${shown(fit)}`,
        ...(hs === 0
          ? ['Where only one allele is present, no heterozygotes are expected, and none can be lacking.']
          : []),
      ],
    },
  ];
  return { steps, fis, fst, fit };
}
