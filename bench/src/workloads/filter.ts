import { execFileSync } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { FOLDER, provide } from '../inputs.ts';
import { EGPS } from '../measure.ts';
import { SITES } from './scan.ts';
import { simulateVcf } from '../simulated/sequences.ts';
import { onPath } from '../workload.ts';
import type { Workload } from '../workload.ts';

const VCF = 'phased.vcf.gz';
const SAMPLES = 2504;
const OURS = [...EGPS, 'filter', VCF, '--quiet', '--minQ', '20', '--maf', '0.05'];
// With -I, bcftools too leaves INFO as it is.
const THEIRS = [
  'bcftools',
  'view',
  '-I',
  '--threads',
  String(availableParallelism()),
  '-i',
  'QUAL>=20 && MAF>=0.05',
  VCF,
];

function recordsOf(command: readonly string[]): string {
  const script = '"$@" | grep -v "^#" | cut -f 1,2,10- | cksum';
  return execFileSync('sh', ['-c', script, 'sh', ...command], { cwd: FOLDER, encoding: 'utf8' }).trim();
}

function compare(): string {
  const [ours, theirs] = [recordsOf(OURS), recordsOf(THEIRS)];
  if (ours !== theirs || ours.endsWith(' 0'))
    throw new Error(`The kept records differ or are none: checksums ${ours} and ${theirs}.`);
  return 'the same sites and calls';
}

export const filterWorkload: Workload = {
  name: 'filter',
  async prepare() {
    await provide(VCF, simulateVcf('phased', SITES, SAMPLES));
    const peers = [{ name: 'bcftools', probe: onPath('bcftools'), command: THEIRS, compare }];
    return [
      {
        title: `${SITES} sites × ${SAMPLES} samples, QUAL of 20 and MAF of 0.05 or more, as text`,
        ours: OURS,
        peers,
      },
    ];
  },
};
