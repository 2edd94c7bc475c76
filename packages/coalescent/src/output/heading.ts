import { grouped } from '@egps/runtime/internal';
import { sampleCount } from '../plan/plan.ts';
import type { Plan } from '../plan/plan.ts';
import { STATISTICS } from './statistics.ts';
import { contigLength, ploidyOf, sampleNames } from './style.ts';
import type { SimulationFormat } from './style.ts';

export interface About {
  replicates: number;
  /** The flags of ms's first line, and its second line. */
  flags: string;
  seeds: readonly number[];
  /** Undefined for an ms command, which has only multiples of it. */
  reference: number | undefined;
}

/** What comes before the first replicate. */
export function* headingOf(
  plan: Plan,
  format: SimulationFormat,
  { replicates, flags, seeds, reference }: About,
): Generator<string> {
  const total = sampleCount(plan);
  if (format === 'ms') yield `ms ${total} ${replicates} ${flags}\n${seeds.join(' ')}\n`;
  if (format === 'stats') yield `${STATISTICS.join('\t')}\n`;
  if (format === 'egps') {
    const groups = plan.samples.map(({ name, count }) => `${name} ${count}`).join(', ');
    const mutations = plan.segsites === undefined ? `theta ${plan.theta ?? 0}` : `K ${plan.segsites}`;
    yield `TotalSampleSize ${total} (${groups}) ; ${mutations}${reference ? `; ref current N ${grouped(Math.round(reference))}` : ''}\n`;
  }
  if (format !== 'vcf') return;
  yield `##fileformat=VCFv4.2\n##source=Simulated by eGPS, with the seeds ${seeds.join(' ')}\n`;
  for (let replicate = 1; replicate <= replicates; replicate++)
    yield `##contig=<ID=rep${replicate},length=${contigLength(plan)}>\n`;
  yield '##INFO=<ID=AA,Number=1,Type=String,Description="Ancestral allele">\n##FORMAT=<ID=GT,Number=1,Type=String,Description="Genotype">\n';
  yield `#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\tFORMAT\t${sampleNames(plan, ploidyOf(plan)).join('\t')}\n`;
}
