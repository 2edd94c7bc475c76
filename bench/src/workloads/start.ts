import { EGPS, measure, median, NODE } from '../measure.ts';
import type { Workload } from '../workload.ts';

const RUNS = 21;

export const startWorkload: Workload = {
  name: 'start-up',
  prepare: () => Promise.resolve([]),
  report() {
    const runs = Array.from({ length: RUNS }, () => [
      measure([...EGPS, '--version']),
      measure([NODE, '-e', '0']),
    ]);
    const [ours, bare] = [0, 1].map((at) => 1000 * median(runs.map((run) => run[at]!.seconds))) as [
      number,
      number,
    ];
    return Promise.resolve([
      `egps --version ${ours.toFixed(0)} ms, node -e 0 ${bare.toFixed(0)} ms: ${(ours / bare).toFixed(2)}× (medians of ${RUNS})`,
    ]);
  },
};
