// The scan in plain TypeScript, window by window. The tests and the conformance suite hold the fast
// path equal to it. It expects a well-formed, sorted VCF.
import { branchStatistic, pairStatistics, populationStatistics, sum, varies } from './statistics.ts';
import type { Sample } from './statistics.ts';

export interface ReferenceOptions {
  populations: readonly { name: string; samples: readonly string[] }[];
  window: number;
  step: number;
  /** Default: `ref`. */
  ancestral?: 'ref' | 'aa';
  denominator?: 'window' | 'callable';
  indels?: 'ignore' | 'fifth';
  isAccessible?: (contig: string, position: number) => boolean;
}

interface Site {
  position: number;
  /** By population, and last of them all together; empty if the record does not count. */
  samples: Sample[];
  referenceLength: number;
}

const VOID_ALLELES = ['*', '<*>', '<NON_REF>'];

/** A gVCF block gives a site for each of its bases, up to the next record. */
function sitesOf(
  columns: string[],
  next: number,
  members: number[][],
  { ancestral, denominator, indels }: ReferenceOptions,
): Site[] {
  const [, position, , ref = '', alt = '', , , info = '', format = ''] = columns;
  const alleles = alt === '.' ? [ref] : [ref, ...alt.split(',')];
  const real = alleles.filter((allele) => !VOID_ALLELES.includes(allele));
  const key = format.split(':').indexOf('GT');
  const counts =
    key >= 0 && real.every((allele) => (indels === 'fifth' ? /^[a-z]+$/i : /^[a-z]$/i).test(allele));
  const ancestor = ancestral === 'aa' ? /(?:^|;)AA=([^;|]*)/.exec(info)?.[1] : ref;
  const samples = (counts ? members : []).map((own) => {
    const calls = own.map((column) => {
      const text = columns[column]!.split(':')[key]?.replace(/^[|/]/, '') || '.';
      const named = text.split(/[|/]/).map((number) => alleles[Number(number)] ?? '.');
      return {
        alleles: named.map((allele) => (real.includes(allele) ? allele.toUpperCase() : '.')),
        phased: !text.includes('/'),
      };
    });
    return {
      calls,
      called: calls.flatMap((call) => call.alleles).filter((allele) => allele !== '.'),
      ancestor: ancestor?.toUpperCase(),
    };
  });
  const end = Number(/(?:^|;)END=(\d+)/.exec(info)?.[1]);
  const isBlock =
    denominator === 'callable' && counts && real.length === 1 && ref.length === 1 && end > Number(position);
  const length = isBlock ? Math.min(end + 1, next) - Number(position) : 1;
  const sites = Array.from({ length }, (_, offset) => ({
    position: Number(position) + offset,
    samples,
    referenceLength: ref.length,
  }));
  return length > 0 ? sites : [{ position: Number(position), samples: [], referenceLength: 1 }];
}

function windowStatistics(sites: Site[], names: string[], bases: number | undefined): Record<string, number> {
  const pooled = sites.map(({ samples }) => samples.at(-1)!.called);
  const length = bases && Math.max(1, bases - sum(sites.map(({ referenceLength }) => referenceLength - 1)));
  const row: Record<string, number> = {
    length: length ?? pooled.filter((called) => called.length >= 2).length,
    variants: pooled.filter(varies).length,
  };
  const record = (suffix: string, values: Record<string, number>): void => {
    for (const [statistic, value] of Object.entries(values)) row[`${statistic}_${suffix}`] = value;
  };
  for (const [i, name] of names.entries()) {
    record(
      name,
      populationStatistics(
        sites.map(({ samples }) => samples[i]!),
        length,
      ),
    );
    for (let j = i + 1; j < names.length; j++) {
      record(
        `${name}_${names[j]}`,
        pairStatistics(
          sites.map(({ samples }) => [samples[i]!, samples[j]!]),
          length,
        ),
      );
    }
  }
  if (names.length !== 3) return row;
  const fst = (i: number, j: number): number => row[`fst_${names[Math.min(i, j)]}_${names[Math.max(i, j)]}`]!;
  for (const [i, name] of names.entries()) {
    const [j, k] = [(i + 1) % 3, (i + 2) % 3];
    row[`pbs_${name}`] = branchStatistic(fst(i, j), fst(i, k), fst(j, k));
  }
  return row;
}

/** A row for each window, with every statistic under its column's name. */
export function referenceScan(vcf: string, options: ReferenceOptions): Record<string, string | number>[] {
  const { populations, window, step, denominator, isAccessible } = options;
  const lines = vcf.split(/\r?\n/).filter(Boolean);
  const header = lines.find((line) => line.startsWith('#CHROM'))!.split('\t');
  const members = populations.map(({ samples }) => samples.map((sample) => header.indexOf(sample, 9)));
  members.push([...new Set(members.flat())]);
  const records = lines.filter((text) => !text.startsWith('#')).map((line) => line.split('\t'));
  const contigs = new Map<string, Site[]>();
  for (const [index, columns] of records.entries()) {
    const [nextContig, nextPosition] = records[index + 1] ?? [];
    if (!contigs.has(columns[0]!)) contigs.set(columns[0]!, []);
    for (const site of sitesOf(
      columns,
      nextContig === columns[0] ? Number(nextPosition) : Infinity,
      members,
      options,
    ))
      contigs.get(columns[0]!)!.push(site);
  }

  const names = populations.map(({ name }) => name);
  return [...contigs].flatMap(([chrom, sites]) => {
    const declaration = lines.find((line) => line.startsWith(`##contig=<ID=${chrom},`));
    const declared = Number(/length=(\d+)/.exec(declaration ?? '')?.[1]);
    const last = sites.at(-1)!.position;
    const used = sites.filter(
      ({ position, samples }) => samples.length > 0 && (isAccessible?.(chrom, position) ?? true),
    );
    const rows = [];
    for (let start = 1; start <= last; start += step) {
      const end = Math.min(start + window - 1, declared >= last ? declared : Infinity);
      if (end < sites[0]!.position) continue;
      const inside = used.filter(({ position }) => start <= position && position <= end);
      let bases = end - start + 1;
      if (isAccessible)
        for (let position = start; position <= end; position++)
          bases -= Number(!isAccessible(chrom, position));
      rows.push({
        chrom,
        start,
        end,
        ...windowStatistics(inside, names, denominator === 'callable' ? undefined : bases),
      });
    }
    return rows;
  });
}
