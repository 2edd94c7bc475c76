import { provide } from './inputs.ts';
import { EGPS, measure, median } from './measure.ts';
import { providePopulations, SITES } from './scan-workload.ts';
import { simulateVcf } from './simulate.ts';
import type { Workload } from './workload.ts';

const SAMPLES = 300;
const RUNS = 3;

/** Ten times the sites of "scan, caller". */
export const LARGE_VCF = 'caller-10.vcf.gz';
export const LARGE_TABLE = 'caller.pops.tsv';

export async function provideLarge(): Promise<void> {
  await provide(LARGE_VCF, simulateVcf('caller', 10 * SITES, SAMPLES));
  await providePopulations('caller', SAMPLES);
}

export function scanCommand(vcf: string): string[] {
  return [...EGPS, 'scan', vcf, '--pops', LARGE_TABLE, '--stats', 'fst', '-o', 'ours.tsv'];
}

function growthOf(name: string, command: (vcf: string) => string[]): string {
  const [small, large] = ['caller.vcf.gz', LARGE_VCF].map((vcf) => {
    const runs = Array.from({ length: RUNS }, () => measure(command(vcf)));
    return {
      seconds: median(runs.map(({ seconds }) => seconds)),
      megabytes: median(runs.map(({ megabytes }) => megabytes ?? NaN)),
    };
  });
  const [from, to] = [small!, large!].map(
    ({ seconds, megabytes }) => `${seconds.toFixed(2)} s, ${megabytes.toFixed(0)} MB`,
  );
  return `${name}: ${from} at one time; ${to} at ten times; peak memory ${(large!.megabytes / small!.megabytes).toFixed(2)}× (medians of ${RUNS})`;
}

export const growthWorkload: Workload = {
  name: 'growth',
  async prepare() {
    await provide('caller.vcf.gz', simulateVcf('caller', SITES, SAMPLES));
    await provideLarge();
    return [];
  },
  report: () =>
    Promise.resolve([
      growthOf('scan', scanCommand),
      growthOf('filter', (vcf) => [...EGPS, 'filter', vcf, '--maf', '0.05']),
    ]),
};
