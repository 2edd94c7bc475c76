import { spawnSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { FOLDER, readOutput } from './inputs.ts';

/** The Node that the user has, not the one that the build tools bring. */
export const NODE: string = process.env['EGPS_NODE'] ?? process.env['npm_node_execpath'] ?? process.execPath;
export const EGPS: string[] = [NODE, join(import.meta.dirname, '../../packages/cli/dist/egps.js')];

export interface Measurement {
  seconds: number;
  /** Peak resident memory; undefined without GNU time. */
  megabytes: number | undefined;
}

export function succeeds([program, ...words]: readonly string[]): boolean {
  return spawnSync(program!, words, { stdio: 'ignore' }).status === 0;
}

// With this set, every Node first reads the certificates, which more than doubles the time of `node -e 0`.
const { NODE_EXTRA_CA_CERTS: _, ...env } = process.env;

const TIME = ['time', '-f', '%M'];
const hasTime = succeeds([...TIME, 'true']);

/** Runs a whole process once. What it prints is thrown away. */
export function measure(command: readonly string[]): Measurement {
  const [program, ...words] = hasTime ? [...TIME, '-o', 'memory.txt', ...command] : command;
  mkdirSync(FOLDER, { recursive: true });
  const started = performance.now();
  const { status, stderr } = spawnSync(program!, words, {
    cwd: FOLDER,
    env,
    stdio: ['ignore', 'ignore', 'pipe'],
    maxBuffer: 1 << 28,
  });
  const seconds = (performance.now() - started) / 1000;
  if (status !== 0) throw new Error(`${command.join(' ')} failed:\n${String(stderr)}`);
  return { seconds, megabytes: hasTime ? (1024 * Number(readOutput('memory.txt'))) / 1e6 : undefined };
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[Math.floor((sorted.length - 1) / 2)]! + sorted[Math.floor(sorted.length / 2)]!) / 2;
}

export function costOf({ seconds, megabytes = NaN }: Measurement): string {
  return `${seconds.toFixed(2)} s, ${megabytes.toFixed(0)} MB`;
}
