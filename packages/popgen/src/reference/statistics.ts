// A window's statistics from their definitions. Only the variances of Fu and Li's and of Fay and Wu's
// tests are shared with the fast path; published values check those.
import { fayWuVariance, fuLiStarVariance, fuLiVariance } from '../scan/neutrality.ts';

/** A call's alleles, with `.` for a missing one. */
export interface Call {
  alleles: string[];
  phased: boolean;
}

/** A site as one population has it. */
export interface Sample {
  calls: Call[];
  called: string[];
  ancestor: string | undefined;
}

type Values = Record<string, number>;

export const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);
export const varies = (called: string[]): boolean => new Set(called).size > 1;
const copies = (called: string[], allele: string | undefined): number =>
  called.filter((each) => each === allele).length;
const share = (called: string[], allele: string): number => copies(called, allele) / called.length;
const harmonic = (n: number, power: number = 1): number =>
  sum(Array.from({ length: n - 1 }, (_, i) => (i + 1) ** -power));
const pairsAmong = (n: number): number => (n * (n - 1)) / 2;

/** The chance that a draw from each differs. */
function between(first: string[], second: string[]): number {
  return 1 - sum([...new Set(first)].map((allele) => share(first, allele) * share(second, allele)));
}

function within(called: string[]): number {
  return (called.length / (called.length - 1)) * between(called, called);
}

function tajimaVariance(s: number, n: number): number {
  const [a1, a2] = [harmonic(n), harmonic(n, 2)];
  const c1 = (n + 1) / (3 * (n - 1)) - 1 / a1;
  const c2 = (2 * (n * n + n + 3)) / (9 * n * (n - 1)) - (n + 2) / (a1 * n) + a2 / a1 ** 2;
  return (c1 / a1) * s + (c2 / (a1 ** 2 + a2)) * s * (s - 1);
}

function test(
  sites: Sample[],
  term: (site: Sample, n: number) => number,
  variance: (s: number, n: number) => number,
): number {
  const n = Math.round(sum(sites.map(({ called }) => called.length)) / sites.length);
  return n >= 4
    ? sum(sites.map((site) => term(site, site.called.length))) / Math.sqrt(variance(sites.length, n))
    : NaN;
}

function fuFs(segregating: Sample[]): number {
  const sites = segregating.filter(({ calls }) => calls.every(({ alleles }) => !alleles.includes('.')));
  const n = sites[0]?.called.length ?? 0;
  const isReadable = ({ alleles, phased }: Call): boolean =>
    alleles.length <= 2 && (phased || !varies(alleles));
  if (n < 4 || !sites.every(({ called, calls }) => called.length === n && calls.every(isReadable)))
    return NaN;
  const k = new Set(sites[0]!.called.map((_, place) => sites.map(({ called }) => called[place]).join())).size;
  const theta = sum(sites.map(({ called }) => within(called)));
  // Sequence i + 1 is of a new haplotype with the chance θ/(θ + i).
  let chances = [1];
  for (let i = 0; i < n; i++) {
    const before = chances;
    chances = [...before, 0].map((chance, j) => (chance * i + (before[j - 1] ?? 0) * theta) / (theta + i));
  }
  return Math.log(sum(chances.slice(k)) / sum(chances.slice(0, k)));
}

/** `length` is undefined for the callable denominator. */
export function populationStatistics(sites: Sample[], length: number | undefined): Values {
  const segregating = sites.filter(({ called }) => varies(called));
  const compared = sites.filter(({ called }) => called.length >= 2).map(({ called }) => called);
  const derived = ({ called, ancestor }: Sample): number => called.length - copies(called, ancestor);
  const polarised = segregating.filter((site) => derived(site) < site.called.length);
  const singletons = ({ called }: Sample): number =>
    called.length === 2 ? 2 : Number(called.some((allele) => copies(called, allele) === 1));
  const diversity = (i: number, n: number): number => (i * (n - i)) / pairsAmong(n);
  return {
    pi:
      length === undefined
        ? sum(compared.map((called) => within(called) * pairsAmong(called.length))) /
          sum(compared.map((called) => pairsAmong(called.length)))
        : sum(compared.map(within)) / length,
    theta: sum(segregating.map(({ called }) => 1 / harmonic(called.length))) / (length ?? compared.length),
    tajima_d: test(segregating, ({ called }, n) => within(called) - 1 / harmonic(n), tajimaVariance),
    fu_li_d: test(polarised, (site, n) => 1 - harmonic(n) * Number(derived(site) === 1), fuLiVariance),
    fu_li_d_star: test(
      segregating,
      (site, n) => n / (n - 1) - harmonic(n) * singletons(site),
      fuLiStarVariance,
    ),
    fu_fs: fuFs(segregating),
    fay_wu_h: test(
      polarised,
      (site, n) => diversity(derived(site), n) - derived(site) ** 2 / pairsAmong(n),
      () => 1,
    ),
    fay_wu_h_norm: test(
      polarised,
      (site, n) => diversity(derived(site), n) - derived(site) / (n - 1),
      fayWuVariance,
    ),
  };
}

/** The components a, and a + b + c, for each allele, in the paper's terms with r populations. */
function weirCockerham(site: Sample[]): [number, number][] {
  const genotypes = site.map(({ calls }) =>
    calls.map(({ alleles }) => alleles).filter((alleles) => alleles.length === 2 && !alleles.includes('.')),
  );
  const sizes = genotypes.map((own) => own.length);
  const r = sizes.length;
  const mean = sum(sizes) / r;
  if (sizes.includes(0) || mean === 1) return [];
  const nc = (r * mean - sum(sizes.map((n) => n * n)) / (r * mean)) / (r - 1);
  return [...new Set(genotypes.flat(2))].map((allele) => {
    const p = share(genotypes.flat(2), allele);
    const s2 =
      sum(genotypes.map((own) => own.length * (share(own.flat(), allele) - p) ** 2)) / ((r - 1) * mean);
    const h = genotypes.flat().filter((alleles) => copies(alleles, allele) === 1).length / (r * mean);
    const a = (mean / nc) * (s2 - (p * (1 - p) - ((r - 1) / r) * s2 - h / 4) / (mean - 1));
    const b = (mean / (mean - 1)) * (p * (1 - p) - ((r - 1) / r) * s2 - ((2 * mean - 1) / (4 * mean)) * h);
    return [a, a + b + h / 2];
  });
}

export function pairStatistics(sites: [Sample, Sample][], length: number | undefined): Values {
  const withAtLeast = (n: number): [string[], string[]][] =>
    sites
      .filter((site) => site.every(({ called }) => called.length >= n))
      .map(([first, second]) => [first.called, second.called]);
  const hb = sum(withAtLeast(2).map((site) => between(...site)));
  const hw = sum(withAtLeast(2).map(([first, second]) => (within(first) + within(second)) / 2));
  const comparisons = ([first, second]: [string[], string[]]): number => first.length * second.length;
  const components = sites.flatMap(weirCockerham);
  const total = sum(components.map(([, all]) => all));
  const divergence = withAtLeast(1).filter(
    ([first, second]) => !first.some((allele) => second.includes(allele)),
  ).length;
  return {
    fst: hb > 0 ? 1 - hw / hb : NaN,
    fst_wc: total > 1e-12 ? sum(components.map(([a]) => a)) / total : NaN,
    dxy:
      length === undefined
        ? sum(withAtLeast(1).map((site) => between(...site) * comparisons(site))) /
          sum(withAtLeast(1).map(comparisons))
        : sum(withAtLeast(1).map((site) => between(...site))) / length,
    hka: divergence > 0 ? (sites.filter(([first]) => varies(first.called)).length || 0.1) / divergence : NaN,
  };
}

export function branchStatistic(toSecond: number, toThird: number, betweenOthers: number): number {
  const time = (fst: number): number => -Math.log(1 - Math.min(0.99999, Math.max(0, fst)));
  return (time(toSecond) + time(toThird) - time(betweenOthers)) / 2;
}
