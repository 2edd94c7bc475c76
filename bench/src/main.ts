// npm run bench -- [--runs N] [part of a workload's name…]
import { execFileSync } from 'node:child_process';
import { availableParallelism, cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { alignGenomesWorkload, alignWorkload } from './workloads/align.ts';
import { besideNodeWorkload } from './workloads/beside-node.ts';
import { browserWorkload } from './workloads/browser.ts';
import { circWorkload } from './workloads/circ.ts';
import { clusterWorkload } from './workloads/cluster.ts';
import { degWorkload } from './workloads/deg.ts';
import { drawTreeWorkload } from './workloads/draw-tree.ts';
import { extremesWorkload } from './workloads/extremes.ts';
import { filterWorkload } from './workloads/filter.ts';
import { growthWorkload } from './workloads/growth.ts';
import { heatmapWorkload } from './workloads/heatmap.ts';
import { measure, median, NODE, succeeds } from './measure.ts';
import type { Measurement } from './measure.ts';
import { scanWorkload } from './workloads/scan.ts';
import { simulateWorkload } from './workloads/simulate.ts';
import { startWorkload } from './workloads/start.ts';
import { textWorkload } from './workloads/text.ts';
import { treeWorkload } from './workloads/tree.ts';
import { viewersWorkload } from './workloads/viewers.ts';
import type { Contest } from './workload.ts';

const WORKLOADS = [
  startWorkload,
  scanWorkload('phased', 2504),
  scanWorkload('caller', 300),
  filterWorkload,
  treeWorkload('tree, long', 2000, 30_000, 500),
  treeWorkload('tree, many', 10_000, 2000),
  clusterWorkload,
  simulateWorkload('simulate', '100 10000 -t 50', 0.02),
  simulateWorkload('simulate, recombining', '100 100 -t 400 -r 400 1000000', 0.05),
  alignWorkload,
  alignGenomesWorkload,
  circWorkload,
  growthWorkload,
  extremesWorkload,
  besideNodeWorkload,
  drawTreeWorkload,
  browserWorkload,
  viewersWorkload,
  heatmapWorkload,
  degWorkload,
  textWorkload,
];

function printRow(name: string, seconds: string, memory: string, ratio: string, answers: string): void {
  console.log(
    `  ${name.padEnd(16)}${seconds.padStart(8)}${memory.padStart(9)}${ratio.padStart(13)}  ${answers}`.trimEnd(),
  );
}

function runContest({ ours, peers: all }: Contest, runs: number): void {
  const peers = all.filter(({ probe }) => succeeds(probe));
  const entrants = [{ name: 'egps', command: ours, compare: undefined }, ...peers];
  const measured = entrants.map((): Measurement[] => []);
  // In turn, so that a slow spell of the machine falls on all alike.
  for (let run = 0; run < runs; run++) {
    for (const [index, { command }] of entrants.entries()) measured[index]!.push(measure(command));
  }
  const seconds = measured.map((each) => median(each.map((run) => run.seconds)));
  printRow('', 'seconds', 'peak MB', 'peer ÷ egps', 'answers (ours and theirs)');
  for (const [index, { name, compare }] of entrants.entries()) {
    const peak = Math.max(...measured[index]!.map(({ megabytes }) => megabytes ?? NaN));
    const ratio = index === 0 ? '' : `${(seconds[index]! / seconds[0]!).toFixed(2)}×`;
    printRow(
      name,
      seconds[index]!.toFixed(2),
      Number.isNaN(peak) ? 'NA' : peak.toFixed(0),
      ratio,
      compare?.() ?? '',
    );
  }
  for (const peer of all)
    if (!peers.includes(peer)) console.log(`  ${peer.name} is not installed, and is left out.`);
}

const { values, positionals } = parseArgs({
  options: { runs: { type: 'string', default: '3' } },
  allowPositionals: true,
});
const runs = Number(values.runs);
const chosen = WORKLOADS.filter(
  ({ name }) => positionals.length === 0 || positionals.some((part) => name.includes(part)),
);
if (chosen.length === 0 || !(runs >= 1)) {
  console.error(
    `Usage: npm run bench -- [--runs N] [${WORKLOADS.map(({ name }) => `"${name}"`).join(' | ')}]…`,
  );
  process.exit(2);
}

const version = execFileSync(NODE, ['--version'], { encoding: 'utf8' }).trim();
console.log(
  `${availableParallelism()} cores of ${cpus()[0]?.model}, Node ${version}. Median wall time of ${runs} runs; simulated inputs.`,
);
for (const workload of chosen) {
  for (const contest of await workload.prepare()) {
    console.log(`\n${workload.name}: ${contest.title}`);
    runContest(contest, runs);
  }
  if (workload.report) console.log(`\n${workload.name}\n  ${(await workload.report()).join('\n  ')}`);
}
