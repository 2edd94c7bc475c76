import { provide } from '../inputs.ts';
import { costOf, EGPS, measure } from '../measure.ts';
import { providePopulations, SITES } from './scan.ts';
import { provideMatrix } from '../simulated/matrix.ts';
import { simulateAlignment, simulateVcf } from '../simulated/sequences.ts';
import { provideAlignment } from './tree.ts';
import type { Workload } from '../workload.ts';

const SAMPLES = 300;

/** Ten times the sites of "scan, caller". */
export const LARGE_VCF = 'caller-10.vcf.gz';
export const LARGE_TABLE = 'caller.pops.tsv';

export async function provideLarge(): Promise<void> {
  await provide(LARGE_VCF, simulateVcf('caller', 10 * SITES, SAMPLES));
  await providePopulations('caller', SAMPLES);
}

export function scanCommand(vcf: string, table: string = LARGE_TABLE): string[] {
  return [...EGPS, 'scan', vcf, '--pops', table, '--stats', 'fst', '-o', 'ours.tsv'];
}

/** `command` is for one time the input, or ten. */
async function growthOf(
  name: string,
  command: (times: 1 | 10) => string[] | Promise<string[]>,
): Promise<string> {
  const [small, large] = [measure(await command(1)), measure(await command(10))];
  return `${name}: ${costOf(small)}; at ten times, ${costOf(large)}`;
}

async function unaligned(count: number): Promise<string> {
  const name = `unaligned-${count}.fasta`;
  await provide(
    name,
    [...simulateAlignment(count, 1500)].map((record) => Buffer.from(record.toString().replaceAll('-', ''))),
  );
  return name;
}

const vcfOf = (times: number): string => (times === 1 ? 'caller.vcf.gz' : LARGE_VCF);

export const growthWorkload: Workload = {
  name: 'growth',
  async prepare() {
    await provide('caller.vcf.gz', simulateVcf('caller', SITES, SAMPLES));
    await provideLarge();
    return [];
  },
  report: async () => [
    await growthOf('scan of 100,000 sites', (times) => scanCommand(vcfOf(times))),
    await growthOf('filter of 100,000 sites', (times) => [...EGPS, 'filter', vcfOf(times), '--maf', '0.05']),
    await growthOf('10,000 replicates', (times) => [
      ...EGPS,
      'ms',
      '100',
      String(10_000 * times),
      '-t',
      '50',
    ]),
    await growthOf('tree of 1,000 × 2,000, by sequences', async (times) => [
      ...EGPS,
      'tree',
      await provideAlignment(1000 * times, 2000),
    ]),
    await growthOf('tree of 2,000 × 3,000, by columns', async (times) => [
      ...EGPS,
      'tree',
      await provideAlignment(2000, 3000 * times),
    ]),
    await growthOf('clustering of 2,000 × 100, by rows', async (times) => [
      ...EGPS,
      'cluster',
      await provideMatrix(2000 * times, 100),
    ]),
    await growthOf('alignment of 500 × 1,500, by sequences', async (times) => [
      ...EGPS,
      'align',
      await unaligned(500 * times),
    ]),
  ],
};
