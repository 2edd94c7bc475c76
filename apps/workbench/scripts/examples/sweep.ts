// Unlinked sites with a neutral spectrum and a little drift, and one hard sweep laid over them.
import type { Random } from '@egps/runtime';

const CONTIGS = { chr1: 1_200_000, chr2: 1_400_000, chr3: 800_000 };
const POPULATIONS = { Coast: 0.04, Highland: 0.08, Forest: 0.04 };
const SAMPLES_EACH = 16;
const MEAN_SPACING = 90;
const SWEEP = { population: 'Highland', contig: 'chr2', position: 650_000, meanReach: 160_000 };

export const SAMPLES: { name: string; population: string }[] = Object.keys(POPULATIONS).flatMap(
  (population) =>
    Array.from({ length: SAMPLES_EACH }, (_, index) => ({ name: `${population}_${index + 1}`, population })),
);

/** The haplotypes of one population at a site. `drift` is about its FST from the ancestor. */
function drawAlleles(random: Random, ancestral: number, drift: number): number[] {
  // A Pólya urn: each copy comes from the ancestor or repeats an earlier copy.
  const weight = (1 - drift) / drift;
  let derived = 0;
  return Array.from({ length: 2 * SAMPLES_EACH }, (_, drawn) => {
    const allele = Number(random.uniform() < (weight * ancestral + derived) / (weight + drawn));
    derived += allele;
    return allele;
  });
}

export function simulateSweep(random: Random): string {
  const lines = [
    '##fileformat=VCFv4.2',
    `##source=simulated, with a sweep in ${SWEEP.population} at ${SWEEP.contig}:${SWEEP.position}`,
    ...Object.entries(CONTIGS).map(([name, length]) => `##contig=<ID=${name},length=${length}>`),
    '##FORMAT=<ID=GT,Number=1,Type=String,Description="Genotype">',
    ['#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\tFORMAT', ...SAMPLES.map(({ name }) => name)].join('\t'),
  ];
  // How far to the left and right each haplotype follows the swept one, before it recombined away.
  const reaches = Array.from({ length: 2 * SAMPLES_EACH }, () =>
    [0, 1].map(() => SWEEP.meanReach * random.exponential()),
  );
  const step = (): number => 1 + Math.floor(MEAN_SPACING * random.exponential());

  for (const [contig, length] of Object.entries(CONTIGS)) {
    for (let position = step(); position <= length; position += step()) {
      const ancestral = 1000 ** -random.uniform();
      const distance = contig === SWEEP.contig ? position - SWEEP.position : Infinity;
      const alleles = Object.entries(POPULATIONS).flatMap(([population, drift]) => {
        const drawn = drawAlleles(random, ancestral, drift);
        if (population !== SWEEP.population) return drawn;
        return drawn.map((allele, copy) =>
          Math.abs(distance) < reaches[copy]![Number(distance > 0)]! ? drawn[0]! : allele,
        );
      });
      if (!alleles.includes(1)) continue;
      const ref = random.below(4);
      const bases = ['ACGT'[ref], 'ACGT'[ref ^ (1 + random.below(3))]];
      const calls = SAMPLES.map((_, sample) => `${alleles[2 * sample]}|${alleles[2 * sample + 1]}`);
      lines.push(
        [
          contig,
          position,
          '.',
          ...bases,
          20 + random.below(80),
          'PASS',
          `AA=${bases[0]}`,
          'GT',
          ...calls,
        ].join('\t'),
      );
    }
  }
  return `${lines.join('\n')}\n`;
}
