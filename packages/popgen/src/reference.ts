// The scan in plain TypeScript, window by window from the definitions. It shares no code with the fast
// path, which the tests and the conformance suite hold equal to it. It expects a well-formed, sorted VCF.

interface Site {
  position: number;
  /** The called alleles of each population. */
  calls: string[][];
}

export interface ReferenceOptions {
  populations: readonly { name: string; samples: readonly string[] }[];
  window: number;
  step: number;
}

const VOID_ALLELES = ['*', '<*>', '<NON_REF>'];

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);
const varies = (calls: string[]): boolean => new Set(calls).size > 1;
const share = (calls: string[], allele: string): number =>
  calls.filter((call) => call === allele).length / calls.length;
const harmonic = (n: number, power: number): number =>
  sum(Array.from({ length: n - 1 }, (_, i) => (i + 1) ** -power));

/** The chance that a draw from each differs. */
function between(first: string[], second: string[]): number {
  return 1 - sum([...new Set(first)].map((allele) => share(first, allele) * share(second, allele)));
}

function within(calls: string[]): number {
  return (calls.length / (calls.length - 1)) * between(calls, calls);
}

function calledAlleles(columns: string[], sampleColumns: number[]): string[] {
  const alleles = columns[4] === '.' ? [columns[3]!] : [columns[3]!, ...columns[4]!.split(',')];
  const key = columns[8]!.split(':').indexOf('GT');
  if (!alleles.every((allele) => /^[a-z]$/i.test(allele) || VOID_ALLELES.includes(allele))) return [];
  return sampleColumns
    .flatMap((column) => (columns[column]!.split(':')[key] ?? '').split(/[|/]/))
    .filter((call) => call !== '' && call !== '.' && !VOID_ALLELES.includes(alleles[Number(call)]!));
}

function diversity(calls: string[][], bases: number): Record<string, number> {
  const segregating = calls.filter(varies);
  const s = segregating.length;
  const pi = sum(segregating.map(within));
  const theta = sum(segregating.map((site) => 1 / harmonic(site.length, 1)));
  const n = Math.round(sum(segregating.map((site) => site.length)) / s);
  let d = NaN;
  if (n >= 4) {
    const [a1, a2] = [harmonic(n, 1), harmonic(n, 2)];
    const c1 = (n + 1) / (3 * (n - 1)) - 1 / a1;
    const c2 = (2 * (n * n + n + 3)) / (9 * n * (n - 1)) - (n + 2) / (a1 * n) + a2 / a1 ** 2;
    d = (pi - theta) / Math.sqrt((c1 / a1) * s + (c2 / (a1 ** 2 + a2)) * s * (s - 1));
  }
  return { pi: pi / bases, theta: theta / bases, tajima_d: d };
}

function differentiation(sites: [string[], string[]][], bases: number): Record<string, number> {
  const withAtLeast = (n: number): typeof sites =>
    sites.filter((site) => site.every((calls) => calls.length >= n));
  const hb = sum(withAtLeast(2).map((site) => between(...site)));
  const hw = sum(withAtLeast(2).map(([first, second]) => (within(first) + within(second)) / 2));
  return {
    fst: hb > 0 ? 1 - hw / hb : NaN,
    dxy: sum(withAtLeast(1).map((site) => between(...site))) / bases,
  };
}

function windowStatistics(sites: Site[], names: string[], bases: number): Record<string, number> {
  const row: Record<string, number> = { variants: sites.filter(({ calls }) => varies(calls.flat())).length };
  const record = (suffix: string, values: Record<string, number>): void => {
    for (const [statistic, value] of Object.entries(values)) row[`${statistic}_${suffix}`] = value;
  };
  for (const [i, name] of names.entries()) {
    record(
      name,
      diversity(
        sites.map(({ calls }) => calls[i]!),
        bases,
      ),
    );
    for (let j = i + 1; j < names.length; j++) {
      record(
        `${name}_${names[j]}`,
        differentiation(
          sites.map(({ calls }) => [calls[i]!, calls[j]!]),
          bases,
        ),
      );
    }
  }
  return row;
}

/** A row for each window, with every statistic under its column's name. */
export function referenceScan(
  vcf: string,
  { populations, window, step }: ReferenceOptions,
): Record<string, string | number>[] {
  const lines = vcf.split(/\r?\n/).filter(Boolean);
  const header = lines.find((line) => line.startsWith('#CHROM'))!.split('\t');
  const sampleColumns = populations.map(({ samples }) => samples.map((sample) => header.indexOf(sample, 9)));
  const contigs = new Map<string, Site[]>();
  for (const line of lines.filter((text) => !text.startsWith('#'))) {
    const columns = line.split('\t');
    if (!contigs.has(columns[0]!)) contigs.set(columns[0]!, []);
    const calls = sampleColumns.map((members) => calledAlleles(columns, members));
    contigs.get(columns[0]!)!.push({ position: Number(columns[1]), calls });
  }

  const names = populations.map(({ name }) => name);
  return [...contigs].flatMap(([chrom, sites]) => {
    const declaration = lines.find((line) => line.startsWith(`##contig=<ID=${chrom},`));
    const declared = Number(/length=(\d+)/.exec(declaration ?? '')?.[1]);
    const last = sites.at(-1)!.position;
    const rows = [];
    for (let start = 1; start <= last; start += step) {
      const end = Math.min(start + window - 1, declared >= last ? declared : Infinity);
      if (end < sites[0]!.position) continue;
      const inside = sites.filter(({ position }) => start <= position && position <= end);
      rows.push({
        chrom,
        start,
        end,
        length: end - start + 1,
        ...windowStatistics(inside, names, end - start + 1),
      });
    }
    return rows;
  });
}
