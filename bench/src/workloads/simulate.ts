import { execFileSync } from 'node:child_process';
import { EGPS } from '../measure.ts';
import { onPath, requireClose } from '../workload.ts';
import type { Workload } from '../workload.ts';

/** The mean number of segregating sites that a command writes. */
function meanSites(command: readonly string[]): number {
  const script = '"$@" | grep "^segsites"';
  const lines = execFileSync('sh', ['-c', script, 'sh', ...command], { encoding: 'utf8' })
    .trimEnd()
    .split('\n');
  return lines.reduce((sum, line) => sum + Number(line.split(' ')[1]), 0) / lines.length;
}

/** `tolerance` is about five standard errors of the difference of two means. */
export function simulateWorkload(name: string, flags: string, tolerance: number): Workload {
  const ours = [...EGPS, 'ms', ...flags.split(' '), '--seed', '1', '--quiet'];
  const command = ['scrm', ...flags.split(' '), '-seed', '1'];
  const compare = (): string => requireClose('mean sites', meanSites(ours), meanSites(command), tolerance);
  return {
    name,
    prepare: () =>
      Promise.resolve([
        { title: `ms ${flags}`, ours, peers: [{ name: 'scrm', probe: onPath('scrm'), command, compare }] },
      ]),
  };
}
