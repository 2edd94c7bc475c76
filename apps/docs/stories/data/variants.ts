// Simulated VCFs. The seeds are fixed.
import { Random } from '@egps/runtime';

function header(samples: number): string {
  const names = Array.from({ length: samples }, (_, at) => `sample_${at + 1}`);
  return `##fileformat=VCFv4.3\n##source=simulated\n#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\tFORMAT\t${names.join('\t')}\n`;
}

/** Most alleles are rare, as under neutrality. */
function frequency(samples: number, random: Random): number {
  return (2 * samples) ** -random.uniform();
}

function alleles(random: Random): [string, string] {
  const ref = random.below(4);
  return ['ACGT'[ref]!, 'ACGT'[(ref + 1 + random.below(3)) % 4]!];
}

let cohort: File | undefined;

/** 120,000 SNPs of 150 samples on six chromosomes, with a sweep on chr4. Sites share 2,000 rows of genotypes. */
export function simulatedCohort(): File {
  if (cohort) return cohort;
  const [random, samples] = [new Random(3), 150];
  const rows = Array.from({ length: 2000 }, () => frequency(samples, random))
    .toSorted((a, b) => a - b)
    .map((share) => {
      const allele = (): number => Number(random.uniform() < share);
      return Array.from({ length: samples }, () => `${allele()}|${allele()}`).join('\t');
    });
  const contigs = [1, 2, 3, 4, 5, 6].map((contig) => {
    let position = 0;
    const lines = Array.from({ length: 20_000 }, () => {
      position += 1 + Math.floor(1000 * random.exponential());
      const sweep = contig === 4 ? 0.7 * Math.exp(-(((position - 8e6) / 7e5) ** 2)) : 0;
      const genotypes = rows[Math.floor(rows.length * (1 - sweep) * random.uniform())]!;
      return `chr${contig}\t${position}\t.\t${alleles(random).join('\t')}\t${20 + random.below(80)}\tPASS\t.\tGT\t${genotypes}\n`;
    });
    return new Blob([lines.join('')]);
  });
  return (cohort = new File([header(samples), ...contigs], 'simulated-large.vcf'));
}

/** A caller's raw output: 2,000 sites of 20 samples, with depths, qualities, indels, deletions and missing calls. */
export function simulatedCalls(): File {
  const [random, samples] = [new Random(4), 20];
  const lines = Array.from({ length: 2000 }, (_, site) => {
    const [share, coverage, kind] = [frequency(samples, random), 5 + random.below(35), random.below(40)];
    const [ref, base] = alleles(random);
    const alt = kind === 0 ? '<DEL>' : kind === 1 ? `${base},${ref}T` : kind < 6 ? `${ref}${base}` : base;
    const joint = random.below(4) === 0 ? '/' : '|';
    const allele = (): number => Number(random.uniform() < share);
    const calls = Array.from({ length: samples }, () => {
      const depth = Math.max(0, Math.round(coverage + Math.sqrt(coverage) * random.normal()));
      return `${depth < 4 ? `.${joint}.` : `${allele()}${joint}${allele()}`}:${depth}:${Math.min(99, 3 * depth)}`;
    });
    const [quality, isKnown] = [10 + random.below(90), random.below(3) === 0 || site === 0];
    const fixed = ['chr1', 500 * site + 1 + random.below(400), isKnown ? `var${site + 1}` : '.', ref, alt];
    const verdict = [quality, quality < 20 ? 'LowQual' : 'PASS', isKnown ? 'DB' : '.', 'GT:DP:GQ'];
    return `${[...fixed, ...verdict, ...calls].join('\t')}\n`;
  });
  return new File([header(samples), ...lines], 'simulated-calls.vcf');
}
