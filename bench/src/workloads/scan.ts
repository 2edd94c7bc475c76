import { availableParallelism } from 'node:os';
import { provide, readOutput } from '../inputs.ts';
import { EGPS, measure } from '../measure.ts';
import { populationOf, sampleName, simulateVcf } from '../simulated/sequences.ts';
import type { CallStyle } from '../simulated/sequences.ts';
import { onPath, requireClose } from '../workload.ts';
import type { Peer, Workload } from '../workload.ts';

export const SITES = 100_000;

function column(file: string, name: string): number[] {
  const [header = [], ...rows] = readOutput(file)
    .trim()
    .split('\n')
    .map((line) => line.split('\t'));
  return rows.map((cells) => Number(cells[header.indexOf(name)]));
}

function mean(values: number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

export async function providePopulations(style: string, samples: number): Promise<void> {
  const members = (population: number): string[] =>
    Array.from({ length: samples }, (_, sample) => sample)
      .filter((sample) => populationOf(sample) === population)
      .map(sampleName);
  const lines = (texts: string[]): Buffer[] => [Buffer.from(`${texts.join('\n')}\n`)];
  await provide(`${style}.A.txt`, lines(members(0)));
  await provide(`${style}.B.txt`, lines(members(1)));
  const rows = ['A', 'B'].flatMap((name, population) =>
    members(population).map((sample) => `${sample}\t${name}`),
  );
  await provide(`${style}.pops.tsv`, lines(['#IID\tPOP', ...rows]));
}

export function scanWorkload(style: CallStyle, samples: number): Workload {
  const vcf = `${style}.vcf.gz`;
  const table = `${style}.pops.tsv`;
  const scan = (window: string, output: string): string[] => [
    ...EGPS,
    'scan',
    vcf,
    '--pops',
    table,
    '--stats',
    'fst',
    '--window',
    window,
    '-o',
    output,
  ];

  const peers: Peer[] = [
    {
      name: 'plink2',
      probe: onPath('plink2'),
      command:
        `plink2 --vcf ${vcf} --keep ${table} --pheno ${table} --fst POP method=hudson --threads ${availableParallelism()} --out plink`.split(
          ' ',
        ),
      compare() {
        // plink2 has no windows, so the answers are compared over the whole file.
        measure(scan('1000Mb', 'whole.tsv'));
        return requireClose(
          'FST',
          column('whole.tsv', 'fst_A_B')[0]!,
          column('plink.fst.summary', 'HUDSON_FST')[0]!,
          1e-5,
        );
      },
    },
    {
      name: 'vcftools',
      probe: onPath('vcftools'),
      command:
        `vcftools --gzvcf ${vcf} --weir-fst-pop ${style}.A.txt --weir-fst-pop ${style}.B.txt --fst-window-size 10000 --out vcftools`.split(
          ' ',
        ),
      // Its estimator is Weir and Cockerham's, which is near Hudson's when the samples are of one size.
      compare: () =>
        requireClose(
          'mean FST',
          mean(column('ours.tsv', 'fst_A_B')),
          mean(column('vcftools.windowed.weir.fst', 'WEIGHTED_FST')),
          0.01,
        ),
    },
    { name: 'bgzip -d alone', probe: onPath('bgzip'), command: ['bgzip', '-dc', vcf] },
  ];

  return {
    name: `scan, ${style}`,
    async prepare() {
      await provide(vcf, simulateVcf(style, SITES, samples));
      await providePopulations(style, samples);
      return [
        {
          title: `${SITES} sites × ${samples} samples, FST in 10 kb windows`,
          ours: scan('10kb', 'ours.tsv'),
          peers,
        },
      ];
    },
  };
}
